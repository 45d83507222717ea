/* SPDX-License-Identifier: GPL-2.0 */
/* A frame is a screen as the chip stores it: character codes, and the glyphs in CGRAM. */
#ifndef _ST7066U_FRAME_H
#define _ST7066U_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../term/screen.h"

enum st7066u_slot_use {
	ST7066U_SLOT_EMPTY,
	ST7066U_SLOT_FONT,
	ST7066U_SLOT_USER,
};

/**
 * struct st7066u_slot - one glyph of CGRAM
 * @use: an enum st7066u_slot_use
 * @stand_in: a similar ROM character, which cells may show while the glyph is being loaded
 * @dots: the glyph's rows, top first
 */
struct st7066u_slot {
	u8 use;
	u8 stand_in;
	u8 dots[ST7066U_GLYPH_ROWS];
};

/**
 * struct st7066u_frame - a screen as the chip stores it
 * @geo: the size of the panel
 * @modes: the cursor and the modes
 * @needed: one bit for each slot that must be loaded
 * @slot: the glyphs
 * @code: the character code of each cell
 */
struct st7066u_frame {
	struct st7066u_geometry geo;
	struct st7066u_modes modes;
	u8 needed;
	struct st7066u_slot slot[ST7066U_SLOTS];
	u8 code[ST7066U_MAX_ROWS][ST7066U_MAX_COLS];
};

/* The chip uses its tall font, of 5x11 dots, only in one-line mode. */
static inline bool st7066u_is_tall(const struct st7066u_modes *modes)
{
	return modes->tall && !modes->two_lines;
}

/*
 * Return a bitmask of the slots that a cell with @code shows. A ROM code shows
 * none. A glyph takes one slot, or two in the tall font.
 */
static inline u8 st7066u_slots_of(u8 code, bool tall)
{
	if (code >= ST7066U_FIRST_ROM_CODE)
		return 0;
	return tall ? 3 << (code & 6) : 1 << (code & 7);
}

#endif
