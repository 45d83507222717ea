/* SPDX-License-Identifier: GPL-2.0 */
/* How a module's rows and columns lie in the display RAM of its chips. */
#ifndef _ST7066U_GEOMETRY_H
#define _ST7066U_GEOMETRY_H

#include <linux/types.h>

#define ST7066U_MAX_COLS	40
#define ST7066U_MAX_ROWS	4
#define ST7066U_MAX_CHIPS	2

/* DDRAM is two lines of 40 cells, or in one-line mode a single line of 80. */
#define ST7066U_LINE_CELLS	40
#define ST7066U_DDRAM_CELLS	80
#define ST7066U_SECOND_LINE	0x40
#define ST7066U_DDRAM_SPAN	0x68	/* one more than the highest address */

/* CGRAM has eight slots, each of which holds one glyph of 5x8 dots. */
#define ST7066U_SLOTS		8
#define ST7066U_GLYPH_ROWS	8
#define ST7066U_GLYPH_COLS	5
#define ST7066U_GLYPH_MASK	0x1f
/* Codes 0 to 7 show the eight slots of CGRAM, and codes 8 to 15 show them again. */
#define ST7066U_FIRST_ROM_CODE	0x10

/**
 * struct st7066u_geometry - the shape of a module
 * @cols: visible columns
 * @rows: visible rows
 * @stride: DDRAM cells set aside for a row; row 3 starts this far after row 1
 * @chips: controllers; with two, each has two of the rows
 * @split: the module has one row, whose left half is the first line of DDRAM and whose
 *	right half is the second, as on many 16x1 modules
 */
struct st7066u_geometry {
	u8 cols;
	u8 rows;
	u8 stride;
	u8 chips;
	bool split;
};

static inline bool st7066u_geometry_two_lines(const struct st7066u_geometry *geo)
{
	return geo->rows > 1 || geo->split;
}

static inline unsigned int st7066u_geometry_chip(const struct st7066u_geometry *geo,
						 unsigned int row)
{
	return geo->chips > 1 ? row / 2 : 0;
}

static inline unsigned int st7066u_geometry_address(const struct st7066u_geometry *geo,
						    unsigned int row, unsigned int col)
{
	if (geo->split && col >= geo->cols / 2)
		return ST7066U_SECOND_LINE + col - geo->cols / 2;
	if (row >= 2 && geo->chips == 1)
		col += geo->stride;
	return row % 2 * ST7066U_SECOND_LINE + col;
}

#endif
