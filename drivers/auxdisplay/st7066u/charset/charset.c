// SPDX-License-Identifier: GPL-2.0
/* Put the glyphs that choice.c picked into CGRAM slots, and give each cell its code. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "charset.h"

/* In the tall font a glyph takes two slots, and starts at the even one. */
static unsigned int st7066u_slots_per_glyph(const struct st7066u_frame *frame)
{
	return st7066u_is_tall(&frame->modes) ? 2 : 1;
}

static void st7066u_charset_place_user_glyphs(struct st7066u_frame *frame,
					      const struct st7066u_screen *screen)
{
	bool tall = st7066u_is_tall(&frame->modes);

	for (unsigned int i = 0; i < ST7066U_SLOTS; i++) {
		struct st7066u_slot *slot = &frame->slot[i];

		if (screen->defined & st7066u_slots_of(i, tall)) {
			*slot = (struct st7066u_slot) { .use = ST7066U_SLOT_USER, .stand_in = ' ' };
			memcpy(slot->dots, screen->glyph[i], sizeof(slot->dots));
			frame->needed |= BIT(i);
		} else if (slot->use == ST7066U_SLOT_USER) {
			slot->use = ST7066U_SLOT_EMPTY;
		}
	}
}

/* Return the slot that already holds the font's glyph @dots, or -1. */
static int st7066u_charset_find_slot(const struct st7066u_frame *frame, const u8 *dots)
{
	for (int i = 0; i < ST7066U_SLOTS; i++)
		if (frame->slot[i].use == ST7066U_SLOT_FONT &&
		    !memcmp(frame->slot[i].dots, dots, ST7066U_GLYPH_ROWS))
			return i;
	return -1;
}

/*
 * Put @glyph in the least recently used free slot, and return that slot. The panel
 * may still be showing a slot that was used recently, so such slots are reused last.
 */
static int st7066u_charset_load(struct st7066u_charset *cs, const struct st7066u_slot *glyph)
{
	struct st7066u_frame *frame = &cs->frame;
	int span = (int)st7066u_slots_per_glyph(frame);
	int best = -1;

	for (int i = 0; i < ST7066U_SLOTS; i += span)
		if (!(frame->needed & BIT(i)) && (best < 0 || cs->used[i] < cs->used[best]))
			best = i;

	memset(&frame->slot[best], 0, span * sizeof(frame->slot[0]));
	frame->slot[best] = *glyph;
	return best;
}

/*
 * Return the chip's code for @cell, and mark its slot as needed if it has one.
 * Return -1 if its glyph is in no slot yet and @may_load is false.
 */
static int st7066u_charset_code(struct st7066u_charset *cs, u32 cell, bool may_load)
{
	struct st7066u_frame *frame = &cs->frame;
	const struct st7066u_slot *glyph;
	int shape, slot;
	u8 code;

	if (st7066u_cell_is_code(cell)) {
		code = cell - ST7066U_CELL_CODE(0);

		/* A glyph that the user has not defined is blank, whatever its slot holds. */
		if (code < ST7066U_FIRST_ROM_CODE &&
		    frame->slot[code % ST7066U_SLOTS].use != ST7066U_SLOT_USER)
			return ' ';
		return code;
	}

	shape = st7066u_choice_lookup(&cs->choice, cell, &code);
	if (shape < 0)
		return code;

	glyph = &cs->choice.shape[shape];
	slot = st7066u_charset_find_slot(frame, glyph->dots);
	if (slot < 0 && !may_load)
		return -1;
	if (slot < 0)
		slot = st7066u_charset_load(cs, glyph);

	frame->slot[slot].stand_in = glyph->stand_in;
	frame->needed |= st7066u_slots_of(slot, st7066u_is_tall(&frame->modes));
	cs->used[slot] = cs->count;
	return slot;
}

void st7066u_charset_map(struct st7066u_charset *cs, const struct st7066u_screen *screen,
			 enum st7066u_rom rom)
{
	struct st7066u_frame *frame = &cs->frame;
	u64 needs_load[ST7066U_MAX_ROWS] = { };
	unsigned int free_slots;

	if (st7066u_is_tall(&frame->modes) != st7066u_is_tall(&screen->modes))
		memset(frame->slot, 0, sizeof(frame->slot));
	frame->geo = screen->geo;
	frame->modes = screen->modes;
	frame->needed = 0;
	cs->count++;
	st7066u_charset_place_user_glyphs(frame, screen);

	free_slots = (ST7066U_SLOTS - hweight8(frame->needed)) / st7066u_slots_per_glyph(frame);
	st7066u_choose(&cs->choice, screen, rom, frame->slot, free_slots);

	/*
	 * The first pass lets the glyphs that are already loaded claim their slots, so
	 * that the second pass cannot overwrite one of them with a new glyph.
	 */
	for (int row = 0; row < screen->geo.rows; row++) {
		for (int col = 0; col < screen->geo.cols; col++) {
			int code = st7066u_charset_code(cs, screen->cell[row][col], false);

			if (code < 0)
				needs_load[row] |= BIT_ULL(col);
			else
				frame->code[row][col] = code;
		}
	}

	for (int row = 0; row < screen->geo.rows; row++)
		for (int col = 0; col < screen->geo.cols; col++)
			if (needs_load[row] & BIT_ULL(col))
				frame->code[row][col] =
					st7066u_charset_code(cs, screen->cell[row][col], true);
}

static u32 st7066u_charset_char(enum st7066u_rom rom, u32 cell)
{
	u32 code = cell - ST7066U_CELL_CODE(0);

	if (!st7066u_cell_is_code(cell))
		return cell;
	if (code < ST7066U_FIRST_ROM_CODE)
		return ST7066U_GLYPH_BASE + code % ST7066U_SLOTS;
	return st7066u_rom_char(rom, code);
}

size_t st7066u_charset_text(const struct st7066u_screen *screen, enum st7066u_rom rom,
			    char text[ST7066U_TEXT_MAX])
{
	size_t len = 0;

	for (int row = 0; row < screen->geo.rows; row++) {
		for (int col = 0; col < screen->geo.cols; col++) {
			u32 c = st7066u_charset_char(rom, screen->cell[row][col]);

			len += st7066u_utf8_encode(c, text + len);
		}
		text[len++] = '\n';
	}
	return len;
}
