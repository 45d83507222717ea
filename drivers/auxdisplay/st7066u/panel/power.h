/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's supply and its backlight. Every call may sleep; the caller serialises. */
#ifndef _ST7066U_POWER_H
#define _ST7066U_POWER_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;
struct regulator;
struct st7066u_bus;

/**
 * struct st7066u_power - each part is optional
 * @vdd: the supply
 * @gpio: a line that switches the backlight
 * @backlight: or a device that does
 * @bus: the bus, which may have a line for it too
 * @on: @vdd is enabled
 * @lit: whether the backlight is on, or -1 before it is first set
 */
struct st7066u_power {
	struct regulator *vdd;
	struct gpio_desc *gpio;
	struct backlight_device *backlight;
	struct st7066u_bus *bus;
	bool on;
	int lit;
};

struct st7066u_power *devm_st7066u_power_create(struct device *dev, struct st7066u_bus *bus);

/* The supply; it does no harm to switch it on twice. Asking does not sleep. */
int st7066u_power_on(struct st7066u_power *power);
bool st7066u_power_is_on(const struct st7066u_power *power);

/* Return true if the driver can switch the backlight, by a line or through a device. */
bool st7066u_power_has_light(const struct st7066u_power *power);

/* Backlight and supply both. */
void st7066u_power_off(struct st7066u_power *power);
void st7066u_power_light(struct st7066u_power *power, bool lit);

/* Set the backlight's line again: an expander may have missed it, and would not say. */
void st7066u_power_refresh(struct st7066u_power *power);

/* Turn the light on, if that can be done without sleeping. */
void st7066u_power_panic(struct st7066u_power *power);

#endif
