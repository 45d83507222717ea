/* SPDX-License-Identifier: GPL-2.0 */
/* Whatever differs between the kernels that we build on, from 6.1.79 up. */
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

/* The count that a tty's write() takes, and what it returns. */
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

#endif
