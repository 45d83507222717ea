/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd and its directory in sysfs. */
#ifndef _ST7066U_CHARDEV_H
#define _ST7066U_CHARDEV_H

#include <linux/miscdevice.h>
#include <linux/termios.h>

#include "../panel/panel.h"

#define ST7066U_MAX_PANELS	128

/**
 * struct st7066u_chardev - one device node; it lasts as long as the binding
 * @misc: the misc device
 * @panel: what it gives access to
 * @label: the panel's name
 * @read_back: the panel's health is checked
 * @backlight_wired: the driver can switch the backlight
 * @number: what follows "lcd" in @name, or 0 for nothing
 * @name: the node's name
 */
struct st7066u_chardev {
	struct miscdevice misc;
	struct st7066u_panel *panel;
	const char *label;
	bool read_back;
	bool backlight_wired;
	int number;
	char name[16];
};

extern const struct attribute_group *st7066u_sysfs_groups[];

struct winsize st7066u_winsize(struct st7066u_panel *panel);

/* Returns the number in the node's name, 0 for none, or an error. */
int devm_st7066u_chardev_register(struct device *dev, struct st7066u_panel *panel,
				  const struct st7066u_config *config);

#endif
