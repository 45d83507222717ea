/* SPDX-License-Identifier: GPL-2.0 */
/* From cells to the chip's codes and glyphs. Nothing here sleeps, locks or allocates. */
#ifndef _ST7066U_CHARSET_H
#define _ST7066U_CHARSET_H

#include <linux/types.h>

#include "../term/utf8.h"
#include "choice.h"
#include "frame.h"
#include "rom.h"

#define ST7066U_TEXT_MAX	(ST7066U_MAX_ROWS * (ST7066U_MAX_COLS * ST7066U_UTF8_MAX + 1))

/**
 * struct st7066u_charset - the latest frame, whose slots are a cache of the font
 * @frame: the frame
 * @choice: the glyphs for it
 * @count: frames made so far
 * @used: for each slot, the @count at which it was last needed
 *
 * All zeroes is the first state.
 */
struct st7066u_charset {
	struct st7066u_frame frame;
	struct st7066u_choice choice;
	u64 count;
	u64 used[ST7066U_SLOTS];
};

/* Make the next frame. A glyph that stays on the screen stays in its slot. */
void st7066u_charset_map(struct st7066u_charset *cs, const struct st7066u_screen *screen,
			 enum st7066u_rom rom);

/* The screen as UTF-8, each row ended by a newline. Returns the length. */
size_t st7066u_charset_text(const struct st7066u_screen *screen, enum st7066u_rom rom,
			    char text[ST7066U_TEXT_MAX]);

#endif
