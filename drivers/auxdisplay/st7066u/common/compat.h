/* SPDX-License-Identifier: GPL-2.0 */
/* Shims for the differences between the kernels that the driver builds on, from 6.1.79 up. */
#ifndef _ST7066U_COMPAT_H
#define _ST7066U_COMPAT_H

#include <linux/kernel.h>
#include <linux/version.h>

/* hex_to_bin() has moved out of <linux/kernel.h>. */
#ifdef __has_include
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif
#endif

/* These are the types of the count that a tty's write() takes, and of its result. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define st7066u_tty_size_t	int
#define st7066u_tty_ssize_t	int
#else
#define st7066u_tty_size_t	size_t
#define st7066u_tty_ssize_t	ssize_t
#endif

/* The member of struct i2c_driver for a probe that takes the client alone. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define ST7066U_I2C_PROBE	probe_new
#else
#define ST7066U_I2C_PROBE	probe
#endif

/*
 * st7066u_find_gpio_chip() returns the device gpiochipN of the chip with a label,
 * with a reference held, or NULL. The tests' userspace builds leave it out.
 */
#ifdef __KERNEL__
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/string.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
/*
 * Before 6.7, gpiolib has no way to get a chip's gpiochipN device, so look for it among
 * the children of the chip's controller. If the controller has several chips, any of
 * them will do, because they are all removed together. A chip that has no
 * parent device cannot be found in this way.
 */
struct st7066u_chip_search {
	const char *label;
	struct device *controller;
};

static inline int st7066u_match_label(struct gpio_chip *chip, void *data)
{
	struct st7066u_chip_search *search = data;

	if (!chip->label || strcmp(chip->label, search->label))
		return 0;

	search->controller = get_device(chip->parent);
	return 1;
}

static inline int st7066u_match_gpio_bus(struct device *dev, void *unused)
{
	return dev->bus && !strcmp(dev->bus->name, "gpio");
}

static inline struct device *st7066u_find_gpio_chip(const char *label)
{
	struct st7066u_chip_search search = { .label = label };
	struct device *dev;

	gpiochip_find(&search, st7066u_match_label);
	if (!search.controller)
		return NULL;

	dev = device_find_child(search.controller, NULL, st7066u_match_gpio_bus);
	put_device(search.controller);
	return dev;
}
#else
static inline struct device *st7066u_find_gpio_chip(const char *label)
{
	struct gpio_device *gdev = gpio_device_find_by_label(label);

	return gdev ? gpio_device_to_device(gdev) : NULL;
}
#endif
#endif

#endif
