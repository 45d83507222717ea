// SPDX-License-Identifier: GPL-2.0
/* Text as the panel counts it: one cell a character, and none for an accent. */

#include <stdlib.h>

#include "text.h"

bool is_accent(wchar_t c)
{
	return (c >= 0x300 && c <= 0x36f) || c == 0x3099 || c == 0x309a;
}

int text_cells(const wchar_t *text)
{
	int cells = 0;

	for (; *text; text++)
		cells += !is_accent(*text);
	return cells;
}

void text_trim(wchar_t *text)
{
	for (size_t len = wcslen(text); len && wcschr(L" \t", text[len - 1]); len--)
		text[len - 1] = 0;
}

void text_unify_minus(wchar_t *text)
{
	while ((text = wcschr(text, L'−')))
		*text = '-';
}

char *text_to_bytes(const wchar_t *text)
{
	size_t room = wcslen(text) * MB_CUR_MAX + 1;
	char *bytes = must_have(calloc(room, 1));

	wcstombs(bytes, text, room - 1);
	return bytes;
}

void text_put(struct lcd *lcd, const wchar_t *text, int skip, int cells)
{
	int cell = 0;

	for (; skip < 0 && cells; skip++, cells--)
		fputc(' ', lcd->out);

	for (; *text; text++) {
		cell += !is_accent(*text);
		if (cell <= skip || cell > skip + cells)
			continue;

		if (*text > 0x7f && !lcd->vt100)
			errx(STATUS_BAD_INPUT, "the charlcd dialect cannot show '%lc'.\n"
			     VT100_ADVICE, (wint_t)*text, lcd->sysfs);
		fprintf(lcd->out, "%lc", (wint_t)(*text == '\t' ? ' ' : *text));
	}

	for (cell = cell > skip ? cell : skip; cell < skip + cells; cell++)
		fputc(' ', lcd->out);
}

int text_indent(const wchar_t *text, int room, enum align align)
{
	int spare = room - text_cells(text);

	if (spare < 0 || align < ALIGN_CENTER)
		return 0;
	return align == ALIGN_CENTER ? spare / 2 : spare;
}
