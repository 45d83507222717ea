/* SPDX-License-Identifier: GPL-2.0 */
/* Whatever differs between the kernels that we build on, from 6.1 up. */
#ifndef _ST7066U_COMPAT_H
#define _ST7066U_COMPAT_H

#include <linux/kernel.h>

/* hex_to_bin() has moved out of <linux/kernel.h>. */
#ifdef __has_include
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif
#endif

#endif
