// SPDX-License-Identifier: GPL-2.0
/* Decoding text as people save it and programs print it: arguments, files and pipes. */

#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "text.h"

#define WHOLE_MAX	(1 << 23)
#define LINE_MAX_CHARS	4096
#define MARK_MAX	4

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

/* The encoding that the first bytes give away, or NULL. */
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
	return NULL;
}

/* No mark has such a byte, and no UTF-16 that detect() knows has two in a row. */
static bool is_plain(unsigned char byte)
{
	return byte > 4 && byte < 0x80;
}

/* That of the user's locale, or NULL if it is UTF-8 or part of that. */
static const char *legacy_encoding(void)
{
	static locale_t locale;
	const char *name;

	if (!locale)
		locale = newlocale(LC_CTYPE_MASK, "", NULL);
	name = locale ? nl_langinfo_l(CODESET, locale) : "UTF-8";
	return strstr("UTF-8 ANSI_X3.4-1968 ASCII", name) ? NULL : name;
}

static bool is_utf8(const struct reader *r)
{
	mbstate_t state = { };

	for (size_t i = 0; i < r->len; i++)
		if (mbrtowc(NULL, &r->bytes[i], 1, &state) == (size_t)-1)
			return false;
	return !r->ended || mbsinit(&state);
}

/* With no @encoding, UTF-8 is assumed until the bytes prove otherwise. */
static void set_encoding(struct reader *r, const char *encoding)
{
	if (r->encoding)
		iconv_close(r->decoder);
	r->assumed = !encoding;
	r->encoding = encoding ?: "UTF-8";
	r->decoder = iconv_open("WCHAR_T", r->encoding);
	if ((long)r->decoder == -1)
		errx(STATUS_USAGE, "unknown encoding '%s'; 'iconv -l' lists them", r->encoding);
}

static void refuse(struct reader *r, unsigned char byte)
{
	unsigned long line = r->sieve.line_ends + 1;

	if (!r->bad && byte)
		warnx("%s: line %lu is not %s (byte 0x%02x).\n"
		      "Name its encoding, as in --encoding WINDOWS-1252.%s",
		      r->name, line, r->encoding, byte,
		      r->fd < 0 ? " To send ROM codes, use 'print --escapes'." : "");
	else if (!r->bad)
		warnx("%s: line %lu has a NUL byte, so it is not %s text.\n"
		      "If it is text, name its encoding, as in --encoding UTF-16LE.",
		      r->name, line, r->encoding);
	r->bad = true;
	sieve_add(&r->sieve, '?');
}

/* One call of iconv(), into the sieve. Returns 0 or an errno. */
static int convert(struct reader *r, char **from, size_t *len)
{
	wchar_t text[1024];
	size_t room = sizeof(text);
	char *to = (char *)text;
	int error = iconv(r->decoder, from, len, &to, &room) == (size_t)-1 ? errno : 0;

	for (const wchar_t *c = text; c < (wchar_t *)to; c++) {
		if (*c)
			sieve_add(&r->sieve, *c);
		else
			refuse(r, 0);
	}
	return error;
}

/* Half a character is kept until the rest comes. */
static void decode(struct reader *r)
{
	char *from = r->bytes;

	if (r->assumed && !is_utf8(r) && legacy_encoding())
		set_encoding(r, legacy_encoding());

	while (r->len) {
		int error = convert(r, &from, &r->len);

		if (error == EINVAL && !r->ended)
			break;
		if (error && error != E2BIG) {
			refuse(r, *from++);
			r->len--;
		}
	}
	memmove(r->bytes, from, r->len);

	/* Some decoders hold a letter back, in case an accent follows. */
	if (r->ended)
		convert(r, NULL, NULL);
}

bool is_file(const char *path)
{
	struct stat st;

	return path && strcmp(path, "-") != 0 && (stat(path, &st) || S_ISREG(st.st_mode));
}

bool reader_open(struct reader *r, const char *path, const char *encoding)
{
	*r = (struct reader) { .name = "standard input", .fd = STDIN_FILENO };
	if (path && strcmp(path, "-") != 0) {
		r->name = path;
		r->fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
	}
	if (r->fd < 0) {
		warn("%s", path);
		return false;
	}
	if (encoding)
		set_encoding(r, encoding);
	return true;
}

