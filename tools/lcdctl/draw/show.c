// SPDX-License-Identifier: GPL-2.0
/* The commands show and scroll: a text as it stands, in pages or moving. */

#include <stdlib.h>
#include <unistd.h>

#include "view.h"

#define PAGE_MS		3000

/* A pipe's text is shown when it pauses. One that stays open is taken to have more screens. */
#define PAUSE_MS	100
#define OPEN_US		1e6
#define PEEK_CHARS	4096

/* Stands for another program's clear-screen sequence, until it is known what that means. */
#define CLEAR		'\v'

struct show {
	const char *path;
	struct rows rows;
	size_t next;
	int laps;
	bool open, stale;
};

/* If the text has @screens, a clear ends one. Otherwise it is dropped. This frees @text. */
static struct rows lay_out_screens(const struct view *v, wchar_t *text, bool screens)
{
	const struct args *args = v->canvas.args;
	wchar_t *to = text;
	struct rows rows;

	for (const wchar_t *at = text; *at; at++)
		if (*at != CLEAR || screens)
			*to++ = *at == CLEAR ? '\f' : *at;
	*to = 0;

	rows = lay_out(text, v->canvas.cols, args->wrap || args->page);
	free(text);
	return rows;
}

/* Show what has come of the first screen. Returns whether that is all of it. */
static bool peek(struct view *v, const struct reader *r, bool open)
{
	wchar_t *text = reader_rest(r);
	size_t len = wcsnlen(text, PEEK_CHARS);
	struct rows rows;
	bool whole;
	int reach;

	/* Until the input has stayed open, the rest of the line and of the screen may be near. */
	while (!open && len && !wcschr(L"\n\f\v", text[len - 1]))
		len--;
	text[len] = 0;

	rows = lay_out_screens(v, text, true);
	reach = view_set_page(v, &rows, 0, true);
	whole = reach < rows.n || (reach && rows.row[reach - 1].ends_page);

	/* The time of --for is not spent on a part. */
	if (v->canvas.mode != OWN_SCREEN || (open && whole)) {
		view_begin(v, reach);
		if (open)
			view_blank_from(v, reach);
		view_draw(v);
	}
	rows_free(&rows);
	return whole;
}

static void await_end(struct view *v, struct show *s, struct reader *r)
{
	double began = 0;
	size_t shown = 0;
	bool done = false;

	while (reader_wants_more(r, v->canvas.args->page) && !r->bad) {
		size_t had = r->total;
		bool idle = done || (s->open && shown == had), opens;

		if (is_file(s->path) || !had)
			reader_fill(r);
		else
			canvas_wait(&v->canvas, r, idle ? -1 : PAUSE_MS);
		began = began ?: now_us();
		if (is_file(s->path) || r->ended || r->bad || done)
			continue;

		opens = !s->open && now_us() - began > OPEN_US;
		if (opens)
			warnx("the input is still open; --follow shows each new screen");
		s->open |= opens;
		if (opens || (r->total == had && shown != had)) {
			done = peek(v, r, s->open) && s->open;
			shown = r->total;
		}
	}
}

/* Returns false, and no rows, if the text cannot be used. */
static bool load(struct view *v, struct show *s, struct rows *rows)
{
	struct reader r;

	*rows = (struct rows) { };
	if (!reader_open(&r, s->path, v->canvas.args->encoding))
		return false;

	r.sieve.clear = CLEAR;
	await_end(v, s, &r);
	if (!r.bad)
		*rows = lay_out_screens(v, reader_rest(&r), s->open);
	reader_close(&r);
	return !r.bad;
}

/* The file may be in the midst of being written, so it has one lap's grace. */
static void reload(struct view *v, struct show *s)
{
	struct rows fresh;

	load(v, s, &fresh);
	s->stale = !fresh.n && !s->stale;
	rows_free(s->stale ? &fresh : &s->rows);
	if (!s->stale)
		s->rows = fresh;
}

/* No page starts with a blank row, and the last one stays. */
static void turn_page(struct view *v)
{
	struct show *s = v->source;
	int reach;

	if (s->next == s->rows.n) {
		if (is_file(s->path))
			reload(v, s);
		s->next = 0;
		s->laps -= s->laps > 0;
	}
	while (s->next < s->rows.n && !s->rows.row[s->next].text[0])
		s->next++;

	reach = view_set_page(v, &s->rows, s->next, true);
	view_blank_from(v, reach);
	v->changed = true;
	view_draw(v);
	s->next += reach;
	v->due_us = now_us() + 1e3 * or_default(v->canvas.args->interval, PAGE_MS);
	v->feed = s->next == s->rows.n && s->laps == 1 ? NULL : turn_page;
}

static void put_still(struct view *v, const struct show *s)
{
	const struct canvas *c = &v->canvas;
	int reach = view_set_page(v, &s->rows, 0, s->open);

	view_blank_from(v, reach);
	if (v->cut || (reach < s->rows.n && !s->open))
		warnx("the text is cut to %s%d rows of %d; --page shows it all",
		      c->placed ? "" : "the panel's ", c->rows, c->cols);
}

void cmd_show(struct lcd *lcd, const struct args *args)
{
	struct show s = { args->n ? args->word[0] : NULL };
	struct view v = { canvas_open(lcd, args), .scrolls = args->scroll, .source = &s };

	if (!args->page && !args->scroll && (args->interval >= 0 || args->count >= 0))
		errx(STATUS_USAGE, "--interval and --count go only with --page or --scroll");
	if (args->page && (args->scroll || args->follow))
		errx(STATUS_USAGE, "--page goes with neither --scroll nor --follow");

	if (args->follow) {
		if (follow(&v, s.path))
			return;
		lcd_close(lcd);
		exit(STATUS_BAD_INPUT);
	}
	if (!load(&v, &s, &s.rows))
		exit(STATUS_BAD_INPUT);

	view_begin(&v, 0);
	s.laps = canvas_laps(&v.canvas);
	if (args->page && s.rows.n)
		turn_page(&v);
	else
		put_still(&v, &s);
	view_run(&v);
	rows_free(&s.rows);
}

void cmd_scroll(struct lcd *lcd, const struct args *args)
{
	struct view v = { canvas_open(lcd, args), .ticker = true, .scrolls = true };
	wchar_t *text;

	if (args->n ? args->follow : !args->follow && isatty(STDIN_FILENO))
		errx(STATUS_USAGE, TICKER_ADVICE);

	v.canvas.rows = 1;
	if (!args->n) {
		follow(&v, NULL);
		return;
	}

	text = read_words(args->n, args->word, args->encoding);
	view_begin(&v, 0);
	view_set(&v, 0, text);
	free(text);
	view_run(&v);
}
