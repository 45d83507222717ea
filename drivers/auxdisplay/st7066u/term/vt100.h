/* SPDX-License-Identifier: GPL-2.0 */
/* The vt100 dialect's operations: what each character, control and sequence does. */
#ifndef _ST7066U_VT100_H
#define _ST7066U_VT100_H

#include <linux/types.h>

#include "charlcd-command.h"
#include "hold.h"

#define ST7066U_PARAMS	16

/**
 * struct st7066u_sequence - an escape or control sequence, in parts
 * @prefix: a private marker such as '?', or 0
 * @intermediate: the byte before the final one, or 0
 * @final: the byte that names the operation
 * @last: index of the last parameter; %ST7066U_PARAMS if some did not fit
 * @param: the parameters, 0 where left out
 */
struct st7066u_sequence {
	u8 prefix;
	u8 intermediate;
	u8 final;
	u8 last;
	u16 param[ST7066U_PARAMS];
};

/**
 * struct st7066u_vt100_pen - what is saved with the cursor's position
 * @origin: rows count from the top of the scrolling region (DECOM)
 * @wrap_due: the last column has just been filled, so with DECAWM a row is to start
 * @drawing: whether G0 and G1 are the line drawing set
 * @set: which of the two is in use
 */
struct st7066u_vt100_pen {
	bool origin;
	bool wrap_due;
	bool drawing[2];
	u8 set;
};

/**
 * struct st7066u_vt100 - the dialect's modes, shared by all writers
 * @screen: the screen
 * @hold: its hold
 * @pen: the present pen
 * @saved: the saved pen
 * @saved_x: the saved column
 * @saved_y: the saved row
 * @top: first row of the scrolling region
 * @bottom: its last row
 * @tabs: one bit for each column with a tab stop
 * @last: the cell that was printed last, or 0
 * @feed_held: a line feed on row @bottom has not scrolled yet
 * @newline: a line feed returns to the first column and may be held (LNM)
 * @autowrap: DECAWM
 * @insert: IRM
 * @block: a visible cursor is a block, not an underline (DECSCUSR)
 */
struct st7066u_vt100 {
	struct st7066u_screen *screen;
	struct st7066u_hold *hold;
	struct st7066u_vt100_pen pen;
	struct st7066u_vt100_pen saved;
	int saved_x, saved_y;
	int top, bottom;
	u64 tabs;
	u32 last;
	bool feed_held;
	bool newline;
	bool autowrap;
	bool insert;
	bool block;
};

/* Set the first modes, and bring the cursor onto the screen. */
void st7066u_vt100_init(struct st7066u_vt100 *vt, struct st7066u_screen *screen,
			struct st7066u_hold *hold);

/* Back to the first state, screen and all, but for the backlight. */
void st7066u_vt100_reset(struct st7066u_vt100 *vt);

void st7066u_vt100_print(struct st7066u_vt100 *vt, u32 cell);
void st7066u_vt100_control(struct st7066u_vt100 *vt, u8 byte);
void st7066u_vt100_escape(struct st7066u_vt100 *vt, const struct st7066u_sequence *seq);
void st7066u_vt100_csi(struct st7066u_vt100 *vt, const void *writer,
		       const struct st7066u_sequence *seq);
void st7066u_vt100_command(struct st7066u_vt100 *vt, const struct st7066u_command *cmd);

#endif
