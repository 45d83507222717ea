/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turn a screen of Unicode characters into a frame: the chip's character codes, and
 * the glyphs to load into its eight CGRAM slots. Nothing here sleeps, locks or allocates.
 */
#ifndef _ST7066U_CHARSET_H
#define _ST7066U_CHARSET_H

#include <linux/types.h>

#include "../term/utf8.h"
#include "choice.h"
#include "frame.h"
#include "rom.h"

/* The longest text that st7066u_charset_text() can write, in bytes. */
#define ST7066U_TEXT_MAX	(ST7066U_MAX_ROWS * (ST7066U_MAX_COLS * ST7066U_UTF8_MAX + 1))

/**
 * struct st7066u_charset - what st7066u_charset_map() keeps from one frame to the next
 * @frame: the latest frame. A glyph that it no longer shows stays in its slot until
 *	the slot is needed, so the slots act as a cache of the font.
 * @choice: which characters of that frame got a glyph
 * @count: the number of frames made so far
 * @used: for each slot, the value of @count when a cell last showed it
 *
 * Zero the struct before its first use.
 */
struct st7066u_charset {
	struct st7066u_frame frame;
	struct st7066u_choice choice;
	u64 count;
	u64 used[ST7066U_SLOTS];
};

/* Update @cs->frame to show @screen. A glyph that stays on the screen keeps its slot. */
void st7066u_charset_map(struct st7066u_charset *cs, const struct st7066u_screen *screen,
			 enum st7066u_rom rom);

/* Write @screen to @text as UTF-8, with a newline after each row, and return the length. */
size_t st7066u_charset_text(const struct st7066u_screen *screen, enum st7066u_rom rom,
			    char text[ST7066U_TEXT_MAX]);

#endif
