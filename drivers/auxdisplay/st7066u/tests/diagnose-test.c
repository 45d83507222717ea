// SPDX-License-Identifier: GPL-2.0
/* The name that the driver gives to each fault of the cable, the chip and the I2C bus. */

#include "rig.h"

static const struct st7066u_wiring diagnose_wirings[] = {
	{ "4-bit", .width = 4, .read_back = true },
	{ "8-bit", .width = 8, .read_back = true },
	{ "PCF8574", .i2c_hz = 400000, .read_back = true },
	{ "MCP23008", .i2c_hz = 400000, .read_back = true, .mcp23008 = true },
};

KUNIT_ARRAY_PARAM_DESC(diagnose, diagnose_wirings, name);

static struct st7066u_rig *diagnose_start(struct kunit *test, const struct st7066u_wiring *wiring)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, wiring);

	st7066u_rig_claim(test, rig);
	return rig;
}

/* Do as the updater does: try to start the chip, and look for the fault when that fails. */
static void diagnose_update(struct kunit *test, struct st7066u_rig *rig,
			    struct st7066u_fault *fault)
{
	KUNIT_ASSERT_LT(test, st7066u_controller_start(&rig->ctrl), 0);
	st7066u_diagnose(&rig->ctrl, fault);
}

static void diagnose_expect(struct kunit *test, struct st7066u_rig *rig, const char *name)
{
	struct st7066u_fault fault = { };

	diagnose_update(test, rig, &fault);
	KUNIT_EXPECT_STREQ(test, fault.name, name);
}

/* Give @line of a working panel the fault @injected, and expect the name "DB<line> @verdict". */
static void diagnose_expect_line(struct kunit *test, struct st7066u_rig *rig, int line,
				 const char *injected, const char *verdict)
{
	char name[32];

	st7066u_rig_fault(test, rig, "mend");
	KUNIT_ASSERT_EQ(test, st7066u_controller_start(&rig->ctrl), 0);

	st7066u_rig_fault(test, rig, "%s %d", injected, line);
	snprintf(name, sizeof(name), "DB%d %s", line, verdict);
	diagnose_expect(test, rig, name);
}

/* A backpack's pull-ups raise a line that leads nowhere. On GPIO lines it may stand anywhere. */
static enum lcdsim_float diagnose_first_float(const struct st7066u_rig *rig)
{
	return rig->wiring.i2c_hz ? LCDSIM_FLOAT_HIGH : LCDSIM_FLOAT_KEEP;
}

static void diagnose_test_names_each_stuck_line(struct kunit *test)
{
	struct st7066u_rig *rig = diagnose_start(test, test->param_value);

	for (int line = 8 - rig->wiring.width; line < 8; line++) {
		diagnose_expect_line(test, rig, line, "stuck-low", "stuck low");
		diagnose_expect_line(test, rig, line, "stuck-high", "stuck high");
	}
}

static void diagnose_test_names_each_bridged_pair(struct kunit *test)
{
	struct st7066u_rig *rig = diagnose_start(test, test->param_value);
	char verdict[32];

	for (int line = 8 - rig->wiring.width; line < 7; line++) {
		snprintf(verdict, sizeof(verdict), "bridged to DB%d", line + 1);
		diagnose_expect_line(test, rig, line, "bridge", verdict);
	}
}

static void diagnose_test_names_each_open_line(struct kunit *test)
{
	struct st7066u_rig *rig = diagnose_start(test, test->param_value);

	for (int floats = diagnose_first_float(rig); floats <= LCDSIM_FLOAT_HIGH; floats++) {
		st7066u_rig_fault(test, rig, "float %d", floats);
		for (int line = 8 - rig->wiring.width; line < 8; line++)
			diagnose_expect_line(test, rig, line, "open", "open");
	}
}

static void diagnose_test_names_a_missing_panel(struct kunit *test)
{
	struct st7066u_rig *rig = diagnose_start(test, test->param_value);

	st7066u_rig_fault(test, rig, "unplug");
	for (int floats = diagnose_first_float(rig); floats <= LCDSIM_FLOAT_HIGH; floats++) {
		st7066u_rig_fault(test, rig, "float %d", floats);
		diagnose_expect(test, rig, "no panel");
	}
}

