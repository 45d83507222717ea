// SPDX-License-Identifier: GPL-2.0
/* Cutting text into rows. */

#include <stdlib.h>

#include "view.h"

#define TAB_STOP	8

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

void rows_free(struct rows *rows)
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

static void add_line(struct rows *rows, const wchar_t *line, size_t len, int cols, bool wrap)
{
	wchar_t *text = tidy(line, len);

	if (wrap)
		add_wrapped(rows, text, cols);
	else
		add_row(rows, text, wcslen(text));
	free(text);
}

struct rows lay_out_line(const wchar_t *line, int cols, bool wrap)
{
	struct rows rows = { };

	add_line(&rows, line, wcslen(line), cols, wrap);
	return rows;
}

struct rows lay_out(const wchar_t *text, int cols, bool wrap)
{
	struct rows rows = { };

	for (const wchar_t *at = text; *at; at += !!*at) {
		size_t len = wcscspn(at, L"\n\f");

		if (len || *at == '\n')
			add_line(&rows, at, len, cols, wrap);
		at += len;
		if (*at == '\f' && rows.n)
			rows.row[rows.n - 1].ends_page = true;
	}
	while (rows.n && !rows.row[rows.n - 1].text[0])
		free(rows.row[--rows.n].text);
	return rows;
}
