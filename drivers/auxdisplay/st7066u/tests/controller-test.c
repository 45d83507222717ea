// SPDX-License-Identifier: GPL-2.0
/* The controller, from every state that a chip's interface can be in. */

#include "rig.h"

static const struct st7066u_wiring controller_wirings[] = {
	{ "8-bit, 190 kHz", .width = 8, .hz = 190000 },
	{ "4-bit, 190 kHz", .width = 4, .hz = 190000 },
	{ "8-bit, 350 kHz, read-back", .width = 8, .hz = 350000, .read_back = true },
	{ "4-bit, 190 kHz, read-back", .width = 4, .hz = 190000, .read_back = true },
	{ "8-bit, 140 kHz, read-back", .width = 8, .hz = 140000, .read_back = true },
	{ "4-bit, 100 kHz, read-back", .width = 4, .hz = 100000, .read_back = true },
	{ "backpack, 190 kHz", .i2c_hz = 400000, .hz = 190000 },
	{ "backpack, 100 kHz, read-back", .i2c_hz = 400000, .hz = 100000, .read_back = true },
};

KUNIT_ARRAY_PARAM_DESC(controller, controller_wirings, name);

/* In states 0 to 15, the chip has taken that number as the first nibble of a byte. */
#define STATE_4_BIT	16
#define STATE_8_BIT	17

static void controller_upset(struct lcdsim_chip *chip, int state)
{
	chip->wide = state == STATE_8_BIT;
	chip->half = state < STATE_4_BIT;
	chip->latch = state << 4;
	chip->two_lines = false;
	chip->increment = false;
	chip->autoshift = true;
	chip->shift = 7;
	chip->clone = true;
}

static struct st7066u_rig *controller_start(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, test->param_value);

	st7066u_rig_claim(test, rig);
	KUNIT_ASSERT_EQ(test, st7066u_controller_start(&rig->ctrl), 0);
	return rig;
}

static void controller_expect_working(struct kunit *test, struct st7066u_rig *rig, u8 code)
{
	struct st7066u_plan *plan = kunit_kzalloc(test, sizeof(*plan), GFP_KERNEL);
	const struct lcdsim_panel *panel = &rig->sim->panel;

	KUNIT_ASSERT_NOT_NULL(test, plan);
	plan->op[plan->len++] = (struct st7066u_op) { ST7066U_OP_DISPLAY, ST7066U_DISPLAY_ON };
	plan->op[plan->len++] = (struct st7066u_op) { ST7066U_OP_DDRAM, 0x41 };
	plan->op[plan->len++] = (struct st7066u_op) { ST7066U_OP_DATA, code };
	plan->op[plan->len++] = (struct st7066u_op) { ST7066U_OP_DATA, code + 1 };

	KUNIT_EXPECT_EQ(test, st7066u_controller_run(&rig->ctrl, 0, plan), 0);
	KUNIT_EXPECT_EQ(test, panel->glass.cell[1][1].code, code);
	KUNIT_EXPECT_EQ(test, panel->glass.cell[1][2].code, code + 1);
	if (rig->ctrl.bus->read_back)
		KUNIT_EXPECT_EQ(test, st7066u_controller_ping(&rig->ctrl, 0, 0x43), 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void controller_test_start_works_from_any_state(struct kunit *test)
{
	struct st7066u_rig *rig = controller_start(test);

	for (int state = 0; state <= STATE_8_BIT; state++) {
		controller_upset(&rig->sim->panel.chip[0], state);
		KUNIT_ASSERT_EQ(test, st7066u_controller_start(&rig->ctrl), 0);
		controller_expect_working(test, rig, 'A' + state);
		KUNIT_EXPECT_EQ(test, rig->sim->panel.glass.cell[0][0].code, ' ');
	}
}

static void controller_test_resync_works_from_any_state(struct kunit *test)
{
	struct st7066u_rig *rig = controller_start(test);

	for (int state = 0; state <= STATE_8_BIT; state++) {
		controller_upset(&rig->sim->panel.chip[0], state);
		KUNIT_ASSERT_EQ(test, st7066u_controller_resync(&rig->ctrl, 0), 0);
		controller_expect_working(test, rig, 'A' + state);
	}
}

static void controller_test_resync_changes_no_cell(struct kunit *test)
{
	struct st7066u_rig *rig = controller_start(test);
	u64 changes;

	/* With DB0-DB3 tied low, a chip at 8 bits takes any Function Set for one-line mode. */
	if (rig->ctrl.bus->width == 4)
		rig->sim->panel.wires.grounded = 0x0f;
	controller_expect_working(test, rig, 'A');
	changes = rig->sim->panel.glass.changes;
	KUNIT_ASSERT_EQ(test, st7066u_controller_resync(&rig->ctrl, 0), 0);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.glass.changes, changes);
}

static void controller_test_stuck_busy_flag_times_out(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, &controller_wirings[2]);

	rig->sim->panel.wires.stuck_high = 0x80;
	st7066u_rig_claim(test, rig);
	KUNIT_EXPECT_EQ(test, st7066u_controller_start(&rig->ctrl), -ETIMEDOUT);
	/* About 8 ms of polls, which must not come back to back. */
	KUNIT_EXPECT_LT(test, rig->sim->panel.count.reads, 100);
}

/* What a panic does: take the bus from a frame that has just begun, with interrupts off. */
static void controller_test_seized_bus_works_with_irqs_off(struct kunit *test)
{
	struct st7066u_rig *rig = controller_start(test);
	struct st7066u_bus *bus = rig->ctrl.bus;
	unsigned long flags;
	int ret;

	if (rig->wiring.i2c_hz) {
		KUNIT_EXPECT_NULL(test, bus->ops->seize);
		return;
	}

	controller_expect_working(test, rig, 'A');
	st7066u_rig_distrust_udelay(rig);
	st7066u_controller_init(&rig->ctrl, bus, min_t(u32, rig->wiring.hz, 190000));
	KUNIT_ASSERT_TRUE(test, bus->ops->seize(bus));

	local_irq_save(flags);
	ret = st7066u_controller_start(&rig->ctrl);
	local_irq_restore(flags);
	KUNIT_EXPECT_EQ(test, ret, 0);
	controller_expect_working(test, rig, 'P');
}

static struct kunit_case controller_tests[] = {
	KUNIT_CASE_PARAM(controller_test_start_works_from_any_state, controller_gen_params),
	KUNIT_CASE_PARAM(controller_test_resync_works_from_any_state, controller_gen_params),
	KUNIT_CASE_PARAM(controller_test_resync_changes_no_cell, controller_gen_params),
	KUNIT_CASE_PARAM(controller_test_seized_bus_works_with_irqs_off, controller_gen_params),
	KUNIT_CASE(controller_test_stuck_busy_flag_times_out),
	{ }
};

static struct kunit_suite controller_suite = {
	.name = "st7066u-controller",
	.test_cases = controller_tests,
};

kunit_test_suite(controller_suite);
