// SPDX-License-Identifier: GPL-2.0
/*
 * The commands that draw: glyph, bar and big. The last two use block elements
 * from the driver's font, and so leave the user's glyphs alone.
 */

#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

#define GLYPH_COLS	5
#define GLYPH_ROWS	8

static unsigned char glyph_row(const wchar_t *line, int number)
{
	unsigned char dots = 0;

	for (int x = 0; line[x]; x++) {
		bool dark = wcschr(L"#*Xx1@█", line[x]);

		if (!dark && !wcschr(L". _-0", line[x]))
			errx(STATUS_BAD_INPUT, "line %d, column %d: draw with '#' and '.'",
			     number, x + 1);
		if (line[x] != ' ' && (x >= GLYPH_COLS || number > GLYPH_ROWS))
			errx(STATUS_BAD_INPUT, "line %d: a glyph is at most %d dots by %d",
			     number, GLYPH_COLS, GLYPH_ROWS);
		if (dark)
			dots |= 0x10 >> x;
	}
	return dots;
}

void cmd_glyph(struct lcd *lcd, const struct args *args)
{
	int slot = parse_number("the slot", args->word[0], 0, 7);
	wchar_t *file = file_read(args->n > 1 ? args->word[1] : NULL, args->encoding, false);
	unsigned char rows[GLYPH_ROWS] = { };
	wchar_t *rest = file, *line;

	if (!file[0])
		errx(STATUS_BAD_INPUT, "the drawing is empty");
	for (int y = 0; (line = file_line(&rest)); y++) {
		unsigned char dots = glyph_row(line, y + 1);

		if (y < GLYPH_ROWS)
			rows[y] = dots;
	}
	free(file);

	lcd_define(lcd, slot, rows);
	lcd_go(lcd, args->row, args->col);
	if (args->row > 0 || args->col > 0)
		fputc(slot, lcd->out);
}

void cmd_bar(struct lcd *lcd, const struct args *args)
{
	char *label_word = (char *)(args->label ?: "");
	wchar_t *label = text_from_words(1, &label_word);
	int col = or_default(args->col, 1);
	int room = lcd->cols - col + 1 - text_cells(label);
	int width = or_default(args->width, room), dots;
	wchar_t bar[MAX_COLS + 1] = { };
	double percent = parse_decimal("the value", args->word[0], "%", 100);

	if (width < 1 || width > room)
		errx(STATUS_USAGE, "the bar does not fit: there is room for %d cells",
		     room > 0 ? room : 0);

	dots = (int)((percent * width * GLYPH_COLS + 50) / 100);
	for (int x = 0; dots > 0; dots -= GLYPH_COLS)
		bar[x++] = L" ▏▍▌▊█"[dots < GLYPH_COLS ? dots : GLYPH_COLS];

	lcd_go(lcd, or_default(args->row, 1), col);
	text_put(lcd, label, 0, text_cells(label));
	text_put(lcd, bar, 0, width);
	free(label);
}

#define BIG_CHARS	"0123456789- :.,"

/* Each of BIG_CHARS in turn, set apart by '|'. */
static const wchar_t *const big_in_2_rows[] = {
	L"█▀█|▀█ |〓〓█|〓〓█|█▃█|█〓〓|█〓〓|▀▀█|█〓█|█〓█|▃▃| |•| | |",
	L"█▃█|▃█▃|█▃▃|▃▃█|  █|▃▃█|█▃█|  █|█▃█|▃▃█|  | |•|.|,|",
};

static const wchar_t *const big_in_4_rows[] = {
	L"█▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  | | | | |",
	L"█ █| █ |▄▄█| ▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄| |▀| | |",
	L"█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|  | |▀| | |",
	L"▀▀▀|▀▀▀|▀▀▀|▀▀▀|  ▀|▀▀▀|▀▀▀|  ▀|▀▀▀|▀▀▀|  | | |▀|▛|",
};

/* One row of @text in large characters, with a gap between any two that are in @spaced. */
static wchar_t *big_row(const wchar_t *sheet, const char *text, const char *spaced)
{
	wchar_t *row = must_have(calloc(4 * strlen(text) + 1, sizeof(*row)));

	for (; *text; text++) {
		const wchar_t *shape = sheet;

		for (const char *c = BIG_CHARS; *c != *text; c++)
			shape = wcschr(shape, '|') + 1;
		wcsncat(row, shape, wcscspn(shape, L"|"));
		if (text[1] && strchr(spaced, text[0]) && strchr(spaced, text[1]))
			wcscat(row, L" ");
	}
	return row;
}

void cmd_big(struct lcd *lcd, const struct args *args)
{
	int top = or_default(args->row, 1), col = or_default(args->col, 1);
	int height = lcd->rows - top + 1 >= 4 ? 4 : 2;
	int room = lcd->cols - col + 1;
	char *text = args->word[0] + (args->word[0][0] == '+'), *minus;

	/* Some locales print a true minus sign. */
	while ((minus = strstr(text, "−"))) {
		*minus = '-';
		memmove(minus + 1, minus + strlen("−"), strlen(minus + strlen("−")) + 1);
	}
	if (text[strspn(text, BIG_CHARS)])
		errx(STATUS_USAGE, "only digits, space and : . , - can be large");
	if (top + height - 1 > lcd->rows)
		errx(STATUS_USAGE, "large digits need two rows, and row %d is the last", top);

	for (int y = 0; y < height; y++) {
		const wchar_t *sheet = height == 4 ? big_in_4_rows[y] : big_in_2_rows[y];
		wchar_t *row = big_row(sheet, text, BIG_CHARS);

		/* If it is a squeeze, keep only the gaps between digits. */
		if (text_cells(row) > room) {
			free(row);
			row = big_row(sheet, text, "0123456789-");
		}
		if (text_cells(row) > room)
			errx(STATUS_USAGE, "'%s' needs %d columns, and there are %d",
			     text, text_cells(row), room);

		lcd_go(lcd, top + y, col);
		text_put(lcd, row, 0, room);
		free(row);
	}
}
