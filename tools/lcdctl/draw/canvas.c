// SPDX-License-Identifier: GPL-2.0
/* Sharing the panel: a command's cells, its own cursor or screen, and its waits. */

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "canvas.h"

int ms_until(double us)
{
	double left = us - now_us();

	return left > 0 ? (int)(left / 1e3) + 1 : 0;
}

struct canvas canvas_open(struct lcd *lcd, const struct args *args)
{
	struct canvas c = { lcd, args, or_default(args->row, 1), or_default(args->col, 1) };
	int room = lcd->cols - c.col + 1;

	c.rows = lcd->rows - c.row + 1;
	c.cols = or_default(args->width, room);
	c.placed = args->row > 0 || args->col > 0 || args->width > 0;
	if (c.cols > room)
		errx(STATUS_USAGE, "a width of %d does not fit: there is room for %d cells",
		     c.cols, room);

	if (args->for_ms >= 0)
		c.mode = OWN_SCREEN;
	else if (args->keep_cursor)
		c.mode = OWN_CURSOR;
	if (c.mode && !lcd->vt100)
		errx(STATUS_BAD_INPUT, "the charlcd dialect cannot do --%s.\n" VT100_ADVICE,
		     c.mode == OWN_SCREEN ? "for" : "keep-cursor", lcd->sysfs);
	return c;
}

void canvas_need_slots(const struct canvas *c, int shapes)
{
	long taken = strtol(lcd_attribute(c->lcd, "glyphs"), NULL, 10);
	const char *rom;

	if (!taken || c->mode == OWN_SCREEN)
		return;

	/* Only these ROMs have the full block. */
	rom = lcd_attribute(c->lcd, "rom");
	shapes += strcmp(rom, "0a") != 0 && strcmp(rom, "0t") != 0;
	if (taken + shapes > GLYPH_SLOTS)
		warnx("user glyphs have %ld of the %d slots, so letters may stand in for blocks.\n"
		      "'lcdctl clear --reset' frees them.", taken, GLYPH_SLOTS);
}

static void set_mode(struct canvas *c, bool on)
{
	if (c->mode && c->in_mode != on) {
		fprintf(c->lcd->out, "\033[?%d%c", c->mode, on ? 'h' : 'l');
		c->in_mode = on;
	}
}

void canvas_begin(struct canvas *c)
{
	set_mode(c, true);
	c->until_us = now_us() + c->args->for_ms * 1e3;
}

void canvas_end(struct canvas *c)
{
	set_mode(c, false);
}

static bool is_on_top(const struct canvas *c)
{
	return c->mode == OWN_SCREEN && c->in_mode;
}

bool canvas_is_up(const struct canvas *c)
{
	return c->mode != OWN_SCREEN || c->in_mode;
}

void canvas_wait(struct canvas *c, struct reader *input, int ms)
{
	struct pollfd more = { .fd = input ? input->fd : -1, .events = POLLIN };

	lcd_send(c->lcd);
	if (is_on_top(c))
		ms = ms < 0 ? ms_until(c->until_us) : least(ms, ms_until(c->until_us));

	/* poll() may sleep a thousandth too long, which a long time would show. */
	if (!input)
		nap(ms);
	else if (poll(&more, 1, ms) > 0)
		reader_fill(input);

	if (is_on_top(c) && !ms_until(c->until_us))
		canvas_end(c);
}

void canvas_close(struct canvas *c)
{
	if (is_on_top(c))
		lcd_sync(c->lcd);
	while (is_on_top(c))
		canvas_wait(c, NULL, -1);
}

int canvas_laps(const struct canvas *c)
{
	return or_default(c->args->count, c->mode != OWN_SCREEN);
}

/* One bad line must not end a display that runs for days. */
static enum status draw_lines(struct canvas *c, bool (*draw)(struct canvas *, wchar_t *, void *),
			      void *data)
{
	struct reader input;
	bool good = true;
	wchar_t *line;

	if (isatty(STDIN_FILENO))
		warnx("no text was given, so type it; Ctrl-D ends it");

	reader_open(&input, NULL, c->args->encoding);
	while (!input.ended) {
		canvas_wait(c, &input, -1);
		while ((line = reader_line(&input))) {
			good &= draw(c, line, data);
			lcd_send(c->lcd);
			free(line);
		}
	}
	reader_close(&input);

	if (!input.total)
		errx(STATUS_USAGE, "give the text, as an argument or on standard input");
	return good && !input.bad ? STATUS_OK : STATUS_BAD_INPUT;
}

void canvas_draw_each(struct canvas *c, bool (*draw)(struct canvas *, wchar_t *, void *),
		      void *data)
{
	const struct args *args = c->args;
	enum status status;

	if (args->n) {
		wchar_t *text = read_words(args->n, args->word, args->encoding);

		status = draw(c, text, data) ? STATUS_OK : STATUS_USAGE;
		free(text);
	} else {
		status = draw_lines(c, draw, data);
	}

	canvas_close(c);
	if (status) {
		lcd_close(c->lcd);
		exit(status);
	}
}
