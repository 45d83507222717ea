// SPDX-License-Identifier: GPL-2.0
/* The scroll command: text that runs through a row, and may follow standard input. */

#include <stdlib.h>
#include <unistd.h>

#include "canvas.h"

#define SCROLL_GAP	4
#define SCROLL_MS	350	/* any faster, and the liquid crystal smears */
#define TEXT_ADVICE	"give either the text or --follow"

/* The text chases its own tail. A lap ends where it began. */
struct ticker {
	struct canvas canvas;
	int interval;
	wchar_t *text;
	int lap, at;
};

/* Draw the canvas from its cell @first on. */
static void ticker_draw(struct ticker *t, int first)
{
	const struct canvas *c = &t->canvas;
	int at = (t->at + first) % t->lap, cells = c->cols - first;
	int ahead = least(t->lap - at, cells);

	lcd_go(c->lcd, c->row, c->col + first);
	text_put(c->lcd, t->text, at, ahead);
	text_put(c->lcd, t->text, 0, cells - ahead);
	lcd_sync(c->lcd);
}

static void ticker_start(struct ticker *t, wchar_t *text)
{
	free(t->text);
	t->text = text;
	t->at = 0;
	t->lap = text_cells(text) + SCROLL_GAP;
	if (t->lap < t->canvas.cols)
		t->lap = t->canvas.cols;

	canvas_begin(&t->canvas);
	ticker_draw(t, 0);
}

static void ticker_step(struct ticker *t)
{
	t->at = (t->at + 1) % t->lap;
	ticker_draw(t, 0);
}

static void run_laps(struct ticker *t)
{
	int times = canvas_laps(&t->canvas);

	for (int laps = 0; !times || laps < times; laps += times && !t->at) {
		if (!canvas_wait(&t->canvas, NULL, t->interval))
			return;
		ticker_step(t);
	}
}

/* Players repeat the title; that neither starts it again nor holds it up. */
static wchar_t *new_title(const struct ticker *t, struct reader *input)
{
	wchar_t *title = NULL, *line;

	while ((line = reader_line(input))) {
		free(title);
		title = line;
		text_trim(title);
	}
	if (title && t->text && !wcscmp(title, t->text)) {
		free(title);
		return NULL;
	}
	return title;
}

static void follow(struct ticker *t)
{
	struct canvas *c = &t->canvas;
	struct reader input;
	bool moving = false;
	double step_at = 0;

	reader_open(&input, NULL, c->args->encoding);
	while (!input.ended) {
		wchar_t *title;

		moving &= canvas_wait(c, &input, moving ? ms_until(step_at) : -1);
		title = new_title(t, &input);
		if (title) {
			ticker_start(t, title);
			moving = text_cells(title) > c->cols;
			step_at = now_us() + t->interval * 1e3;
		} else if (moving && !ms_until(step_at)) {
			ticker_step(t);
			step_at = now_us() + t->interval * 1e3;
		}
	}
	reader_close(&input);
	if (moving)
		run_laps(t);
}

void cmd_scroll(struct lcd *lcd, const struct args *args)
{
	struct ticker t = { canvas_open(lcd, args), or_default(args->interval, SCROLL_MS) };
	bool borrowed = !t.canvas.mode && lcd->vt100;

	if (args->n ? args->follow : !args->follow && isatty(STDIN_FILENO))
		errx(STATUS_USAGE, TEXT_ADVICE);

	/* It runs for too long to have the shared cursor, even if that is to end up here. */
	if (borrowed)
		t.canvas.mode = OWN_CURSOR;

	if (args->n) {
		ticker_start(&t, read_words(args->n, args->word, args->encoding));
		run_laps(&t);
	} else {
		follow(&t);
	}
	if (!t.text && !args->follow)
		errx(STATUS_USAGE, TEXT_ADVICE);

	if (borrowed && t.text) {
		canvas_end(&t.canvas);
		ticker_draw(&t, t.canvas.cols - 1);
	}
	canvas_close(&t.canvas);
	free(t.text);
}
