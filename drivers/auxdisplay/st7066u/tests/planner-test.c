// SPDX-License-Identifier: GPL-2.0
/*
 * The planner. A plan is compared as text, in which each operation is a letter
 * and a value in hex: F sets the function, D the display, G a CGRAM address and
 * @ a DDRAM address, and = stores a byte.
 */

#include <kunit/test.h>
#include <linux/string.h>

#include "../chip/planner.h"

#define ONES	"=01=01=01=01=01=01=01=01"
#define TWOS	"=02=02=02=02=02=02=02=02"

/* The number of the block that holds this DDRAM address. */
#define CELLS(address)	(ST7066U_SLOTS + (address) / ST7066U_BLOCK_BYTES)

struct planner_rig {
	struct st7066u_planner planner;
	struct st7066u_frame frame;
	struct st7066u_plan plan;
	char text[3 * ST7066U_PLAN_MAX + 1];
};

static const char *planner_plan(struct planner_rig *rig)
{
	st7066u_planner_plan(&rig->planner, &rig->frame, &rig->plan);
	rig->text[0] = 0;
	for (unsigned int i = 0; i < rig->plan.len; i++)
		sprintf(&rig->text[3 * i], "%c%02x", "FDG@="[rig->plan.op[i].kind],
			rig->plan.op[i].value);
	return rig->text;
}

static void planner_glyph(struct planner_rig *rig, int slot, enum st7066u_slot_use use, u8 rows)
{
	rig->frame.slot[slot] = (struct st7066u_slot) { .use = use, .stand_in = 0xa0 + slot };
	memset(rig->frame.slot[slot].dots, rows, ST7066U_GLYPH_ROWS);
	rig->frame.needed |= BIT(slot);
}

/* Each test starts with a blank 20x4 that has been drawn once. */
static int planner_init(struct kunit *test)
{
	struct planner_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->frame.geo = (struct st7066u_geometry) { 20, 4, 20, 1 };
	rig->frame.modes = (struct st7066u_modes) { .display = true, .two_lines = true };
	memset(rig->frame.code, ' ', sizeof(rig->frame.code));
	st7066u_planner_init(&rig->planner, 0);
	KUNIT_ASSERT_STREQ(test, planner_plan(rig), "D04");
	test->priv = rig;
	return 0;
}

static void planner_test_sends_only_what_changed(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	rig->frame.code[3][1] = 'a';
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@55=61");
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "");
	rig->frame.code[3][2] = 'b';
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "=62");
}

static void planner_test_full_frame_is_one_run(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	memset(rig->frame.code, 'x', sizeof(rig->frame.code));
	planner_plan(rig);
	KUNIT_EXPECT_EQ(test, rig->plan.len, 81);

	/* The counter has run off the end, and must not be trusted to be at 0. */
	rig->frame.code[0][0] = 'a';
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@00=61");
}

static void planner_test_cursor_is_put_back_after_the_text(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	rig->frame.modes.underline = true;
	rig->frame.modes.y = 2;
	rig->frame.code[1][0] = 'a';
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@40=61@14D06");
	rig->frame.modes.y = 4;
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "D04");
}

static void planner_test_shift_rotates_the_line(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	rig->frame.code[0][0] = 'a';
	rig->frame.modes.shift = 1;
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@27=61");
}

static void planner_test_cells_leave_a_slot_before_it_is_reloaded(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	planner_glyph(rig, 0, ST7066U_SLOT_FONT, 0x01);
	rig->frame.code[0][0] = 0;
	rig->frame.code[0][1] = 0;
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "G00" ONES "@00=00=00");

	planner_glyph(rig, 0, ST7066U_SLOT_FONT, 0x02);
	rig->frame.code[0][0] = 'a';
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@00=61=a0G00" TWOS "@01=00");
}

static void planner_test_user_glyph_is_redefined_in_place(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	planner_glyph(rig, 1, ST7066U_SLOT_USER, 0x01);
	rig->frame.code[0][0] = 1;
	rig->frame.code[0][1] = 1;
	planner_plan(rig);
	planner_glyph(rig, 1, ST7066U_SLOT_USER, 0x02);
	rig->frame.code[0][1] = 'a';
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@01=61G08" TWOS);
}

static void planner_test_only_blocks_that_show_are_in_use(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	planner_glyph(rig, 1, ST7066U_SLOT_FONT, 0x01);
	KUNIT_EXPECT_FALSE(test, st7066u_planner_uses(&rig->planner, &rig->frame, 0));
	KUNIT_EXPECT_TRUE(test, st7066u_planner_uses(&rig->planner, &rig->frame, 1));
	KUNIT_EXPECT_TRUE(test, st7066u_planner_uses(&rig->planner, &rig->frame, CELLS(0x20)));
	KUNIT_EXPECT_FALSE(test, st7066u_planner_uses(&rig->planner, &rig->frame, CELLS(0x28)));
}

static void planner_test_block_that_reads_back_wrong_is_sent_again(struct kunit *test)
{
	struct planner_rig *rig = test->priv;

	KUNIT_EXPECT_TRUE(test, st7066u_planner_verify(&rig->planner, CELLS(0x08), "        "));
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "");
	KUNIT_EXPECT_FALSE(test, st7066u_planner_verify(&rig->planner, CELLS(0x08), "       x"));
	KUNIT_EXPECT_STREQ(test, planner_plan(rig), "@08=20=20=20=20=20=20=20=20");
}

static struct kunit_case planner_tests[] = {
	KUNIT_CASE(planner_test_sends_only_what_changed),
	KUNIT_CASE(planner_test_full_frame_is_one_run),
	KUNIT_CASE(planner_test_cursor_is_put_back_after_the_text),
	KUNIT_CASE(planner_test_shift_rotates_the_line),
	KUNIT_CASE(planner_test_cells_leave_a_slot_before_it_is_reloaded),
	KUNIT_CASE(planner_test_user_glyph_is_redefined_in_place),
	KUNIT_CASE(planner_test_only_blocks_that_show_are_in_use),
	KUNIT_CASE(planner_test_block_that_reads_back_wrong_is_sent_again),
	{ }
};

static struct kunit_suite planner_suite = {
	.name = "st7066u-planner",
	.init = planner_init,
	.test_cases = planner_tests,
};

kunit_test_suite(planner_suite);
