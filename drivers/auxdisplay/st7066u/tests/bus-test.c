// SPDX-License-Identifier: GPL-2.0
/* The bus, judged at the simulated panel's pins. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "rig.h"

static const struct st7066u_wiring bus_wirings[] = {
	{ "8-bit", .width = 8, .read_back = true },
	{ "4-bit", .width = 4, .read_back = true },
	{ "4-bit, posted writes", .width = 4, .read_back = true,
	  .sim = { PROPERTY_ENTRY_BOOL("posted-writes") } },
	{ "backpack, 400 kHz", .i2c_hz = 400000, .read_back = true },
};

#define BUSY_NS	(100 * NSEC_PER_USEC)

KUNIT_ARRAY_PARAM_DESC(bus, bus_wirings, name);

static void bus_write(struct st7066u_bus *bus, enum st7066u_write_kind kind, u8 byte)
{
	bus->ops->write(bus, (struct st7066u_write) { 0, kind, byte, BUSY_NS });
	bus->ops->flush(bus);
}

/* The first write will wait for the chip's power-on. */
static struct st7066u_bus *bus_start(struct kunit *test, struct st7066u_rig *rig)
{
	struct st7066u_bus *bus = st7066u_rig_claim(test, rig);

	bus->ops->reset(bus, 40 * NSEC_PER_MSEC);
	rig->sim->panel.chip[0].wide = bus->width == 8;
	rig->sim->panel.chip[0].half = false;
	return bus;
}

static void bus_test_every_byte_is_written_and_read_back(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, test->param_value);
	struct st7066u_bus *bus = bus_start(test, rig);

	for (int byte = 0; byte < 256; byte++) {
		bus_write(bus, ST7066U_INSTRUCTION, 0x85);
		bus_write(bus, ST7066U_DATA, byte);
		KUNIT_ASSERT_EQ(test, rig->sim->panel.chip[0].ddram[5], byte);
		KUNIT_ASSERT_EQ(test, bus->ops->read_status(bus, 0, BUSY_NS), 6);
		bus_write(bus, ST7066U_INSTRUCTION, 0x85);
		KUNIT_ASSERT_EQ(test, bus->ops->read_data(bus, 0, BUSY_NS), byte);
	}
	st7066u_rig_expect_no_breach(test, rig);
}

static void bus_test_claiming_ends_a_read_without_a_clash(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, &bus_wirings[0]);
	struct gpio_chip *gc = &rig->sim->gc;

	gc->direction_output(gc, LCDSIM_RS, 0);
	msleep(40);
	gc->direction_output(gc, LCDSIM_E, 1);
	udelay(1);
	KUNIT_ASSERT_EQ(test, rig->sim->panel.wires.answering, 0xff);

	st7066u_rig_claim(test, rig);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.pins, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

/* A seized bus does not read the clock, which takes time enough to hide a missing delay. */
static struct st7066u_bus *bus_start_seized(struct kunit *test, struct st7066u_rig *rig)
{
	struct st7066u_bus *bus = bus_start(test, rig);

	bus_write(bus, ST7066U_DATA, 0xff);
	fsleep(BUSY_NS / NSEC_PER_USEC);
	KUNIT_ASSERT_TRUE(test, bus->ops->seize(bus));
	return bus;
}

static void bus_test_data_is_held_after_e_falls(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, &bus_wirings[0]);
	struct st7066u_bus *bus = bus_start_seized(test, rig);

	if (!st7066u_rig_has_exact_clock(rig))
		kunit_skip(test, "a hold of 10 ns can be judged only with time-travel=inf-cpu");

	bus->ops->write(bus, (struct st7066u_write) { 0, ST7066U_DATA, 0xff, 0 });
	bus->ops->drive(bus, 0xff, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void bus_test_reset_ends_a_pulse_cleanly(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, &bus_wirings[0]);
	struct st7066u_bus *bus = bus_start_seized(test, rig);
	struct gpio_chip *gc = &rig->sim->gc;

	gc->direction_output(gc, LCDSIM_E, 1);
	udelay(1);

	bus->ops->reset(bus, 0);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.pins, 0);
	st7066u_rig_expect_no_breach(test, rig);
}

static void bus_test_long_wait_leaves_the_i2c_bus_free(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_create(test, &bus_wirings[3]);
	struct st7066u_bus *bus = bus_start(test, rig);
	u64 before = rig->sim->panel.count.i2c_writes;

	bus_write(bus, ST7066U_INSTRUCTION, 0x85);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.count.i2c_writes - before, 1);
	st7066u_rig_expect_no_breach(test, rig);
}

static struct kunit_case bus_tests[] = {
	KUNIT_CASE_PARAM(bus_test_every_byte_is_written_and_read_back, bus_gen_params),
	KUNIT_CASE(bus_test_claiming_ends_a_read_without_a_clash),
	KUNIT_CASE(bus_test_data_is_held_after_e_falls),
	KUNIT_CASE(bus_test_reset_ends_a_pulse_cleanly),
	KUNIT_CASE(bus_test_long_wait_leaves_the_i2c_bus_free),
	{ }
};

static struct kunit_suite bus_suite = {
	.name = "st7066u-bus",
	.test_cases = bus_tests,
};

kunit_test_suite(bus_suite);
