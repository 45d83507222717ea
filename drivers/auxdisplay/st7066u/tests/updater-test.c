// SPDX-License-Identifier: GPL-2.0
/* The updater: drawing a screen, refreshing it, and repairing it after a fault. */

#include <linux/delay.h>
#include <linux/ktime.h>

#include "../charset/font.h"
#include "rig.h"

/* The ROM has no ż, so this text needs CGRAM as well as DDRAM. */
#define TEXT		"\fżaba\n21 C"
#define TEXT_SHOWN	"*aba|21 C|"

#define POWER_ON_MS	50

static const struct st7066u_wiring updater_wirings[] = {
	{ "4-bit", .width = 4 },
	{ "8-bit", .width = 8 },
	{ "backpack", .i2c_hz = 400000 },
	{ "4-bit, read-back", .width = 4, .read_back = true },
	{ "8-bit, read-back", .width = 8, .read_back = true },
	{ "backpack, read-back", .i2c_hz = 400000, .read_back = true },
};

static const struct st7066u_wiring updater_readers[] = {
	{ "4-bit", .width = 4, .read_back = true },
	{ "8-bit", .width = 8, .read_back = true },
	{ "backpack", .i2c_hz = 400000, .read_back = true },
};

KUNIT_ARRAY_PARAM_DESC(any_wiring, updater_wirings, name);
KUNIT_ARRAY_PARAM_DESC(read_back, updater_readers, name);

static bool updater_shows_glyph(struct st7066u_rig *rig)
{
	u8 dots[ST7066U_GLYPH_ROWS];

	st7066u_font_draw(0x017c, dots);	/* ż */
	return !memcmp(rig->sim->panel.glass.cell[0][0].dots, dots, sizeof(dots));
}

static bool updater_shows_text(struct kunit *test, struct st7066u_rig *rig)
{
	return updater_shows_glyph(rig) && !strcmp(st7066u_rig_glass(test, rig), TEXT_SHOWN);
}

/* Return a healthy panel that shows TEXT, with its counters at zero. */
static struct st7066u_rig *updater_start(struct kunit *test, const struct st7066u_wiring *wiring)
{
	struct st7066u_rig *rig = st7066u_rig_start(test, wiring);

	st7066u_rig_draw(rig, TEXT);
	KUNIT_ASSERT_STREQ(test, st7066u_rig_glass(test, rig), TEXT_SHOWN);
	KUNIT_ASSERT_TRUE(test, updater_shows_glyph(rig));
	st7066u_rig_expect_no_breach(test, rig);
	st7066u_rig_zero_counters(rig);
	return rig;
}

static void updater_test_draw_sends_only_what_changed(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);
	const struct lcdsim_counters *count = &rig->sim->panel.count;

	st7066u_rig_draw(rig, "\fżaba\n22 C");
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig), "*aba|22 C|");
	KUNIT_EXPECT_EQ(test, count->data_writes, 1);
	KUNIT_EXPECT_EQ(test, count->glyph_writes, 0);
	KUNIT_EXPECT_EQ(test, count->clears, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void updater_test_refresh_of_a_healthy_panel_is_invisible(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);
	const struct lcdsim_panel *panel = &rig->sim->panel;

	/* Show the cursor, and shift the display one cell to the right. */
	st7066u_rig_draw(rig, "\e[?25h\e[LR");
	st7066u_rig_zero_counters(rig);
	st7066u_rig_refresh(rig);

	KUNIT_EXPECT_GE(test, panel->count.reads + panel->count.data_writes, 2 * 16);
	KUNIT_EXPECT_EQ(test, panel->glass.changes, 0);
	KUNIT_EXPECT_TRUE(test, panel->chip[0].cursor);
	KUNIT_EXPECT_EQ(test, panel->chip[0].ac, 0x45);
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void updater_expect_repair(struct kunit *test, const char *fault)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);

	st7066u_rig_fault(test, rig, "%s", fault);
	msleep(POWER_ON_MS);
	KUNIT_ASSERT_FALSE(test, updater_shows_text(test, rig));

	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_TRUE(test, updater_shows_text(test, rig));
}

static void updater_test_refresh_repairs_the_text(struct kunit *test)
{
	updater_expect_repair(test, "scramble-ddram");
}

