// SPDX-License-Identifier: GPL-2.0
/* The vt100 dialect's cursor moves and edits. They always keep the cursor on the screen. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "accents.h"
#include "vt100-edit.h"

/* The parameter of Erase in Line and Erase in Display. */
#define ERASE_FROM_CURSOR	0
#define ERASE_TO_CURSOR		1
#define ERASE_ALL		2

void st7066u_vt100_set_column(struct st7066u_vt100 *vt, int x)
{
	vt->screen->modes.x = clamp(x, 0, vt->screen->geo.cols - 1);
	vt->pen.wrap_due = false;
	vt->joining = false;
}

void st7066u_vt100_move_to(struct st7066u_vt100 *vt, int x, int y)
{
	if (vt->pen.origin)
		y = clamp(y, vt->top, vt->bottom);
	vt->screen->modes.y = clamp(y, 0, vt->screen->geo.rows - 1);
	vt->feed_held = false;
	st7066u_vt100_set_column(vt, x);
}

void st7066u_vt100_address(struct st7066u_vt100 *vt, int x, int y)
{
	st7066u_vt100_move_to(vt, x, vt->pen.origin ? vt->top + y : y);
}

void st7066u_vt100_scroll(struct st7066u_vt100 *vt, int n)
{
	st7066u_screen_scroll(vt->screen, vt->top, vt->bottom, n);
}

void st7066u_vt100_do_held_feed(struct st7066u_vt100 *vt)
{
	if (vt->feed_held)
		st7066u_vt100_scroll(vt, 1);
	vt->feed_held = false;
}

void st7066u_vt100_move_by(struct st7066u_vt100 *vt, int n)
{
	struct st7066u_modes *m = &vt->screen->modes;
	int y = m->y + n;

	st7066u_vt100_do_held_feed(vt);
	if (m->y >= vt->top)
		y = max(y, vt->top);
	if (m->y <= vt->bottom)
		y = min(y, vt->bottom);
	st7066u_vt100_move_to(vt, m->x, y);
}

void st7066u_vt100_index(struct st7066u_vt100 *vt, int n)
{
	bool at_margin = vt->screen->modes.y == (n > 0 ? vt->bottom : vt->top);

	st7066u_vt100_move_by(vt, n);
	if (at_margin)
		st7066u_vt100_scroll(vt, n);
}

void st7066u_vt100_line_feed(struct st7066u_vt100 *vt, bool newline)
{
	if (newline)
		st7066u_vt100_set_column(vt, 0);

	if (newline && vt->screen->modes.y == vt->bottom) {
		st7066u_vt100_do_held_feed(vt);
		vt->feed_held = true;
	} else {
		st7066u_vt100_index(vt, 1);
	}
}

void st7066u_vt100_tab(struct st7066u_vt100 *vt, int n)
{
	int step = n > 0 ? 1 : -1;
	int x = vt->screen->modes.x;

	while (n && x + step >= 0 && x + step < vt->screen->geo.cols) {
		x += step;
		if (vt->tabs & BIT_ULL(x))
			n -= step;
	}
	st7066u_vt100_set_column(vt, x);
}

void st7066u_vt100_clear(struct st7066u_vt100 *vt)
{
	st7066u_screen_clear(vt->screen);
	st7066u_vt100_address(vt, 0, 0);
}

void st7066u_vt100_begin_edit(struct st7066u_vt100 *vt)
{
	st7066u_vt100_do_held_feed(vt);
	vt->pen.wrap_due = false;
}

void st7066u_vt100_erase(struct st7066u_vt100 *vt, int from, int to)
{
	st7066u_vt100_begin_edit(vt);
	st7066u_screen_set(vt->screen, vt->screen->modes.y, from, to, ' ');
}

void st7066u_vt100_erase_in_line(struct st7066u_vt100 *vt, int how)
{
	int x = vt->screen->modes.x;

	if (how == ERASE_FROM_CURSOR)
		st7066u_vt100_erase(vt, x, ST7066U_MAX_COLS);
	else if (how == ERASE_TO_CURSOR)
		st7066u_vt100_erase(vt, 0, x + 1);
	else if (how == ERASE_ALL)
		st7066u_vt100_erase(vt, 0, ST7066U_MAX_COLS);
}

