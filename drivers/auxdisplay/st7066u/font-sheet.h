/* SPDX-License-Identifier: GPL-2.0 */
/* The drawings of the font, for font.c alone. */
#ifndef _ST7066U_FONT_SHEET_H
#define _ST7066U_FONT_SHEET_H

#include <linux/types.h>

#include "geometry.h"

#define ST7066U_STRIP_PITCH	(ST7066U_GLYPH_COLS + 1)
#define ST7066U_STRIP_WIDTH	(12 * ST7066U_STRIP_PITCH)

/**
 * struct st7066u_strip - up to twelve glyphs, side by side
 * @names: their characters, %ST7066U_STRIP_PITCH apart
 * @row: the picture, with '#' for a dark dot
 */
struct st7066u_strip {
	const u16 *names;
	char row[ST7066U_GLYPH_ROWS][ST7066U_STRIP_WIDTH];
};

/* An empty strip ends each sheet. */
extern const struct st7066u_strip st7066u_font_sheet[];

/* Forms of the tall letters that leave rows 0 and 1 free for an accent. */
extern const struct st7066u_strip st7066u_font_short_sheet[];

#endif
