/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parallel bus: edges and nanoseconds. It does not know that a chip can be
 * busy. Every call may sleep, and only one task may use a bus at a time.
 */
#ifndef _ST7066U_BUS_H
#define _ST7066U_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "geometry.h"

struct device;
struct gpio_desc;

/**
 * struct st7066u_bus - the lines, and the state that they were left in
 * @data: DB0 to DB7, or DB4 to DB7
 * @enable: E of each chip
 * @control: RS and, if it is wired, R/W
 * @width: data lines, 4 or 8
 * @chips: enable lines, 1 or 2
 * @read_back: R/W may rise
 * @outputs: one bit for each of @data that we drive
 * @selected: the levels of @control
 * @error: the first error from gpiolib. Until st7066u_bus_idle(), writes then
 *	do nothing and reads give 0, so one check serves for a run of calls.
 */
struct st7066u_bus {
	struct gpio_desc *data[8];
	struct gpio_desc *enable[ST7066U_MAX_CHIPS];
	struct gpio_desc *control[2];
	unsigned int width;
	unsigned int chips;
	bool read_back;
	u8 outputs;
	u8 selected;
	int error;
};

/* The register that RS selects. */
enum st7066u_register {
	ST7066U_INSTRUCTION,
	ST7066U_DATA,
};

/* Claim the lines of @dev, all low, for as long as it is bound. */
int devm_st7066u_bus_get(struct device *dev, struct st7066u_bus *bus);

/* Forget any error, and drive every line low. */
void st7066u_bus_idle(struct st7066u_bus *bus);

void st7066u_bus_write(struct st7066u_bus *bus, unsigned int chip, enum st7066u_register reg,
		       u8 byte);

/* One pulse of E, with as much of the instruction @byte as there are lines for. */
void st7066u_bus_strobe(struct st7066u_bus *bus, unsigned int chip, u8 byte);

/* Only with @read_back. */
u8 st7066u_bus_read(struct st7066u_bus *bus, unsigned int chip, enum st7066u_register reg);

/*
 * For finding faults while the chips are not listening: drive the data lines in
 * @outputs to @levels and let go of the others, and see where they all stand.
 */
void st7066u_bus_drive(struct st7066u_bus *bus, u8 outputs, u8 levels);
u8 st7066u_bus_sample(struct st7066u_bus *bus);

/* One bit for each data line. */
static inline u8 st7066u_bus_lines(const struct st7066u_bus *bus)
{
	return BIT(bus->width) - 1;
}

#endif
