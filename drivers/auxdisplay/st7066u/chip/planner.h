/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The planner works out the fewest operations that make a chip show a frame. Nothing
 * here sleeps, locks or allocates.
 */
#ifndef _ST7066U_PLANNER_H
#define _ST7066U_PLANNER_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../charset/frame.h"
#include "plan.h"

/*
 * The refresh checks or rewrites a chip's RAM in blocks of 8 bytes. Blocks 0 to 7 are
 * the glyphs in CGRAM, and the others are DDRAM in address order.
 */
#define ST7066U_BLOCK_BYTES	ST7066U_GLYPH_ROWS
#define ST7066U_BLOCKS		(ST7066U_SLOTS + ST7066U_DDRAM_SPAN / ST7066U_BLOCK_BYTES)

/**
 * struct st7066u_planner - the driver's record of what one chip holds
 * @chip: the chip's index
 * @function: the chip's ST7066U_FUNCTION_* bits
 * @display: the chip's ST7066U_DISPLAY_* bits
 * @stale_slots: the glyphs that must be sent again, even if they have not changed
 * @address: the chip's address counter, or -1 if that is unknown or points at CGRAM
 * @stale: the cells that must be sent again, even if they have not changed
 * @visible: the addresses that show on the glass, as of the last plan
 * @ddram: the code in each cell
 * @slot: the glyph in each CGRAM slot
 */
struct st7066u_planner {
	u8 chip;
	u8 function;
	u8 display;
	u8 stale_slots;
	int address;
	DECLARE_BITMAP(stale, ST7066U_DDRAM_SPAN);
	DECLARE_BITMAP(visible, ST7066U_DDRAM_SPAN);
	u8 ddram[ST7066U_DDRAM_SPAN];
	struct st7066u_slot slot[ST7066U_SLOTS];
};

/* Record that @chip has just been cleared, and is in two-line mode with its display off. */
void st7066u_planner_init(struct st7066u_planner *p, unsigned int chip);

/* Fill @plan with the operations that show @frame, and update @p as if they had been sent. */
void st7066u_planner_plan(struct st7066u_planner *p, const struct st7066u_frame *frame,
			  struct st7066u_plan *plan);

/* Call this when anything but a plan has moved the chip's address counter. */
static inline void st7066u_planner_forget_address(struct st7066u_planner *p)
{
	p->address = -1;
}

/* Return true if @frame, which must be the last one planned, shows any part of @block. */
bool st7066u_planner_uses(const struct st7066u_planner *p, const struct st7066u_frame *frame,
			  unsigned int block);

/* Return the operation that points the address counter at the start of @block. */
struct st7066u_op st7066u_planner_seek(unsigned int block);

/* Mark @block as stale, so that the next plan that needs it sends it again. */
void st7066u_planner_invalidate(struct st7066u_planner *p, unsigned int block);

/* Return true if @found is what @block should hold. Otherwise mark the block as stale. */
bool st7066u_planner_verify(struct st7066u_planner *p, unsigned int block,
			    const u8 found[ST7066U_BLOCK_BYTES]);

#endif
