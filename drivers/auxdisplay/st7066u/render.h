/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From a frame to the least that must be sent to show it.
 * Nothing here sleeps, locks or allocates.
 */
#ifndef _ST7066U_RENDER_H
#define _ST7066U_RENDER_H

#include <linux/bits.h>
#include <linux/types.h>

#include "plan.h"
#include "screen.h"

enum st7066u_slot_use {
	ST7066U_SLOT_EMPTY,
	ST7066U_SLOT_FONT,
	ST7066U_SLOT_USER,
};

/**
 * struct st7066u_slot - one glyph of CGRAM
 * @use: an enum st7066u_slot_use
 * @stand_in: a ROM code that may take its place while it is being loaded
 * @dots: its rows
 */
struct st7066u_slot {
	u8 use;
	u8 stand_in;
	u8 dots[ST7066U_GLYPH_ROWS];
};

/**
 * struct st7066u_frame - a screen in the chip's terms
 * @geo: its size
 * @modes: the cursor and the modes
 * @needed: one bit for each slot that must be loaded
 * @slot: the glyphs
 * @code: the text
 */
struct st7066u_frame {
	struct st7066u_geometry geo;
	struct st7066u_modes modes;
	u8 needed;
	struct st7066u_slot slot[ST7066U_SLOTS];
	u8 code[ST7066U_MAX_ROWS][ST7066U_MAX_COLS];
};

/* For the refresh, RAM is cut into blocks: first the glyphs, then DDRAM. */
#define ST7066U_BLOCK_BYTES	ST7066U_GLYPH_ROWS
#define ST7066U_BLOCKS		(ST7066U_SLOTS + ST7066U_DDRAM_SPAN / ST7066U_BLOCK_BYTES)

/**
 * struct st7066u_render - what one chip has been sent
 * @chip: which chip
 * @function: its ST7066U_FUNCTION_* bits
 * @display: its ST7066U_DISPLAY_* bits
 * @address: its address counter, or -1 if unknown or not in DDRAM
 * @stale_slots: glyphs to be sent again even if they do not differ
 * @stale: likewise, cells
 * @lit: the cells that the last plan showed
 * @ddram: the cells
 * @slot: the glyphs
 */
struct st7066u_render {
	u8 chip;
	u8 function;
	u8 display;
	int address;
	u8 stale_slots;
	bool stale[ST7066U_DDRAM_SPAN];
	bool lit[ST7066U_DDRAM_SPAN];
	u8 ddram[ST7066U_DDRAM_SPAN];
	struct st7066u_slot slot[ST7066U_SLOTS];
};

static inline bool st7066u_is_tall(const struct st7066u_modes *modes)
{
	return modes->tall && !modes->two_lines;
}

/* The slots that a cell with @code shows: none, one, or in the tall font two. */
static inline u8 st7066u_slots_of(u8 code, bool tall)
{
	if (code >= ST7066U_FIRST_ROM_CODE)
		return 0;
	return tall ? 3 << (code & 6) : 1 << (code & 7);
}

/* The chip has just been cleared, in two-line mode, with its display off. */
void st7066u_render_init(struct st7066u_render *r, unsigned int chip);

/* Plan the way to @frame, and take it as sent. */
void st7066u_render_plan(struct st7066u_render *r, const struct st7066u_frame *frame,
			 struct st7066u_plan *plan);

/* Someone else has moved the address counter. */
static inline void st7066u_render_forget_address(struct st7066u_render *r)
{
	r->address = -1;
}

/* Whether @frame, which was the last one planned, depends on @block. */
bool st7066u_render_uses(const struct st7066u_render *r, const struct st7066u_frame *frame,
			 unsigned int block);

/* The op that addresses the start of @block. */
struct st7066u_op st7066u_render_seek(unsigned int block);

/* Have @block sent again when it is next needed. */
void st7066u_render_distrust(struct st7066u_render *r, unsigned int block);

/* Whether @found is what @block should hold; if not, distrust it. */
bool st7066u_render_verify(struct st7066u_render *r, unsigned int block,
			   const u8 found[ST7066U_BLOCK_BYTES]);

#endif