void st7066u_vt100_erase_in_display(struct st7066u_vt100 *vt, int how)
{
	struct st7066u_screen *screen = vt->screen;

	if (how == ERASE_ALL)
		st7066u_vt100_clear(vt);
	if (how != ERASE_FROM_CURSOR && how != ERASE_TO_CURSOR)
		return;

	st7066u_vt100_erase_in_line(vt, how);
	for (int y = 0; y < screen->geo.rows; y++)
		if (how == ERASE_FROM_CURSOR ? y > screen->modes.y : y < screen->modes.y)
			st7066u_screen_set(screen, y, 0, ST7066U_MAX_COLS, ' ');
}

void st7066u_vt100_delete_lines(struct st7066u_vt100 *vt, int n)
{
	int y = vt->screen->modes.y;

	if (y < vt->top || y > vt->bottom)
		return;

	st7066u_vt100_do_held_feed(vt);
	st7066u_screen_scroll(vt->screen, y, vt->bottom, n);
	st7066u_vt100_set_column(vt, 0);
}

void st7066u_vt100_set_region(struct st7066u_vt100 *vt, int top, int bottom)
{
	int rows = vt->screen->geo.rows;

	if (!bottom || bottom > rows)
		bottom = rows;
	/* A region needs two rows, unless the panel has only one. */
	if (top >= bottom && !(top == 1 && rows == 1))
		return;

	vt->top = top - 1;
	vt->bottom = bottom - 1;
	st7066u_vt100_address(vt, 0, 0);
}

void st7066u_vt100_save(struct st7066u_vt100 *vt)
{
	st7066u_vt100_do_held_feed(vt);
	vt->saved = vt->pen;
	vt->saved.wrap_due &= vt->autowrap;
	vt->saved_x = vt->screen->modes.x;
	vt->saved_y = vt->screen->modes.y;
}

void st7066u_vt100_restore(struct st7066u_vt100 *vt)
{
	vt->pen = vt->saved;
	st7066u_vt100_move_to(vt, vt->saved_x, vt->saved_y);
	vt->pen.wrap_due = vt->saved.wrap_due;
}

void st7066u_vt100_combine(struct st7066u_vt100 *vt, u32 mark)
{
	struct st7066u_screen *screen = vt->screen;
	int x = screen->modes.x;

	/* The last letter is left of the cursor, unless that letter has filled the row. */
	if (!vt->pen.wrap_due)
		x--;

	if (x >= 0 && !vt->feed_held) {
		u32 *cell = &screen->cell[screen->modes.y][x];

		*cell = st7066u_accent_compose(*cell, mark);
		vt->last = *cell;
	}
}

void st7066u_vt100_put(struct st7066u_vt100 *vt, u32 cell)
{
	struct st7066u_screen *screen = vt->screen;
	struct st7066u_modes *m = &screen->modes;

	st7066u_vt100_do_held_feed(vt);
	if (vt->pen.wrap_due && vt->autowrap) {
		st7066u_vt100_set_column(vt, 0);
		st7066u_vt100_index(vt, 1);
	}
	if (vt->insert)
		st7066u_screen_slide(screen, 1);

	screen->cell[m->y][m->x] = cell;
	vt->last = cell;
	vt->joining = false;
	if (m->x < screen->geo.cols - 1)
		m->x++;
	else
		vt->pen.wrap_due = true;
}

void st7066u_vt100_repeat(struct st7066u_vt100 *vt, int n)
{
	const struct st7066u_geometry *geo = &vt->screen->geo;
	int enough = 2 * geo->rows * geo->cols;

	/*
	 * Bound the work. After two screenfuls, each further whole row leaves the
	 * screen as it was, so only the remainder matters.
	 */
	if (n > enough)
		n = enough + (n - enough) % geo->cols;
	while (vt->last && n--)
		st7066u_vt100_put(vt, vt->last);
}
