// SPDX-License-Identifier: GPL-2.0
/* Text as the panel counts it: one cell a character, and none for an accent. */

#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

static bool is_accent(wchar_t c)
{
	return (c >= 0x300 && c <= 0x36f) || c == 0x3099 || c == 0x309a;
}

/* Soft hyphens and skin tones have a width in libc, but none on the panel. */
static bool is_invisible(wchar_t c)
{
	return !wcwidth(c) || c == 0xad || (c >= 0x1f3fb && c <= 0x1f3ff);
}

void text_clean(wchar_t *text)
{
	wchar_t *to = text;

	for (; *text; text++) {
		if (wcschr(L"\t\n\r\u2028\u2029", *text))
			*to++ = ' ';
		else if (*text < ' ' || (*text >= 0x7f && *text < 0xa0))
			*to++ = '?';
		else if (is_accent(*text) || !is_invisible(*text))
			*to++ = *text;
	}
	*to = 0;
}

wchar_t *text_from_words(int n, char *const *word)
{
	size_t room = 1, len = 0;
	wchar_t *text;

	for (int i = 0; i < n; i++)
		room += strlen(word[i]) + 1;
	text = must_have(calloc(room, sizeof(*text)));

	for (int i = 0; i < n; i++) {
		size_t added;

		if (i)
			text[len++] = ' ';
		added = mbstowcs(text + len, word[i], room - len);
		if (added == (size_t)-1)
			errx(STATUS_BAD_INPUT,
			     "the text is not UTF-8; to send ROM codes, use 'print --escapes'");
		len += added;
	}
	text_clean(text);
	return text;
}

int text_cells(const wchar_t *text)
{
	int cells = 0;

	for (; *text; text++)
		cells += !is_accent(*text);
	return cells;
}

void text_put(struct lcd *lcd, const wchar_t *text, int skip, int cells)
{
	int cell = 0;

	for (; *text; text++) {
		cell += !is_accent(*text);
		if (cell <= skip || cell > skip + cells)
			continue;

		if (*text > 0x7f && !lcd->vt100)
			errx(STATUS_BAD_INPUT, "the charlcd dialect cannot show '%lc'.\n"
			     "Run 'echo vt100 | sudo tee %s/dialect'.", (wint_t)*text, lcd->sysfs);
		fprintf(lcd->out, "%lc", (wint_t)*text);
	}

	for (cell = cell > skip ? cell : skip; cell < skip + cells; cell++)
		fputc(' ', lcd->out);
}

bool text_put_aligned(struct lcd *lcd, const wchar_t *text, int room, enum align align)
{
	int spare = room - text_cells(text), indent = 0;

	if (spare > 0 && align >= ALIGN_CENTER)
		indent = align == ALIGN_CENTER ? spare / 2 : spare;
	fprintf(lcd->out, "%*s", indent, "");
	text_put(lcd, text, 0, room - indent);
	return spare >= 0;
}
