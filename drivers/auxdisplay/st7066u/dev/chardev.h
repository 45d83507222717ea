/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd and its directory in sysfs. */
#ifndef _ST7066U_CHARDEV_H
#define _ST7066U_CHARDEV_H

#include <linux/miscdevice.h>
#include <linux/termios.h>

#include "../panel/panel.h"

#define ST7066U_MAX_PANELS	128

/**
 * struct st7066u_chardev - one /dev/lcd node, which lasts until the unbind
 * @misc: the misc device
 * @panel: the panel that the node leads to
 * @label: the panel's name
 * @read_back: the driver reads from the chips, and so knows whether they work
 * @backlight_wired: the driver can switch the backlight
 * @number: the number that follows "lcd" in @name, or 0 for plain "lcd"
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

/* Register @panel's node. Return N for /dev/lcdN, 0 for /dev/lcd, or a negative error. */
int devm_st7066u_chardev_register(struct device *dev, struct st7066u_panel *panel,
				  const struct st7066u_config *config);

#endif
