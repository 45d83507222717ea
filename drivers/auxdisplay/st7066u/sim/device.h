/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated module as a device, behind a GPIO controller or an I2C backpack. */
#ifndef _LCDSIM_DEVICE_H
#define _LCDSIM_DEVICE_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spinlock.h>

#include "panel.h"

/**
 * struct lcdsim - one device
 * @gc: the GPIO controller, if it is that kind
 * @adapter: the I2C bus, if it is the other
 * @call_ns: what each GPIO call or I2C transfer costs
 * @posted: a write to the bus lines lands only when the next call pushes it through
 * @rom: the name of its character ROM, for whoever draws the glass
 * @lock: guards the rest; a spinlock, as GPIO calls need not be able to sleep
 * @outputs: the GPIO controller's direction register
 * @levels: and its output register
 * @in_flight: the registers have not reached the pins
 * @panel: the module
 */
struct lcdsim {
	struct gpio_chip gc;
	struct i2c_adapter adapter;
	u32 call_ns;
	bool posted;
	const char *rom;
	spinlock_t lock;	/* see above */
	u16 outputs, levels;
	bool in_flight;
	struct lcdsim_panel panel;
};

/* clock.c */
int lcdsim_clock_init(void);
bool lcdsim_clock_is_exact(void);
u64 lcdsim_now(void);
void lcdsim_sleep(u32 ns);

int devm_lcdsim_gpio_add(struct device *dev, struct lcdsim *sim);
int devm_lcdsim_backpack_add(struct device *dev, struct lcdsim *sim);
int devm_lcdsim_debugfs_add(struct device *dev, struct lcdsim *sim, struct dentry *root);

extern const struct file_operations lcdsim_overlay_fops;

#endif
