/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Choosing the glyphs for a screen as a whole, when it wants more than there are
 * slots. Nothing here sleeps, locks or allocates.
 */
#ifndef _ST7066U_CHOICE_H
#define _ST7066U_CHOICE_H

#include <linux/types.h>

#include "frame.h"
#include "rom.h"

/* Enough for any one alphabet in capitals. What does not fit takes what the others chose. */
#define ST7066U_MAX_LETTERS	32
#define ST7066U_MAX_SHAPES	48
#define ST7066U_MAX_FORMS	4

/**
 * struct st7066u_letter - a character that the ROM lacks, and the ways to show it
 * @c: the character
 * @count: the cells that have it
 * @code: the best that the ROM can do
 * @code_cost: what that costs a reader, for each cell
 * @forms: how many glyphs would do better; the first is the nearest
 * @shape: each one, as an index into &st7066u_choice.shape
 * @cost: what each costs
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
 * struct st7066u_choice - the glyphs for one screen; all zeroes is the first state
 * @rom: the character ROM
 * @capitals: the scripts that are shown in capitals; all that lasts from screen to screen
 * @letters: how many of @letter are in use
 * @shapes: how many of @shape are
 * @chosen: one bit for each of @shape that gets a slot
 * @letter: the characters, in the order that they were met
 * @shape: the glyphs that they could use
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

/* Choose up to @room glyphs, keeping those in @slots unless others are clearly better. */
void st7066u_choose(struct st7066u_choice *choice, const struct st7066u_screen *screen,
		    enum st7066u_rom rom, const struct st7066u_slot slots[ST7066U_SLOTS],
		    unsigned int room);

/* The chosen shape that shows @c or, with a ROM code in *@code, -1. */
int st7066u_choice_show(struct st7066u_choice *choice, u32 c, u8 *code);

#endif
