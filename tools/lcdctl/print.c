// SPDX-License-Identifier: GPL-2.0
/* The commands that show text: print, show and scroll. */

#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define TAB_STOP	8
#define SCROLL_GAP	4
#define SCROLL_MS	350	/* any faster, and the liquid crystal smears */

/* Fill @room cells with @text; returns false if it had to be cut. */
static bool put_aligned(struct lcd *lcd, const wchar_t *text, int room, enum align align)
{
	int spare = room - text_cells(text), indent = 0;

	if (spare > 0 && align >= ALIGN_CENTER)
		indent = align == ALIGN_CENTER ? spare / 2 : spare;
	fprintf(lcd->out, "%*s", indent, "");
	text_put(lcd, text, 0, room - indent);
	return spare >= 0;
}

/* Up to @max digits in @base from *@s, or -1 if there are none. */
static int take_digits(const char **s, int base, size_t max)
{
	char digits[4] = { };
	char *end;
	long value;

	memcpy(digits, *s, strnlen(*s, max));
	digits[strspn(digits, "0123456789abcdefABCDEF")] = 0;
	value = strtol(digits, &end, base);
	*s += end - digits;
	return end == digits ? -1 : (int)value;
}

static void put_unescaped(struct lcd *lcd, const char *s)
{
	static const char names[] = "abefnrtv\\", bytes[] = "\a\b\033\f\n\r\t\v\\";

	while (*s) {
		const char *escape = s, *name;
		int byte = (unsigned char)*s++;

		if (byte == '\\') {
			name = *s ? strchr(names, *s) : NULL;
			if (name || *s == 'x')
				s++;
			if (name)
				byte = (unsigned char)bytes[name - names];
			else
				byte = escape[1] == 'x' ? take_digits(&s, 16, 2) :
							  take_digits(&s, 8, 3);
		}
		if (byte < 0 || byte > 0xff)
			errx(STATUS_USAGE, "bad escape at '%.4s'; use \\e \\n \\xHH \\NNN or \\\\",
			     escape);
		fputc(byte, lcd->out);
	}
}

void cmd_print(struct lcd *lcd, const struct args *args)
{
	bool placed = args->row > 0 || args->col > 0;
	int room = lcd->cols - or_default(args->col, 1) + 1;
	wchar_t *text;

	lcd_go(lcd, args->row, args->align ? or_default(args->col, 1) : args->col);

	if (args->escapes) {
		if (args->align)
			errx(STATUS_USAGE, "text with --escapes cannot be aligned");
		for (int i = 0; i < args->n; i++) {
			fputs(i ? " " : "", lcd->out);
			put_unescaped(lcd, args->word[i]);
		}
		return;
	}

	text = text_from_words(args->n, args->word);

	/* A plain line runs on into the next rows, if the dialect lets it. */
	if (!args->align && !placed && lcd->vt100)
		room *= lcd->rows;
	if (!args->align && (!placed || args->col > 0) && text_cells(text) < room)
		room = text_cells(text);
	if (!put_aligned(lcd, text, room, args->align))
		warnx("the text is cut to %d characters; 'lcdctl scroll' shows it all", room);

	/* In the charlcd dialect, whatever came after a full row would be dropped. */
	if (!placed || (!lcd->vt100 && args->col < 0))
		fputc('\n', lcd->out);
	free(text);
}

/* A copy of @line with its tabs spread, its controls cleaned and no blanks at the end. */
static wchar_t *tidy(const wchar_t *line)
{
	wchar_t *text = must_have(calloc(wcslen(line) * TAB_STOP + 1, sizeof(*text)));
	size_t len = 0;
	int cells = 0;

	for (; *line; line++) {
		wchar_t one[2] = { *line };

		text_clean(one);
		if (!one[0])
			continue;
		do {
			text[len++] = one[0];
			cells += text_cells(one);
		} while (*line == '\t' && cells % TAB_STOP);
	}
	while (len && text[len - 1] == ' ')
		text[--len] = 0;
	return text;
}

void cmd_show(struct lcd *lcd, const struct args *args)
{
	wchar_t *file = file_read(args->n ? args->word[0] : NULL, args->encoding);
	wchar_t *rest = file, *line;
	bool fits = true;

	/* Undo what another program may have left on: line drawing, insert and origin modes. */
	fputs(lcd->vt100 ? "\033(B\017\033[4l\033[?6l\f" : "\f", lcd->out);
	for (int row = 1; (line = file_line(&rest)); row++) {
		wchar_t *text = tidy(line);

		if (row <= lcd->rows) {
			lcd_go(lcd, row, 1);
			fits &= put_aligned(lcd, text, lcd->cols, args->align);
		} else {
			fits &= !text[0];
		}
		free(text);
	}
	if (!fits)
		warnx("the text is cut to the panel's %d rows of %d", lcd->rows, lcd->cols);
	free(file);
}

void cmd_scroll(struct lcd *lcd, const struct args *args)
{
	wchar_t *text = text_from_words(args->n, args->word);
	int times = or_default(args->count, 1);
	int lap = text_cells(text) + SCROLL_GAP;

	if (lap < lcd->cols)
		lap = lcd->cols;

	/* The text chases its own tail, and stops where it began. */
	for (int at = 0, laps = 0;; laps += times && !at) {
		int ahead = lap - at < lcd->cols ? lap - at : lcd->cols;

		lcd_go(lcd, or_default(args->row, 1), 1);
		text_put(lcd, text, at, ahead);
		text_put(lcd, text, 0, lcd->cols - ahead);
		lcd_sync(lcd);
		if (times && laps == times)
			break;
		nap(or_default(args->interval, SCROLL_MS));
		at = (at + 1) % lap;
	}
	free(text);
}
