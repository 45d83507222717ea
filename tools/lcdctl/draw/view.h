/* SPDX-License-Identifier: GPL-2.0 */
/* What show and scroll share: layout.c cuts text into rows, and view.c keeps them on the panel. */
#ifndef LCDCTL_VIEW_H
#define LCDCTL_VIEW_H

#include "canvas.h"

#define TICKER_ADVICE	"give either the text or --follow"

/* Text, laid out. A form feed ends a row's page. */
struct rows {
	struct row {
		wchar_t *text;
		bool ends_page;
	} *row;
	size_t n, room;
};

/* With no @wrap, a line is a row, however long. Blank rows at the end of a text are left out. */
struct rows lay_out_line(const wchar_t *line, int cols, bool wrap);
struct rows lay_out(const wchar_t *text, int cols, bool wrap);
void rows_free(struct rows *rows);

/**
 * struct view - the rows of a canvas
 * @canvas: where they are
 * @ticker: it is the one row of the scroll command
 * @scrolls: rows that are too long move
 * @follows: more text may come, so neither laps nor --for end it yet
 * @feed: sets the rows, whenever @input has more or it is @due_us; NULL once it is done
 * @source: for @feed
 * @input: or NULL
 * @due_us: or 0
 * @cut: something did not fit
 * @changed: a row is not as it was last drawn
 * @wipe: the screen is to be cleared first
 * @row: each one's text, or NULL to leave it; how far it has moved, and when it next does
 */
struct view {
	struct canvas canvas;
	bool ticker, scrolls, follows;
	void (*feed)(struct view *v);
	void *source;
	struct reader *input;
	double due_us;
	bool cut, changed, wipe;
	struct view_row {
		wchar_t *text;
		int at, laps;
		double step_us;
	} row[MAX_ROWS];
};

/* Bring it up, from row @y on anew. The time of --for starts again. */
void view_begin(struct view *v, int y);
void view_set(struct view *v, int y, const wchar_t *text);
void view_blank_from(struct view *v, int y);
void view_draw(struct view *v);

/* Set the rows from @first on, up to the end of a page if @paged. Returns how many. */
int view_set_page(struct view *v, const struct rows *rows, size_t first, bool paged);

/* Feed, scroll and draw until there is no more to do; then close the canvas. */
void view_run(struct view *v);

/* follow.c. Run @v from a pipe or, with a @path, from that. Returns false if a line was bad. */
bool follow(struct view *v, const char *path);

#endif
