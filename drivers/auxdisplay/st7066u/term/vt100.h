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

/* No answer is more than this many times as long as its query. */
#define ST7066U_ANSWER_RATIO	3

/**
 * struct st7066u_writer - what differs from one writer to another
 * @plain_lf: its LF goes down and no more, whatever LNM says
 * @answers: where the answers to its queries are gathered, or NULL for none
 * @room: the size of that; an answer that does not fit is dropped
 * @len: how much of it is used
 */
struct st7066u_writer {
	bool plain_lf;
	char *answers;
	size_t room;
	size_t len;
};

/**
 * struct st7066u_vt100_pen - what is saved with the cursor's position
 * @origin: rows count from the top of the scrolling region (DECOM)
 * @wrap_due: the last column has just been filled, so with DECAWM a row is to start
 * @charset: the bytes that named G0 and G1
 * @set: which of the two is in use
 */
struct st7066u_vt100_pen {
	bool origin;
	bool wrap_due;
	u8 charset[2];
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

/* Someone else has moved the cursor: bring it onto the screen. */
void st7066u_vt100_resume(struct st7066u_vt100 *vt);

/* Back to the first state, screen and all, but for the backlight. */
void st7066u_vt100_reset(struct st7066u_vt100 *vt);

void st7066u_vt100_print(struct st7066u_vt100 *vt, u32 cell);
void st7066u_vt100_control(struct st7066u_vt100 *vt, struct st7066u_writer *writer, u8 byte);
void st7066u_vt100_escape(struct st7066u_vt100 *vt, struct st7066u_writer *writer,
			  const struct st7066u_sequence *seq);
void st7066u_vt100_csi(struct st7066u_vt100 *vt, struct st7066u_writer *writer,
		       const struct st7066u_sequence *seq);
void st7066u_vt100_command(struct st7066u_vt100 *vt, const struct st7066u_command *cmd);

#endif
