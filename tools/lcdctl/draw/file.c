// SPDX-License-Identifier: GPL-2.0
/* Reading text files as people save them. */

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

#define START_MAX	(1 << 16)
#define WHOLE_MAX	(1 << 23)

static const struct mark {
	const char *bytes;
	size_t len;
	const char *encoding;
} marks[] = {
	{ "\xef\xbb\xbf", 3, "UTF-8" },
	{ "\xff\xfe\0\0", 4, "UTF-32LE" },
	{ "\0\0\xfe\xff", 4, "UTF-32BE" },
	{ "\xff\xfe", 2, "UTF-16LE" },
	{ "\xfe\xff", 2, "UTF-16BE" },
};

static const char *detect(const char *bytes, size_t len)
{
	size_t small[2] = { };

	for (size_t i = 0; i < COUNT(marks); i++)
		if (len >= marks[i].len && !memcmp(bytes, marks[i].bytes, marks[i].len))
			return marks[i].encoding;

	/* With no mark, UTF-16 gives itself away: up to Cyrillic, the high byte is 0-4. */
	for (size_t i = 0; i < len; i++)
		small[i % 2] += (unsigned char)bytes[i] <= 4;
	if (len % 2 == 0 && 4 * (small[0] + small[1]) >= len && small[0] != small[1])
		return small[1] > small[0] ? "UTF-16LE" : "UTF-16BE";
	return "UTF-8";
}

/* Returns the number of the line that the text ends in. */
static int mend_line_ends(wchar_t *text)
{
	wchar_t *to = text;
	int line = 1;

	for (; *text; text++) {
		/* Byte-order marks turn up wherever files were joined; DOS ends one with ^Z. */
		if ((text[0] == '\r' && text[1] == '\n') || *text == 0xfeff ||
		    (text[0] == 0x1a && !text[1]))
			continue;
		*to = wcschr(L"\r\x85\u2028\u2029", *text) ? '\n' : *text;
		line += *to++ == '\n';
	}
	*to = 0;
	return line;
}

static wchar_t *decode(const char *name, char *bytes, size_t len, const char *encoding, bool cut)
{
	wchar_t *text = must_have(calloc(len + 1, sizeof(*text)));
	size_t room = len * sizeof(*text);
	char *to = (char *)text;
	iconv_t cd = iconv_open("WCHAR_T", encoding);
	bool bad;
	int line;

	if ((long)cd == -1)
		errx(STATUS_USAGE, "unknown encoding '%s'; 'iconv -l' lists them", encoding);
	bad = iconv(cd, &bytes, &len, &to, &room) == (size_t)-1 && !(cut && errno == EINVAL);
	iconv(cd, NULL, NULL, &to, &room);
	iconv_close(cd);

	if (text + wcslen(text) != (wchar_t *)to)
		errx(STATUS_BAD_INPUT, "%s: line %d has a NUL byte, so it is not %s text.\n"
		     "If it is text, name its encoding, as in --encoding UTF-16LE.",
		     name, mend_line_ends(text), encoding);

	line = mend_line_ends(text);
	if (bad)
		errx(STATUS_BAD_INPUT, "%s: line %d is not %s (byte 0x%02x).\n"
		     "Name the file's encoding, as in --encoding WINDOWS-1252.",
		     name, line, encoding, (unsigned char)*bytes);
	return text;
}

wchar_t *file_read(const char *path, const char *encoding, bool whole)
{
	bool piped = !path || !strcmp(path, "-");
	const char *name = piped ? "standard input" : path;
	FILE *file = piped ? stdin : fopen(path, "rb");
	static char bytes[WHOLE_MAX];
	size_t len;

	if (!file)
		err(STATUS_BAD_INPUT, "%s", name);
	len = fread(bytes, 1, whole ? WHOLE_MAX : START_MAX, file);
	if (ferror(file))
		err(STATUS_BAD_INPUT, "%s", name);
	fclose(file);
	if (len == WHOLE_MAX)
		errx(STATUS_BAD_INPUT, "%s: too long to page; give less than %d MiB", name,
		     WHOLE_MAX >> 20);

	return decode(name, bytes, len, encoding ?: detect(bytes, len),
		      !whole && len == START_MAX);
}

wchar_t *file_line(wchar_t **text)
{
	wchar_t *line = *text, *end = wcschrnul(line, '\n');

	if (!*line)
		return NULL;
	*text = end + !!*end;
	*end = 0;
	return line;
}