static void updater_test_refresh_repairs_the_glyphs(struct kunit *test)
{
	updater_expect_repair(test, "scramble-cgram");
}

static void updater_test_refresh_repairs_the_modes(struct kunit *test)
{
	updater_expect_repair(test, "scramble-mode");
}

static void updater_test_refresh_repairs_a_chip_that_was_reset(struct kunit *test)
{
	updater_expect_repair(test, "dip");
}

static void updater_test_refresh_repairs_a_chip_that_is_a_nibble_out(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, &(struct st7066u_wiring) { .width = 4 });

	st7066u_rig_draw(rig, "\f");
	st7066u_rig_fault(test, rig, "half 6");
	st7066u_rig_draw(rig, TEXT);
	KUNIT_ASSERT_FALSE(test, updater_shows_text(test, rig));

	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_TRUE(test, updater_shows_text(test, rig));
}

static void updater_test_refresh_repairs_both_chips_of_a_40x4(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_start(test, &(struct st7066u_wiring) {
		.cols = 40, .rows = 4,
	});

	st7066u_rig_draw(rig, "a\nb\nc\nd");
	st7066u_rig_fault(test, rig, "scramble-ddram 0");
	st7066u_rig_fault(test, rig, "scramble-ddram 1");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig), "a|b|c|d|");
	st7066u_rig_expect_no_breach(test, rig);
}

static void updater_test_hidden_glyph_is_repaired_before_it_shows(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);

	st7066u_rig_draw(rig, "\f");
	st7066u_rig_fault(test, rig, "scramble-cgram");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.count.glyph_writes, 0);

	st7066u_rig_draw(rig, TEXT);
	KUNIT_EXPECT_TRUE(test, updater_shows_text(test, rig));
}

static void updater_test_draw_may_come_between_the_steps_of_a_refresh(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);
	const struct lcdsim_counters *count = &rig->sim->panel.count;
	bool more = true;

	for (int step = 0; more; step++) {
		u64 before = count->data_writes + count->glyph_writes;

		more = st7066u_updater_refresh(&rig->updater, step == 0);
		KUNIT_EXPECT_LE(test, count->data_writes + count->glyph_writes - before,
				ST7066U_BLOCK_BYTES);

		st7066u_rig_draw(rig, step % 2 ? "\rodd " : "\reven");
		KUNIT_ASSERT_STREQ(test, st7066u_rig_glass(test, rig),
				   step % 2 ? "*aba|odd|" : "*aba|even|");
	}
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

/* The scheduler spaces refreshes by this figure, so one slow refresh must not raise it. */
static void updater_test_refresh_time_leaves_out_a_wait_for_the_bus(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, &(struct st7066u_wiring) {
		.i2c_hz = 400000,
	});
	s64 usual_us;
	ktime_t began;

	began = ktime_get();
	st7066u_rig_refresh(rig);
	usual_us = ktime_us_delta(ktime_get(), began);

	st7066u_rig_fault(test, rig, "stall 100");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_LE(test, rig->updater.health.refresh_us, usual_us);
	KUNIT_EXPECT_GT(test, rig->updater.health.refresh_us, 0);
	if (st7066u_rig_has_exact_clock(rig))
		KUNIT_EXPECT_GT(test, rig->updater.health.refresh_us, usual_us / 2);
}

static void updater_test_read_back_rewrites_only_what_is_wrong(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);
	const struct lcdsim_counters *count = &rig->sim->panel.count;

	st7066u_rig_fault(test, rig, "scramble-cgram");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, count->glyph_writes, ST7066U_GLYPH_ROWS);
	KUNIT_EXPECT_EQ(test, count->data_writes, 0);
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 1);

	st7066u_rig_zero_counters(rig);
	st7066u_rig_fault(test, rig, "scramble-ddram");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, count->glyph_writes, 0);
	KUNIT_EXPECT_EQ(test, count->data_writes, 2 * 16);
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 2);

	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 2);
	st7066u_rig_expect_no_breach(test, rig);
}

static void updater_test_read_back_repairs_a_lost_pulse_at_once(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);

	st7066u_rig_fault(test, rig, "lose 0 3");
	st7066u_rig_draw(rig, " outside");
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig), "*aba|21 C outside|");
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 1);
	KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "");
}

