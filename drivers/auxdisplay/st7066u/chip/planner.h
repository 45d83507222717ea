/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From a frame to the least that must be sent to show it.
 * Nothing here sleeps, locks or allocates.
 */
#ifndef _ST7066U_PLANNER_H
#define _ST7066U_PLANNER_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../charset/frame.h"
#include "plan.h"

/* For the refresh, RAM is cut into blocks: first the glyphs, then DDRAM. */
#define ST7066U_BLOCK_BYTES	ST7066U_GLYPH_ROWS
#define ST7066U_BLOCKS		(ST7066U_SLOTS + ST7066U_DDRAM_SPAN / ST7066U_BLOCK_BYTES)

/**
 * struct st7066u_planner - what one chip has been sent
 * @chip: which chip
 * @function: its ST7066U_FUNCTION_* bits
 * @display: its ST7066U_DISPLAY_* bits
 * @stale_slots: glyphs to be sent again even if they do not differ
 * @address: its address counter, or -1 if unknown or not in DDRAM
 * @stale: cells to be sent again even if they do not differ
 * @lit: the cells that the last plan showed
 * @ddram: the cells
 * @slot: the glyphs
 */
struct st7066u_planner {
	u8 chip;
	u8 function;
	u8 display;
	u8 stale_slots;
	int address;
	DECLARE_BITMAP(stale, ST7066U_DDRAM_SPAN);
	DECLARE_BITMAP(lit, ST7066U_DDRAM_SPAN);
	u8 ddram[ST7066U_DDRAM_SPAN];
	struct st7066u_slot slot[ST7066U_SLOTS];
};

/* The chip has just been cleared, in two-line mode, with its display off. */
void st7066u_planner_init(struct st7066u_planner *p, unsigned int chip);

/* Plan the way to @frame, and take it as sent. */
void st7066u_planner_plan(struct st7066u_planner *p, const struct st7066u_frame *frame,
			  struct st7066u_plan *plan);

/* Someone else has moved the address counter. */
static inline void st7066u_planner_forget_address(struct st7066u_planner *p)
{
	p->address = -1;
}

/* Whether @frame, which was the last one planned, depends on @block. */
bool st7066u_planner_uses(const struct st7066u_planner *p, const struct st7066u_frame *frame,
			  unsigned int block);

/* The op that addresses the start of @block. */
struct st7066u_op st7066u_planner_seek(unsigned int block);

/* Have @block sent again when it is next needed. */
void st7066u_planner_distrust(struct st7066u_planner *p, unsigned int block);

/* Whether @found is what @block should hold; if not, distrust it. */
bool st7066u_planner_verify(struct st7066u_planner *p, unsigned int block,
			    const u8 found[ST7066U_BLOCK_BYTES]);

#endif
