/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's own 5x8 font, for what a ROM lacks. */
#ifndef _ST7066U_FONT_H
#define _ST7066U_FONT_H

#include <linux/types.h>

#include "../common/geometry.h"

/* Fill @dots, top row first, and return true, if the font has @c. */
bool st7066u_font_draw(u32 c, u8 dots[ST7066U_GLYPH_ROWS]);

#endif
