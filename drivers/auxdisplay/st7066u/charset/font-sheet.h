/* SPDX-License-Identifier: GPL-2.0 */
/* The drawings of the font's glyphs. Only font.c uses them. */
#ifndef _ST7066U_FONT_SHEET_H
#define _ST7066U_FONT_SHEET_H

#include "../common/geometry.h"

#define ST7066U_STRIP_PITCH	(ST7066U_GLYPH_COLS + 1)

/**
 * struct st7066u_strip - some glyphs, side by side
 * @names: the characters that the glyphs show, in UTF-8, padded with spaces to one in every
 *	%ST7066U_STRIP_PITCH columns
 * @picture: eight lines of equal length, with '#' for a dark dot
 */
struct st7066u_strip {
	const char *names;
	const char *picture;
};

/* An empty strip ends each sheet. */
extern const struct st7066u_strip st7066u_font_sheet[];

/* Shorter forms of the tall letters, which leave rows 0 and 1 free for an accent. */
extern const struct st7066u_strip st7066u_font_short_sheet[];

#endif
