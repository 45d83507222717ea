// SPDX-License-Identifier: GPL-2.0
/* The show command: a text file, cut, wrapped or in pages. */

#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

#define TAB_STOP	8
#define PAGE_MS		3000

/* The text, laid out. Each row is allocated by itself. */
struct rows {
	wchar_t **row;
	size_t n, room;
};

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

static void add_row(struct rows *rows, const wchar_t *text, size_t len)
{
	wchar_t *row = must_have(calloc(len + 1, sizeof(*row)));

	if (rows->n == rows->room) {
		rows->room = 2 * rows->room + MAX_ROWS;
		rows->row = must_have(reallocarray(rows->row, rows->room, sizeof(*rows->row)));
	}
	rows->row[rows->n++] = wmemcpy(row, text, len);
}

/* How much of @text goes on a row: whole words, unless the first alone is too long. */
static size_t row_length(const wchar_t *text, int cols)
{
	size_t indent = wcsspn(text, L" "), words = 0, len;
	int cells = 0;

	for (len = 0; text[len]; len++) {
		if (len > indent && text[len] == ' ' && text[len - 1] != ' ')
			words = len;
		cells += text_cells((wchar_t[]) { text[len], 0 });
		if (cells > cols)
			return words ?: len;
	}
	return len;
}

static void add_wrapped(struct rows *rows, const wchar_t *text, int cols)
{
	size_t indent = wcsspn(text, L" ");

	/* An indent is not worth breaking a word for. */
	if (indent + wcscspn(text + indent, L" ") > cols)
		text += indent;

	do {
		size_t len = row_length(text, cols);

		add_row(rows, text, len);
		text += len + wcsspn(text + len, L" ");
	} while (*text);
}

static struct rows lay_out(const struct lcd *lcd, const struct args *args)
{
	wchar_t *file = file_read(args->n ? args->word[0] : NULL, args->encoding, args->page);
	wchar_t *rest = file, *line;
	struct rows rows = { };

	while ((line = file_line(&rest))) {
		wchar_t *text = tidy(line);

		if (args->wrap || args->page)
			add_wrapped(&rows, text, lcd->cols);
		else
			add_row(&rows, text, wcslen(text));
		free(text);
	}
	while (rows.n && !rows.row[rows.n - 1][0])
		free(rows.row[--rows.n]);
	free(file);
	return rows;
}

/* Returns false if a row had to be cut. */
static bool put_screen(struct lcd *lcd, const struct rows *rows, size_t first, enum align align)
{
	bool fits = true;

	/* Undo what another program may have left on: line drawing, insert and origin modes. */
	fputs(lcd->vt100 ? "\033(B\017\033[4l\033[?6l\f" : "\f", lcd->out);
	for (int y = 0; y < lcd->rows && first + y < rows->n; y++) {
		lcd_go(lcd, y + 1, 1);
		fits &= text_put_aligned(lcd, rows->row[first + y], lcd->cols, align);
	}
	return fits;
}

/* The last screenful stays. None starts with a blank row. */
static void put_pages(struct lcd *lcd, const struct rows *rows, const struct args *args)
{
	int times = or_default(args->count, 1);

	for (size_t first = 0;;) {
		while (first < rows->n && !rows->row[first][0])
			first++;
		put_screen(lcd, rows, first, args->align);
		lcd_sync(lcd);

		first += lcd->rows;
		if (first >= rows->n) {
			if (times == 1)
				return;
			times -= times > 0;
			first = 0;
		}
		nap(or_default(args->interval, PAGE_MS));
	}
}

void cmd_show(struct lcd *lcd, const struct args *args)
{
	struct rows rows;

	if (!args->page && (args->interval >= 0 || args->count >= 0))
		errx(STATUS_USAGE, "show takes --interval and --count only with --page");

	rows = lay_out(lcd, args);
	if (args->page && rows.n)
		put_pages(lcd, &rows, args);
	else if (!put_screen(lcd, &rows, 0, args->align) || rows.n > lcd->rows)
		warnx("the text is cut to the panel's %d rows of %d; --page shows it all",
		      lcd->rows, lcd->cols);

	while (rows.n)
		free(rows.row[--rows.n]);
	free(rows.row);
}
