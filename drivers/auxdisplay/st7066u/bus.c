// SPDX-License-Identifier: GPL-2.0
/* The parallel bus: edges and nanoseconds. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"

/* The worst of the ST7066U and the HD44780U, at 5 V and at 2.7 V. */
#define T_C_NS		1200	/* E cycle */
#define T_PW_NS		480	/* E high */
#define T_AS_NS		60	/* RS and R/W before E rises */
#define T_AH_NS		20	/* RS and R/W after E falls */
#define T_DSW_NS	195	/* data before E falls */
#define T_H_NS		10	/* data after E falls */
#define T_DDR_NS	360	/* read data after E rises */

/* The two halves of the cycle are long enough to serve for these. */
static_assert(T_PW_NS >= T_DSW_NS && T_PW_NS >= T_DDR_NS);
static_assert(T_C_NS - T_PW_NS >= T_AH_NS && T_C_NS - T_PW_NS >= T_H_NS);

#define CONTROL_RW	BIT(1)

static void st7066u_bus_set(struct st7066u_bus *bus, struct gpio_desc **lines, unsigned int n,
			    unsigned long levels)
{
	if (bus->error)
		return;

	bus->error = gpiod_set_array_value_cansleep(n, lines, NULL, &levels);

	/*
	 * A memory-mapped write may be posted, as over a Raspberry Pi 5's PCIe,
	 * and the delay that follows must not start before it lands. A read
	 * pushes it through. An expander's transfer is over when it returns.
	 */
	if (!gpiod_cansleep(lines[n - 1]))
		gpiod_get_value(lines[n - 1]);
}

static void st7066u_bus_select(struct st7066u_bus *bus, u8 levels)
{
	if (bus->selected == levels)
		return;

	st7066u_bus_set(bus, bus->control, bus->read_back ? 2 : 1, levels);
	bus->selected = levels;
	ndelay(T_AS_NS);
}

/* Data need only be ready when E falls, so @n lines of it can go out with the rise. */
static void st7066u_bus_raise(struct st7066u_bus *bus, unsigned int chip, unsigned int n, u8 levels)
{
	struct gpio_desc *lines[ARRAY_SIZE(bus->data) + 1];

	memcpy(lines, bus->data, sizeof(bus->data));
	lines[n] = bus->enable[chip];
	st7066u_bus_set(bus, lines, n + 1, levels | BIT(n));
	ndelay(T_PW_NS);
}

static void st7066u_bus_lower(struct st7066u_bus *bus, unsigned int chip)
{
	st7066u_bus_set(bus, &bus->enable[chip], 1, 0);
	ndelay(T_C_NS - T_PW_NS);
}

static void st7066u_bus_turn(struct st7066u_bus *bus, u8 outputs, u8 levels)
{
	for (unsigned int i = 0; i < bus->width && !bus->error; i++) {
		if (outputs & BIT(i))
			bus->error = gpiod_direction_output(bus->data[i], !!(levels & BIT(i)));
		else if (bus->outputs & BIT(i))
			bus->error = gpiod_direction_input(bus->data[i]);
	}
	bus->outputs = outputs;
}

void st7066u_bus_drive(struct st7066u_bus *bus, u8 outputs, u8 levels)
{
	/* R/W falls before we drive anything, so that not even a stray E makes a clash. */
	st7066u_bus_select(bus, bus->selected & ~CONTROL_RW);
	st7066u_bus_turn(bus, outputs, levels);
}

u8 st7066u_bus_sample(struct st7066u_bus *bus)
{
	unsigned long levels = 0;

	if (!bus->error)
		bus->error = gpiod_get_array_value_cansleep(bus->width, bus->data, NULL, &levels);
	return bus->error ? 0 : levels;
}

static void st7066u_bus_pulse(struct st7066u_bus *bus, unsigned int chip,
			      enum st7066u_register reg, u8 levels)
{
	st7066u_bus_select(bus, reg);
	if (bus->outputs != st7066u_bus_lines(bus))
		st7066u_bus_turn(bus, st7066u_bus_lines(bus), levels);
	st7066u_bus_raise(bus, chip, bus->width, levels);
	st7066u_bus_lower(bus, chip);
}

void st7066u_bus_strobe(struct st7066u_bus *bus, unsigned int chip, u8 byte)
{
	st7066u_bus_pulse(bus, chip, ST7066U_INSTRUCTION, byte >> (8 - bus->width));
}

void st7066u_bus_write(struct st7066u_bus *bus, unsigned int chip, enum st7066u_register reg,
		       u8 byte)
{
	if (bus->width == 4)
		st7066u_bus_pulse(bus, chip, reg, byte >> 4);
	st7066u_bus_pulse(bus, chip, reg, byte & st7066u_bus_lines(bus));
}

u8 st7066u_bus_read(struct st7066u_bus *bus, unsigned int chip, enum st7066u_register reg)
{
	u8 byte = 0;

	st7066u_bus_turn(bus, 0, 0);
	st7066u_bus_select(bus, reg | CONTROL_RW);
	for (unsigned int bits = 0; bits < 8; bits += bus->width) {
		st7066u_bus_raise(bus, chip, 0, 0);
		byte = byte << 4 | st7066u_bus_sample(bus);
		st7066u_bus_lower(bus, chip);
	}
	return byte;
}

void st7066u_bus_idle(struct st7066u_bus *bus)
{
	/* After an error nothing is known, so set everything. */
	bus->error = 0;
	bus->selected = U8_MAX;
	for (unsigned int chip = 0; chip < bus->chips; chip++)
		st7066u_bus_lower(bus, chip);
	st7066u_bus_select(bus, ST7066U_INSTRUCTION);
	st7066u_bus_turn(bus, st7066u_bus_lines(bus), 0);
}

static int st7066u_bus_claim(struct device *dev, const char *name, struct gpio_desc **lines,
			     unsigned int n)
{
	for (unsigned int i = 0; i < n; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios: cannot get line %u\n", name, i);
	}
	return 0;
}

int devm_st7066u_bus_get(struct device *dev, struct st7066u_bus *bus)
{
	int width = gpiod_count(dev, "data");
	int chips = gpiod_count(dev, "enable");
	bool has_rw = gpiod_count(dev, "rw") != -ENOENT;
	int ret;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must list 4 or 8 lines\n");
	if (chips != 1 && chips != 2)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must list 1 or 2 lines\n");

	*bus = (struct st7066u_bus) {
		.width = width,
		.chips = chips,
		.read_back = device_property_read_bool(dev, "sitronix,read-back"),
		.outputs = BIT(width) - 1,
	};
	if (bus->read_back && !has_rw)
		return dev_err_probe(dev, -EINVAL, "sitronix,read-back needs rw-gpios\n");

	/* A PCF8574 starts with every line high, which is a read: end it before driving data. */
	ret = st7066u_bus_claim(dev, "enable", bus->enable, chips);
	if (ret)
		return ret;
	ndelay(T_AH_NS);

	return st7066u_bus_claim(dev, "rw", &bus->control[1], has_rw) ?:
	       st7066u_bus_claim(dev, "rs", &bus->control[0], 1) ?:
	       st7066u_bus_claim(dev, "data", bus->data, width);
}
