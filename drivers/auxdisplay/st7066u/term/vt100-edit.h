/* SPDX-License-Identifier: GPL-2.0 */
/* The vt100 dialect's state, and the cursor moves and edits that its sequences are made of. */
#ifndef _ST7066U_VT100_EDIT_H
#define _ST7066U_VT100_EDIT_H

#include <linux/types.h>

#include "hold.h"

/**
 * struct st7066u_vt100_pen - the state that DECSC saves along with the cursor's position
 * @origin: rows count from the top of the scrolling region (DECOM)
 * @wrap_due: the last column has just been filled, so with DECAWM the next character wraps
 * @charset: the final bytes of the sequences that chose the character sets G0 and G1
 * @set: 0 if G0 is in use, or 1 for G1
 */
struct st7066u_vt100_pen {
	bool origin;
	bool wrap_due;
	u8 charset[2];
	u8 set;
};

/**
 * struct st7066u_vt100 - the state of the vt100 dialect on one screen
 * @screen: the screen
 * @hold: the hold that CSI ? 2026 h begins
 * @pen: the present pen
 * @saved: the pen that DECSC saved
 * @saved_x: the column that DECSC saved
 * @saved_y: the row that DECSC saved
 * @top: the first row of the scrolling region
 * @bottom: the last row of the scrolling region
 * @tabs: one bit for each column with a tab stop
 * @last: the contents of the cell that was printed last, for REP and @joining, or 0
 * @joining: a zero-width joiner has followed a pictograph, so the next pictograph is dropped
 * @feed_held: a line feed came on row @bottom, and the scroll is deferred until the new row
 *	is needed
 * @newline: a line feed also returns to the first column (LNM). Only in this mode can it
 *	set @feed_held.
 * @autowrap: text wraps at the end of a row (DECAWM)
 * @insert: text pushes the rest of the row to the right (IRM)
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

/* Move to column @x and row @y of the screen, and drop a held line feed. */
void st7066u_vt100_move_to(struct st7066u_vt100 *vt, int x, int y);

/* Like st7066u_vt100_move_to(), but in origin mode @y counts from the region's top. */
void st7066u_vt100_address(struct st7066u_vt100 *vt, int x, int y);

/* Scroll the region up by @n rows, or down if @n is negative. */
void st7066u_vt100_scroll(struct st7066u_vt100 *vt, int n);

/*
 * Do the scroll that @vt->feed_held has deferred, if any. Call this before anything that
 * uses the cursor's row.
 */
void st7066u_vt100_do_held_feed(struct st7066u_vt100 *vt);

/* Move down by @n rows, or up if @n is negative, and stop at the region's margin. */
void st7066u_vt100_move_by(struct st7066u_vt100 *vt, int n);

/* Move one row down (@n is 1) or up (@n is -1). At the region's margin, scroll instead. */
void st7066u_vt100_index(struct st7066u_vt100 *vt, int n);

/*
 * Move one row down. If @newline is true, also go to the first column and, on the region's
 * last row, set @vt->feed_held instead of scrolling at once.
 */
void st7066u_vt100_line_feed(struct st7066u_vt100 *vt, bool newline);

/* Move forward by @n tab stops, or back if @n is negative, and stop at the row's end. */
void st7066u_vt100_tab(struct st7066u_vt100 *vt, int n);

void st7066u_vt100_clear(struct st7066u_vt100 *vt);

/* Prepare to erase, insert or delete: carry out a held line feed, and cancel a due wrap. */
void st7066u_vt100_begin_edit(struct st7066u_vt100 *vt);

/* Blank the cursor's row from column @from up to, but not including, @to. */
void st7066u_vt100_erase(struct st7066u_vt100 *vt, int from, int to);

/* For these two, @how is the parameter of EL or ED: 0 from the cursor, 1 up to it, 2 all. */
void st7066u_vt100_erase_in_line(struct st7066u_vt100 *vt, int how);
void st7066u_vt100_erase_in_display(struct st7066u_vt100 *vt, int how);

/* Delete @n rows at the cursor, or insert rows if @n is negative. */
void st7066u_vt100_delete_lines(struct st7066u_vt100 *vt, int n);

/* Set the scrolling region. @top and @bottom count from 1, and a @bottom of 0 is the last row. */
void st7066u_vt100_set_region(struct st7066u_vt100 *vt, int top, int bottom);

void st7066u_vt100_save(struct st7066u_vt100 *vt);
void st7066u_vt100_restore(struct st7066u_vt100 *vt);

/* Add the combining @mark to the letter before the cursor, if there is such an accented letter. */
void st7066u_vt100_combine(struct st7066u_vt100 *vt, u32 mark);

/* Store @cell at the cursor and advance, wrapping first if a wrap is due. */
void st7066u_vt100_put(struct st7066u_vt100 *vt, u32 cell);

/* Print the last cell @n more times. */
void st7066u_vt100_repeat(struct st7066u_vt100 *vt, int n);

#endif