void reader_close(struct reader *r)
{
	if (r->encoding)
		iconv_close(r->decoder);
	if (r->fd > STDIN_FILENO)
		close(r->fd);
	free(r->sieve.text);
}

void reader_fill(struct reader *r)
{
	ssize_t n = read(r->fd, r->bytes + r->len, sizeof(r->bytes) - r->len);

	if (n < 0)
		err(STATUS_BAD_INPUT, "%s", r->name);
	r->ended = !n;
	r->len += n;
	r->total += n;

	/* A mark may come in pieces, but a short line must not wait. */
	if (!r->encoding && (r->len >= MARK_MAX || r->ended || strpbrk(r->bytes, "\r\n") ||
			     (is_plain(r->bytes[0]) && is_plain(r->bytes[1]))))
		set_encoding(r, detect(r->bytes, r->len));
	if (r->encoding)
		decode(r);
}

static wchar_t *copy_text(const struct reader *r, size_t from, size_t len)
{
	wchar_t *text = must_have(calloc(len + 1, sizeof(*text)));

	return len ? wmemcpy(text, r->sieve.text + from, len) : text;
}

static size_t limit_line(struct reader *r, size_t len)
{
	if (len <= LINE_MAX_CHARS)
		return len;
	if (!r->cut)
		warnx("%s: a line is cut to %d characters", r->name, LINE_MAX_CHARS);
	r->cut = true;
	return LINE_MAX_CHARS;
}

wchar_t *reader_line(struct reader *r)
{
	struct sieve *s = &r->sieve;
	size_t start, end;

	for (; r->taken < s->len && s->text[r->taken] == '\f'; r->taken++)
		r->form_fed = true;
	start = r->taken;
	end = start;
	while (end < s->len && s->text[end] != '\n' && s->text[end] != '\f')
		end++;

	if (end < s->len || (r->ended && end > start)) {
		r->taken = end + (end < s->len && s->text[end] == '\n');
		return copy_text(r, start, limit_line(r, end - start));
	}

	/* Keep only the line that has begun, so that a pipe can run for ever. */
	s->len = limit_line(r, end - start);
	if (s->len)
		wmemmove(s->text, s->text + start, s->len);
	r->taken = 0;
	return NULL;
}

wchar_t *reader_rest(const struct reader *r)
{
	return copy_text(r, r->taken, r->sieve.len - r->taken);
}

bool reader_wants_more(struct reader *r, bool whole)
{
	if (r->total >= WHOLE_MAX && !r->bad) {
		warnx("%s: too long to page; give less than %d MiB", r->name, WHOLE_MAX >> 20);
		r->bad = true;
	}
	return !r->ended && r->total < (whole ? WHOLE_MAX : START_MAX);
}

/* Close @r, and return all that it has read; NULL if that was bad, unless @lenient. */
static wchar_t *finish(struct reader *r, bool lenient)
{
	wchar_t *text = r->bad && !lenient ? NULL : reader_rest(r);

	reader_close(r);
	return text;
}

wchar_t *read_file(const char *path, const char *encoding, bool lenient)
{
	struct reader r;

	if (!reader_open(&r, path, encoding))
		return NULL;
	while (reader_wants_more(&r, false))
		reader_fill(&r);
	return finish(&r, lenient);
}

static void add_bytes(struct reader *r, const char *bytes)
{
	for (; *bytes; bytes++) {
		if (r->len == sizeof(r->bytes))
			decode(r);
		r->bytes[r->len++] = *bytes;
	}
}

wchar_t *read_words(int n, char *const *word, const char *encoding)
{
	struct reader r = { .name = "the text", .fd = -1 };
	wchar_t *text;

	set_encoding(&r, encoding);
	for (int i = 0; i < n; i++) {
		add_bytes(&r, i ? " " : "");
		add_bytes(&r, word[i]);
	}
	r.ended = true;
	decode(&r);

	text = finish(&r, false);
	if (!text)
		exit(STATUS_BAD_INPUT);
	for (wchar_t *end = text; (end = wcspbrk(end, L"\n\f"));)
		*end = ' ';
	return text;
}
