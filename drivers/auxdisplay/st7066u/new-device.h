/* SPDX-License-Identifier: GPL-2.0 */
/* Panels that root adds at run time, through new_device and delete_device. */
#ifndef _ST7066U_NEW_DEVICE_H
#define _ST7066U_NEW_DEVICE_H

#include <linux/types.h>

struct device;
struct device_driver;

/* These do the work of a write to each file, and return 0 or a negative errno. */
int st7066u_new_device(const char *line, size_t len);
int st7066u_delete_device(const char *name);

#ifdef CONFIG_ST7066U_NEW_DEVICE

/* Add both files to @driver. Register the platform and I2C drivers before calling this. */
int st7066u_new_device_init(struct device_driver *driver);

/* Remove the files, and delete every panel that was added through them. */
void st7066u_new_device_exit(struct device_driver *driver);

/*
 * Call @probe for @dev. If new_device made @dev, also link it to its GPIO
 * controllers, and keep the result for the write to return.
 */
int st7066u_new_device_probe(struct device *dev, int (*probe)(struct device *dev));

#else

static inline int st7066u_new_device_init(struct device_driver *driver)
{
	return 0;
}

static inline void st7066u_new_device_exit(struct device_driver *driver)
{
}

static inline int st7066u_new_device_probe(struct device *dev, int (*probe)(struct device *dev))
{
	return probe(dev);
}

#endif

#endif
