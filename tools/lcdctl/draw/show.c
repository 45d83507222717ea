// SPDX-License-Identifier: GPL-2.0
/* The show command: a text file, cut, wrapped or in pages. */

#include <stdlib.h>
#include <sys/stat.h>

#include "canvas.h"

#define TAB_STOP	8
#define PAGE_MS		3000

struct row {
	wchar_t *text;
	bool ends_page;
};

/* The text, laid out. */
struct rows {
	struct row *row;
	size_t n, room;
};

/* A copy of @len characters of @line, with its tabs spread and no blanks at the end. */
static wchar_t *tidy(const wchar_t *line, size_t len)
{
	wchar_t *text = must_have(calloc(len * TAB_STOP + 1, sizeof(*text))), *to = text;
	int cells = 0;

	for (size_t i = 0; i < len; i++) {
		do {
			*to++ = line[i] == '\t' ? ' ' : line[i];
			cells += !is_accent(line[i]);
		} while (line[i] == '\t' && cells % TAB_STOP);
	}
	text_trim(text);
	return text;
}

static void add_row(struct rows *rows, const wchar_t *text, size_t len)
{
	wchar_t *copy = must_have(calloc(len + 1, sizeof(*copy)));

	if (rows->n == rows->room) {
		rows->room = 2 * rows->room + MAX_ROWS;
		rows->row = must_have(reallocarray(rows->row, rows->room, sizeof(*rows->row)));
	}
	rows->row[rows->n++] = (struct row) { wmemcpy(copy, text, len) };
}

static void free_rows(struct rows *rows)
{
	while (rows->n)
		free(rows->row[--rows->n].text);
	free(rows->row);
}

/* How much of @text goes on a row: whole words, unless the first alone is too long. */
static size_t row_length(const wchar_t *text, int cols)
{
	size_t indent = wcsspn(text, L" "), words = 0, len;
	int cells = 0;

	for (len = 0; text[len]; len++) {
		if (len > indent && text[len] == ' ' && text[len - 1] != ' ')
			words = len;
		cells += !is_accent(text[len]);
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

static void add_line(struct rows *rows, const struct canvas *c, const wchar_t *line, size_t len)
{
	wchar_t *text = tidy(line, len);

	if (c->args->wrap || c->args->page)
		add_wrapped(rows, text, c->cols);
	else
		add_row(rows, text, wcslen(text));
	free(text);
}

/* Returns false if the file cannot be used. */
static bool lay_out(struct rows *rows, const struct canvas *c)
{
	const struct args *args = c->args;
	wchar_t *file = read_file(args->n ? args->word[0] : NULL, args->encoding, args->page);

	*rows = (struct rows) { };
	if (!file)
		return false;

	for (const wchar_t *at = file; *at; at += !!*at) {
		size_t len = wcscspn(at, L"\n\f");

		if (len || *at == '\n')
			add_line(rows, c, at, len);
		at += len;
		if (*at == '\f' && rows->n)
			rows->row[rows->n - 1].ends_page = args->page;
	}
	while (rows->n && !rows->row[rows->n - 1].text[0])
		free(rows->row[--rows->n].text);
	free(file);
	return true;
}

/* Show the rows from *@next on, and step it past them. Returns false if one had to be cut. */
static bool put_page(struct canvas *c, const struct rows *rows, size_t *next)
{
	struct lcd *lcd = c->lcd;
	bool fits = true, more = *next < rows->n;

	/* Undo what another program may have left on: line drawing, insert and origin modes. */
	if (!c->placed)
		fputs(lcd->vt100 ? "\033(B\017\033[4l\033[?6l\f" : "\f", lcd->out);

	for (int y = 0; y < c->rows && (more || c->placed); y++) {
		struct row row = more ? rows->row[(*next)++] : (struct row) { L"" };

		lcd_go(lcd, c->row + y, c->col);
		fits &= text_put_aligned(lcd, row.text, c->cols, c->args->align);
		more = more && !row.ends_page && *next < rows->n;
	}
	return fits;
}

/* The last page stays. None starts with a blank row. Returns false if the time is up. */
static bool put_lap(struct canvas *c, const struct rows *rows, bool last)
{
	size_t next = 0;

	do {
		while (next < rows->n && !rows->row[next].text[0])
			next++;
		put_page(c, rows, &next);
		lcd_sync(c->lcd);

		if (last && next == rows->n)
			break;
		if (!canvas_wait(c, NULL, or_default(c->args->interval, PAGE_MS)))
			return false;
	} while (next < rows->n);
	return true;
}

/* A pipe can be read only once. A file may be missing while it is replaced. */
static bool can_read_again(const struct args *args)
{
	struct stat st;

	return args->n && strcmp(args->word[0], "-") != 0 &&
	       (stat(args->word[0], &st) || S_ISREG(st.st_mode));
}

static void put_laps(struct canvas *c, struct rows *rows)
{
	int left = canvas_laps(c);
	bool stale = false;

	for (; put_lap(c, rows, left == 1) && left != 1; left -= left > 0) {
		struct rows fresh;

		if (!can_read_again(c->args))
			continue;

		/* The file may be in the midst of being written, so it has one lap's grace. */
		lay_out(&fresh, c);
		stale = !fresh.n && !stale;
		if (!stale) {
			free_rows(rows);
			*rows = fresh;
		} else {
			free_rows(&fresh);
		}
	}
}

void cmd_show(struct lcd *lcd, const struct args *args)
{
	struct canvas c = canvas_open(lcd, args);
	struct rows rows;
	size_t next = 0;

	if (!args->page && (args->interval >= 0 || args->count >= 0))
		errx(STATUS_USAGE, "show takes --interval and --count only with --page");
	if (!lay_out(&rows, &c))
		exit(STATUS_BAD_INPUT);

	canvas_begin(&c);
	if (args->page && rows.n)
		put_laps(&c, &rows);
	else if (!put_page(&c, &rows, &next) || next < rows.n)
		warnx("the text is cut to %s%d rows of %d; --page shows it all",
		      c.placed ? "" : "the panel's ", c.rows, c.cols);
	free_rows(&rows);
	canvas_close(&c);
}
