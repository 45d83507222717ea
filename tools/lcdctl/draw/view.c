// SPDX-License-Identifier: GPL-2.0
/* Keeping rows of text on the panel: the one loop that draws, scrolls and waits. */

#include <stdlib.h>
#include <unistd.h>

#include "view.h"

#define SCROLL_GAP	4
#define SCROLL_MS	350	/* any faster, and the liquid crystal smears */
#define REST_STEPS	4

static bool is_live(const struct view *v)
{
	return v->scrolls || v->canvas.args->follow;
}

/* A still text with no place has the whole screen, and the shared modes. */
static bool has_screen(const struct view *v)
{
	return !is_live(v) && !v->canvas.placed;
}

/* A row chases its own tail, so a lap ends where it began. */
static int lap_of(const struct view *v, const struct view_row *row)
{
	int lap = text_cells(row->text) + SCROLL_GAP;

	return lap < v->canvas.cols ? v->canvas.cols : lap;
}

static void plan_step(struct view *v, struct view_row *row, double now)
{
	int steps = row->at ? 1 : REST_STEPS;

	row->step_us = now + 1e3 * steps * or_default(v->canvas.args->interval, SCROLL_MS);
}

static void forget_from(struct view *v, int y)
{
	for (; y < MAX_ROWS; y++) {
		free(v->row[y].text);
		v->row[y] = (struct view_row) { };
	}
}

void view_begin(struct view *v, int y)
{
	/* It is an ordinary screen, and so is blank when it comes up. */
	if (!canvas_is_up(&v->canvas)) {
		forget_from(v, y);
		v->changed = true;
	}

	/* What runs for this long cannot have the shared cursor. */
	if (is_live(v) && !v->canvas.mode && v->canvas.lcd->vt100)
		v->canvas.mode = OWN_CURSOR;
	canvas_begin(&v->canvas);
}

void view_set(struct view *v, int y, const wchar_t *text)
{
	struct view_row *row = &v->row[y];
	bool fits = text_cells(text) <= v->canvas.cols;

	if (row->text && !wcscmp(row->text, text))
		return;

	free(row->text);
	*row = (struct view_row) { must_have(wcsdup(text)) };
	if (v->scrolls && (!fits || (v->ticker && !v->follows)))
		plan_step(v, row, now_us());
	v->cut |= !fits && !v->scrolls;
	v->changed = true;
}

int view_set_page(struct view *v, const struct rows *rows, size_t first, bool paged)
{
	int y = 0;

	for (size_t i = first; i < rows->n && y < v->canvas.rows; i++) {
		view_set(v, y++, rows->row[i].text);
		if (paged && rows->row[i].ends_page)
			break;
	}
	return y;
}

void view_blank_from(struct view *v, int y)
{
	if (has_screen(v)) {
		forget_from(v, y);
		v->wipe = true;
		v->changed = true;
		return;
	}
	for (; y < v->canvas.rows; y++)
		view_set(v, y, L"");
}

/* From its cell @first on. */
static void put_row(struct view *v, int y, int first)
{
	const struct view_row *row = &v->row[y];
	const struct canvas *c = &v->canvas;
	int at = row->at + first - text_indent(row->text, c->cols, c->args->align);
	int cells = c->cols - first, ahead = row->at ? least(lap_of(v, row) - at, cells) : cells;

	lcd_go(c->lcd, c->row + y, c->col + first);
	text_put(c->lcd, row->text, at, ahead);
	text_put(c->lcd, row->text, 0, cells - ahead);
}

void view_draw(struct view *v)
{
	struct lcd *lcd = v->canvas.lcd;

	if (!v->changed || !canvas_is_up(&v->canvas))
		return;

	/* Undo what another program may have left on: line drawing, insert and origin modes. */
	if (has_screen(v))
		fprintf(lcd->out, "%s%s", lcd->vt100 ? "\033(B\017\033[4l\033[?6l" : "",
			v->wipe ? "\f" : "");
	for (int y = 0; y < MAX_ROWS; y++)
		if (v->row[y].text)
			put_row(v, y, 0);
	v->changed = false;
	v->wipe = false;

	/* A display that runs for days must outlast a panel that is away for a moment. */
	lcd_send(lcd);
	if (v->follows)
		fsync(lcd->fd);
	else
		lcd_sync(lcd);
}

static void step(struct view *v)
{
	int laps = canvas_laps(&v->canvas);
	double now = now_us();

	for (struct view_row *row = v->row; row < v->row + MAX_ROWS; row++) {
		if (!row->step_us || row->step_us > now)
			continue;

		row->at = (row->at + 1) % lap_of(v, row);
		plan_step(v, row, now);
		if (!row->at && laps && !v->follows && ++row->laps == laps)
			row->step_us = 0;
		v->changed = true;
	}
}

/* When there is next something to do, or 0. */
static double next_due(const struct view *v)
{
	double due = v->feed ? v->due_us : 0;

	for (int y = 0; y < MAX_ROWS && canvas_is_up(&v->canvas); y++)
		if (v->row[y].step_us && (!due || v->row[y].step_us < due))
			due = v->row[y].step_us;
	return due;
}

/* Writing the last cell again leaves the shared cursor where drawing with it would have. */
static void give_cursor_back(struct view *v)
{
	int y = MAX_ROWS - 1;

	while (y && (!v->row[y].text || !v->row[y].text[0]))
		y--;
	canvas_end(&v->canvas);
	if (v->row[y].text)
		put_row(v, y, v->canvas.cols - 1);
}

void view_run(struct view *v)
{
	struct canvas *c = &v->canvas;

	for (;;) {
		double due = next_due(v);

		view_draw(v);
		if (!v->follows && (!due || !canvas_is_up(c)))
			break;

		canvas_wait(c, v->feed ? v->input : NULL, due ? ms_until(due) : -1);
		if (v->feed)
			v->feed(v);
		step(v);
	}

	if (c->mode == OWN_CURSOR && !c->args->keep_cursor)
		give_cursor_back(v);
	canvas_close(c);
	forget_from(v, 0);
}
