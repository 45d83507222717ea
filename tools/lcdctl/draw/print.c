// SPDX-License-Identifier: GPL-2.0
/* The print command. */

#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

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
	if (!text_put_aligned(lcd, text, room, args->align))
		warnx("the text is cut to %d characters; 'lcdctl scroll' shows it all", room);

	/* In the charlcd dialect, whatever came after a full row would be dropped. */
	if (!placed || (!lcd->vt100 && args->col < 0))
		fputc('\n', lcd->out);
	free(text);
}