static void updater_test_read_back_repairs_a_reset_at_the_next_draw(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);

	st7066u_rig_fault(test, rig, "dip");
	msleep(POWER_ON_MS);
	st7066u_rig_draw(rig, "!");
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig), "*aba|21 C!|");
	KUNIT_EXPECT_TRUE(test, updater_shows_glyph(rig));
}

static void updater_test_read_back_accepts_one_line_mode(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_start(test, &(struct st7066u_wiring) {
		.cols = 40, .rows = 1, .read_back = true,
	});

	st7066u_rig_draw(rig, "0123456789012345678901234567890123456789");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig),
			   "0123456789012345678901234567890123456789|");
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void updater_test_refresh_finds_a_line_that_sticks_later(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);

	st7066u_rig_fault(test, rig, "stuck-low 5");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "DB5 stuck low");
}

static void updater_test_replugged_panel_shows_what_it_missed(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, test->param_value);

	st7066u_rig_fault(test, rig, "unplug");
	st7066u_rig_draw(rig, "\fmissed");
	KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "no panel");

	st7066u_rig_fault(test, rig, "plug");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig), "missed||");
	KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "");
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 0);
}

static void updater_test_restart_redraws_and_counts_no_repair(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, &(struct st7066u_wiring) { });

	st7066u_rig_fault(test, rig, "dip");
	st7066u_updater_restart(&rig->updater);
	st7066u_rig_draw(rig, "");
	KUNIT_EXPECT_TRUE(test, updater_shows_text(test, rig));
	KUNIT_EXPECT_EQ(test, rig->updater.health.repairs, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void updater_test_supply_error_is_named_until_a_draw_works(struct kunit *test)
{
	struct st7066u_rig *rig = updater_start(test, &(struct st7066u_wiring) { });

	st7066u_updater_no_supply(&rig->updater, -EIO);
	KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "supply error -5");

	st7066u_rig_fault(test, rig, "dip");
	st7066u_rig_draw(rig, "");
	KUNIT_EXPECT_TRUE(test, updater_shows_text(test, rig));
	KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "");
}

#define ON_ANY_WIRING(test)	KUNIT_CASE_PARAM(test, any_wiring_gen_params)
#define WITH_READ_BACK(test)	KUNIT_CASE_PARAM(test, read_back_gen_params)

static struct kunit_case updater_tests[] = {
	ON_ANY_WIRING(updater_test_draw_sends_only_what_changed),
	ON_ANY_WIRING(updater_test_refresh_of_a_healthy_panel_is_invisible),
	ON_ANY_WIRING(updater_test_refresh_repairs_the_text),
	ON_ANY_WIRING(updater_test_refresh_repairs_the_glyphs),
	ON_ANY_WIRING(updater_test_refresh_repairs_the_modes),
	ON_ANY_WIRING(updater_test_refresh_repairs_a_chip_that_was_reset),
	KUNIT_CASE(updater_test_refresh_repairs_a_chip_that_is_a_nibble_out),
	KUNIT_CASE(updater_test_refresh_repairs_both_chips_of_a_40x4),
	ON_ANY_WIRING(updater_test_hidden_glyph_is_repaired_before_it_shows),
	ON_ANY_WIRING(updater_test_draw_may_come_between_the_steps_of_a_refresh),
	KUNIT_CASE(updater_test_refresh_time_leaves_out_a_wait_for_the_bus),
	WITH_READ_BACK(updater_test_read_back_rewrites_only_what_is_wrong),
	WITH_READ_BACK(updater_test_read_back_repairs_a_lost_pulse_at_once),
	WITH_READ_BACK(updater_test_read_back_repairs_a_reset_at_the_next_draw),
	KUNIT_CASE(updater_test_read_back_accepts_one_line_mode),
	WITH_READ_BACK(updater_test_refresh_finds_a_line_that_sticks_later),
	WITH_READ_BACK(updater_test_replugged_panel_shows_what_it_missed),
	KUNIT_CASE(updater_test_restart_redraws_and_counts_no_repair),
	KUNIT_CASE(updater_test_supply_error_is_named_until_a_draw_works),
	{ }
};

static struct kunit_suite updater_suite = {
	.name = "st7066u-updater",
	.test_cases = updater_tests,
};

kunit_test_suite(updater_suite);
