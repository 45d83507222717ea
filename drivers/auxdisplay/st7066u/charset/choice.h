/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Decide which characters of a screen get a CGRAM slot, when the ROM lacks more of
 * them than there are slots. Nothing here sleeps, locks or allocates.
 */
#ifndef _ST7066U_CHOICE_H
#define _ST7066U_CHOICE_H

#include <linux/types.h>

#include "frame.h"
#include "rom.h"

/*
 * These limits are enough for any one alphabet in capitals. A character that does not fit
 * in the tables is ignored when the glyphs are chosen, but it can still use a glyph that
 * was chosen for another character.
 */
#define ST7066U_MAX_LETTERS	32
#define ST7066U_MAX_SHAPES	48
#define ST7066U_MAX_FORMS	4

/**
 * struct st7066u_letter - a character that the ROM lacks, and the ways to show it
 * @c: the character
 * @count: the number of cells that hold it
 * @code: the ROM code that is shown if the character gets no glyph
 * @code_cost: how much harder @code makes each cell to read; see the costs in choice.c
 * @forms: the number of entries in @shape and @cost
 * @shape: the glyphs that could show the character, closest match first, as indexes
 *	into &st7066u_choice.shape
 * @cost: the cost of each of those glyphs, on the scale of @code_cost
 */
struct st7066u_letter {
	u32 c;
	u8 count;
	u8 code;
	u8 code_cost;
	u8 forms;
	u8 shape[ST7066U_MAX_FORMS];
	u8 cost[ST7066U_MAX_FORMS];
};

/**
 * struct st7066u_choice - the glyphs chosen for one screen
 * @rom: the character ROM
 * @capitals: the scripts that are shown in capitals, as %ST7066U_GREEK and
 *	%ST7066U_CYRILLIC. Only this member carries over to the next screen.
 * @letters: the number of entries in @letter
 * @shapes: the number of entries in @shape
 * @chosen: bit N is set if @shape[N] gets a slot
 * @letter: the characters that the ROM lacks, in the order that they appear
 * @shape: every glyph that one of those characters could use
 *
 * Zero the struct before its first use.
 */
struct st7066u_choice {
	enum st7066u_rom rom;
	unsigned int capitals;
	unsigned int letters;
	unsigned int shapes;
	u64 chosen;
	struct st7066u_letter letter[ST7066U_MAX_LETTERS];
	struct st7066u_slot shape[ST7066U_MAX_SHAPES];
};

/*
 * Choose up to @room glyphs for @screen. @slots holds the glyphs that are loaded
 * now, which are kept unless others make the screen clearly easier to read.
 */
void st7066u_choose(struct st7066u_choice *choice, const struct st7066u_screen *screen,
		    enum st7066u_rom rom, const struct st7066u_slot slots[ST7066U_SLOTS],
		    unsigned int room);

/*
 * Return the index in @choice->shape of the glyph that shows @c. If @c has no
 * glyph, return -1, and show the ROM code in *@code instead.
 */
int st7066u_choice_lookup(struct st7066u_choice *choice, u32 c, u8 *code);

#endif
