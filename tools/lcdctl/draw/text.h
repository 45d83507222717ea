/* SPDX-License-Identifier: GPL-2.0 */
/* The way that all text takes: reader.c decodes it, sieve.c cleans it, and text.c prints it. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <iconv.h>
#include <wchar.h>

#include "../lcdctl.h"

#define START_MAX	(1 << 16)

enum sieve_state {
	IN_TEXT,
	AFTER_ESC,
	IN_ESCAPE,
	AFTER_CSI,
	IN_CSI,
	AFTER_OSC,
	IN_STRING,
	AFTER_CSI_L,
	IN_COMMAND,
};

/* Text in which nothing can be obeyed: its only controls are '\t', '\n', '\f' and @clear. */
struct sieve {
	wchar_t *text;
	size_t len, room;
	unsigned long line_ends;
	/* What stands for a sequence that clears the screen; with 0 it is dropped. */
	wchar_t clear;
	enum sieve_state state;
	int digits;
	bool after_cr, after_pictograph, joining;
};

void sieve_add(struct sieve *s, wchar_t c);

/* A file or a pipe. What is not text becomes '?', is explained once, and sets @bad. */
struct reader {
	const char *name;
	int fd;
	const char *encoding;
	bool assumed;
	iconv_t decoder;
	char bytes[1 << 16];
	size_t len, total;
	struct sieve sieve;
	size_t taken;
	bool ended, bad, cut, form_fed;
};

/* Whether it can be read more than once, as a pipe cannot. It may be missing for the moment. */
bool is_file(const char *path);

/* Here and below, a NULL @path is standard input, and a NULL @encoding is worked out. */
bool reader_open(struct reader *r, const char *path, const char *encoding);
void reader_close(struct reader *r);

/* Read once, which may wait. */
void reader_fill(struct reader *r);

/* Unless it is wanted @whole, the start of a file is enough: far more than a panel shows. */
bool reader_wants_more(struct reader *r, bool whole);

/*
 * The next line of what has been read, for the caller to free; NULL if none is whole.
 * A form feed before it sets @form_fed. The rest is what no line has taken.
 */
wchar_t *reader_line(struct reader *r);
wchar_t *reader_rest(const struct reader *r);

/* The start of a file. NULL, explained, if it is missing or, unless @lenient, bad. */
wchar_t *read_file(const char *path, const char *encoding, bool lenient);

/* The words as one line. */
wchar_t *read_words(int n, char *const *word, const char *encoding);

/* The panel gives each character one cell, and an accent none. */
bool is_accent(wchar_t c);
int text_cells(const wchar_t *text);

/* Cut the blanks off its end; change the true minus signs of some locales for ASCII's. */
void text_trim(wchar_t *text);
void text_unify_minus(wchar_t *text);

/* As UTF-8, for the caller to free. */
char *text_to_bytes(const wchar_t *text);

/* Print @cells of @text from cell @skip on, which may be negative, padding with blanks. */
void text_put(struct lcd *lcd, const wchar_t *text, int skip, int cells);

/* The blanks that come before @text, when it is aligned in @room cells. */
int text_indent(const wchar_t *text, int room, enum align align);

#endif
