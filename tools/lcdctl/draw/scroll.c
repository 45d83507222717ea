// SPDX-License-Identifier: GPL-2.0
/* The scroll command: text that runs through a row, and may follow standard input. */

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lcdctl.h"

#define SCROLL_GAP	4
#define SCROLL_MS	350	/* any faster, and the liquid crystal smears */
#define LINE_MAX_BYTES	4096

/* The text chases its own tail. A lap ends where it began. */
struct ticker {
	wchar_t *text;
	int lap, at;
};

/* Standard input, and the line that it is in the midst of. */
struct input {
	char line[LINE_MAX_BYTES + 1];
	size_t len;
	bool ended;
};

static void ticker_set(struct ticker *t, const struct lcd *lcd, wchar_t *text)
{
	free(t->text);
	*t = (struct ticker) { text, text_cells(text) + SCROLL_GAP };
	if (t->lap < lcd->cols)
		t->lap = lcd->cols;
}

static void ticker_draw(const struct ticker *t, struct lcd *lcd, const struct args *args)
{
	int ahead = t->lap - t->at < lcd->cols ? t->lap - t->at : lcd->cols;

	lcd_go(lcd, or_default(args->row, 1), 1);
	text_put(lcd, t->text, t->at, ahead);
	text_put(lcd, t->text, 0, lcd->cols - ahead);
	lcd_sync(lcd);
}

static void ticker_step(struct ticker *t, struct lcd *lcd, const struct args *args)
{
	t->at = (t->at + 1) % t->lap;
	ticker_draw(t, lcd, args);
}

static void run_laps(struct ticker *t, struct lcd *lcd, const struct args *args)
{
	int times = or_default(args->count, 1);

	for (int laps = 0; !times || laps < times; laps += times && !t->at) {
		nap(or_default(args->interval, SCROLL_MS));
		ticker_step(t, lcd, args);
	}
}

/* One bad title must not end a ticker that runs for days. */
static wchar_t *take_line(struct input *in)
{
	wchar_t *text = must_have(calloc(in->len + 1, sizeof(*text)));
	size_t n = 0;

	for (size_t at = 0, len; at < in->len; at += len) {
		len = mbrtowc(&text[n], in->line + at, in->len - at, &(mbstate_t) { });
		if (!len || len > in->len - at) {
			text[n] = '?';
			len = 1;
		}
		n++;
	}
	if (in->len == LINE_MAX_BYTES)
		warnx("a line is cut to %d bytes", LINE_MAX_BYTES);
	in->len = 0;

	text_clean(text);
	for (n = wcslen(text); n && text[n - 1] == ' '; n--)
		text[n - 1] = 0;
	return text;
}

/* Read what is there, and return the last whole line of it, or NULL. */
static wchar_t *read_input(struct input *in)
{
	char bytes[LINE_MAX_BYTES];
	ssize_t n = read(STDIN_FILENO, bytes, sizeof(bytes));
	wchar_t *text = NULL;

	if (n < 0)
		err(STATUS_BAD_INPUT, "standard input");
	in->ended = !n;

	for (ssize_t i = 0; i < n; i++) {
		if (bytes[i] == '\n') {
			free(text);
			text = take_line(in);
		} else if (in->len < LINE_MAX_BYTES) {
			in->line[in->len++] = bytes[i];
		}
	}
	return in->ended && in->len ? take_line(in) : text;
}

/* Rounded up, so that a wait does not end just short of it. */
static int ms_until(double us)
{
	double left = us - now_us();

	return left > 0 ? (int)(left / 1e3) + 1 : 0;
}

static void follow(struct ticker *t, struct lcd *lcd, const struct args *args)
{
	double interval_us = or_default(args->interval, SCROLL_MS) * 1e3, step_at = 0;
	struct pollfd more = { .fd = STDIN_FILENO, .events = POLLIN };
	struct input in = { };
	bool moving = false;

	while (!in.ended) {
		int ready = poll(&more, 1, moving ? ms_until(step_at) : -1);
		wchar_t *text = ready > 0 ? read_input(&in) : NULL;

		/* Players repeat the title; that neither starts it again nor holds it up. */
		if (text && t->text && !wcscmp(text, t->text)) {
			free(text);
			text = NULL;
		}

		if (text) {
			ticker_set(t, lcd, text);
			ticker_draw(t, lcd, args);
			moving = text_cells(text) > lcd->cols;
			step_at = now_us() + interval_us;
		} else if (moving && !ms_until(step_at)) {
			ticker_step(t, lcd, args);
			step_at = now_us() + interval_us;
		}
	}
	if (moving)
		run_laps(t, lcd, args);
}

void cmd_scroll(struct lcd *lcd, const struct args *args)
{
	struct ticker t = { };

	if (args->follow == !!args->n)
		errx(STATUS_USAGE, "give either the text or --follow");

	if (args->follow) {
		follow(&t, lcd, args);
	} else {
		ticker_set(&t, lcd, text_from_words(args->n, args->word));
		ticker_draw(&t, lcd, args);
		run_laps(&t, lcd, args);
	}
	free(t.text);
}
