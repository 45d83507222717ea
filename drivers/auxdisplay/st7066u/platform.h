/* SPDX-License-Identifier: GPL-2.0 */
/* The driver for panels on GPIO lines. */
#ifndef _ST7066U_PLATFORM_H
#define _ST7066U_PLATFORM_H

#include <linux/platform_device.h>

extern struct platform_driver st7066u_platform_driver;

#endif
