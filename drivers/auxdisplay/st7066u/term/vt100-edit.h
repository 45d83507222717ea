/* SPDX-License-Identifier: GPL-2.0 */
/* The vt100 dialect's state, and its moves and edits, whichever sequence asks for them. */
#ifndef _ST7066U_VT100_EDIT_H
#define _ST7066U_VT100_EDIT_H

#include <linux/types.h>

#include "hold.h"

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
 * struct st7066u_vt100 - the dialect's modes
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
 * @joining: that is a pictograph, and stands for the next one too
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
	bool joining;
	bool feed_held;
	bool newline;
	bool autowrap;
	bool insert;
	bool block;
};

void st7066u_vt100_set_column(struct st7066u_vt100 *vt, int x);

/* An absolute move, which drops a held line feed. @y counts from the screen's top. */
void st7066u_vt100_move_to(struct st7066u_vt100 *vt, int x, int y);

/* The same, with @y counted as origin mode says. */
void st7066u_vt100_address(struct st7066u_vt100 *vt, int x, int y);

void st7066u_vt100_scroll(struct st7066u_vt100 *vt, int n);

/* Whatever needs the cursor's row calls this first, to carry out a held line feed. */
void st7066u_vt100_need_row(struct st7066u_vt100 *vt);

/* Move down by @n, or up if negative, as far as the margin that lies in the way. */
void st7066u_vt100_move_by(struct st7066u_vt100 *vt, int n);

/* One row down (@n is 1) or up (-1), scrolling at the margin. */
void st7066u_vt100_index(struct st7066u_vt100 *vt, int n);

void st7066u_vt100_line_feed(struct st7066u_vt100 *vt, bool newline);

/* Forward by @n tab stops, or back if negative, as far as the row's end. */
void st7066u_vt100_tab(struct st7066u_vt100 *vt, int n);

void st7066u_vt100_clear(struct st7066u_vt100 *vt);

/* What every erasure, insertion and deletion at the cursor starts with. */
void st7066u_vt100_begin_edit(struct st7066u_vt100 *vt);

void st7066u_vt100_erase(struct st7066u_vt100 *vt, int from, int to);
void st7066u_vt100_erase_in_line(struct st7066u_vt100 *vt, int how);
void st7066u_vt100_erase_in_display(struct st7066u_vt100 *vt, int how);

/* Delete @n rows at the cursor, or insert them if negative. */
void st7066u_vt100_delete_lines(struct st7066u_vt100 *vt, int n);

/* @top and @bottom count from 1; a @bottom of 0 is the last row. */
void st7066u_vt100_set_region(struct st7066u_vt100 *vt, int top, int bottom);

void st7066u_vt100_save(struct st7066u_vt100 *vt);
void st7066u_vt100_restore(struct st7066u_vt100 *vt);

/* Join a zero-width character to the letter before the cursor, if they make one. */
void st7066u_vt100_combine(struct st7066u_vt100 *vt, u32 mark);

void st7066u_vt100_put(struct st7066u_vt100 *vt, u32 cell);
void st7066u_vt100_repeat(struct st7066u_vt100 *vt, int n);

#endif
