/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's supply and backlight. These functions may sleep, and the caller serialises them. */
#ifndef _ST7066U_POWER_H
#define _ST7066U_POWER_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;
struct regulator;
struct st7066u_bus;

/**
 * struct st7066u_power - the supply and the backlight; a panel need have neither
 * @vdd: the supply's regulator, or NULL if the supply is always on
 * @gpio: the line that switches the backlight, or NULL
 * @backlight: the backlight device that is used instead of @gpio, or NULL
 * @bus: the bus, since a backpack switches the backlight itself
 * @on: we have enabled @vdd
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

/* Switch the supply on, unless it is on already. */
int st7066u_power_on(struct st7066u_power *power);

/* Return true if the panel has power. This does not sleep. */
bool st7066u_power_is_on(const struct st7066u_power *power);

/* Return true if the panel has a backlight GPIO or a backlight device, or is on a backpack. */
bool st7066u_power_has_light(const struct st7066u_power *power);

/* Switch off the backlight, and then the supply. */
void st7066u_power_off(struct st7066u_power *power);
void st7066u_power_set_light(struct st7066u_power *power, bool lit);

/* Set the backlight's GPIO again, since a GPIO expander may lose a write and report no error. */
void st7066u_power_resend_light(struct st7066u_power *power);

/* Turn the backlight on during a panic, if it is on a GPIO that does not sleep. */
void st7066u_power_panic(struct st7066u_power *power);

#endif