static void diagnose_test_reports_a_chip_that_is_too_slow(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_start(test, &diagnose_wirings[0]);

	st7066u_rig_draw(rig, "st7066u ready");
	st7066u_rig_fault(test, rig, "oscillator 20000");
	st7066u_rig_refresh(rig);
	KUNIT_EXPECT_FALSE(test, st7066u_is_well(&rig->updater.health));

	/* The name depends on which reads find the chip busy, which varies with a real clock. */
	if (st7066u_rig_has_exact_clock(rig))
		KUNIT_EXPECT_STREQ(test, rig->updater.health.fault.name, "wrong answers");
}

/* The search takes long, and the updater would ask for it at each retry. */
static void diagnose_test_searches_only_once_for_a_fault_of_the_panel(struct kunit *test)
{
	struct st7066u_rig *rig = diagnose_start(test, &diagnose_wirings[0]);
	struct st7066u_fault fault = { };

	st7066u_rig_fault(test, rig, "stuck-low 4");
	diagnose_update(test, rig, &fault);

	st7066u_rig_zero_counters(rig);
	st7066u_diagnose(&rig->ctrl, &fault);
	KUNIT_EXPECT_STREQ(test, fault.name, "DB4 stuck low");
	KUNIT_EXPECT_EQ(test, rig->sim->panel.count.pulses, 0);
}

static void diagnose_test_looks_at_the_panel_once_the_backpack_answers(struct kunit *test)
{
	struct st7066u_rig *rig = diagnose_start(test, &diagnose_wirings[2]);
	struct st7066u_fault fault = { };

	st7066u_rig_fault(test, rig, "unplug");
	st7066u_rig_fault(test, rig, "nack");
	diagnose_update(test, rig, &fault);
	KUNIT_EXPECT_STREQ(test, fault.name, "nothing answers at 0x27");

	st7066u_rig_fault(test, rig, "mend");
	diagnose_update(test, rig, &fault);
	KUNIT_EXPECT_STREQ(test, fault.name, "no panel");
}

static const struct diagnose_errno_case {
	const char *name;
	u32 errno;
	const char *fault;
} diagnose_errno_cases[] = {
	{ "ENXIO means that nothing answers", ENXIO, "nothing answers at 0x27" },
	{ "EREMOTEIO means that nothing answers", EREMOTEIO, "nothing answers at 0x27" },
	{ "EIO means that nothing answers", EIO, "nothing answers at 0x27" },
	{ "ETIMEDOUT means that nothing answers", ETIMEDOUT, "nothing answers at 0x27" },
	{ "another error is given by its number", EBUSY, "I2C error -16 at 0x27" },
};

KUNIT_ARRAY_PARAM_DESC(diagnose_errno, diagnose_errno_cases, name);

static void diagnose_test_names_the_error_of_an_i2c_adapter(struct kunit *test)
{
	const struct diagnose_errno_case *c = test->param_value;
	struct st7066u_rig *rig = diagnose_start(test, &(struct st7066u_wiring) {
		.i2c_hz = 400000,
		.sim = { PROPERTY_ENTRY_U32("nack-errno", c->errno) },
	});

	st7066u_rig_fault(test, rig, "nack");
	diagnose_expect(test, rig, c->fault);
}

/* These start the chip dozens of times, at 65 ms each. */
#define SLOW_CASE(test) \
	KUNIT_CASE_PARAM_ATTR(test, diagnose_gen_params, { .speed = KUNIT_SPEED_SLOW })

static struct kunit_case diagnose_tests[] = {
	SLOW_CASE(diagnose_test_names_each_stuck_line),
	SLOW_CASE(diagnose_test_names_each_bridged_pair),
	SLOW_CASE(diagnose_test_names_each_open_line),
	KUNIT_CASE_PARAM(diagnose_test_names_a_missing_panel, diagnose_gen_params),
	KUNIT_CASE(diagnose_test_reports_a_chip_that_is_too_slow),
	KUNIT_CASE(diagnose_test_searches_only_once_for_a_fault_of_the_panel),
	KUNIT_CASE(diagnose_test_looks_at_the_panel_once_the_backpack_answers),
	KUNIT_CASE_PARAM(diagnose_test_names_the_error_of_an_i2c_adapter,
			 diagnose_errno_gen_params),
	{ }
};

static struct kunit_suite diagnose_suite = {
	.name = "st7066u-diagnose",
	.test_cases = diagnose_tests,
};

kunit_test_suite(diagnose_suite);
