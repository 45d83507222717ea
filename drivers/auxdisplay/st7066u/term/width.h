/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that take no cell. */
#ifndef _ST7066U_WIDTH_H
#define _ST7066U_WIDTH_H

#include <linux/types.h>

bool st7066u_is_zero_width(u32 c);

/* The symbols and emoji. A run of them that U+200D joins takes one cell. */
bool st7066u_is_pictograph(u32 c);

#endif
