/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's own 5x8 font, for what a ROM lacks. */
#ifndef _ST7066U_FONT_H
#define _ST7066U_FONT_H

#include <linux/types.h>

#include "../common/geometry.h"

/* Draw @c into @dots, top row first. Return false if the font lacks @c. */
bool st7066u_font_draw(u32 c, u8 dots[ST7066U_GLYPH_ROWS]);

#endif
