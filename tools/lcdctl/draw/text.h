/* SPDX-License-Identifier: GPL-2.0 */
/* The way that all text takes: reader.c decodes it, sieve.c cleans it, and text.c prints it. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <iconv.h>
#include <wchar.h>

#include "../lcdctl.h"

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

/* Text in which nothing can be obeyed: its only controls are '\t', '\n' and '\f'. */
struct sieve {
	wchar_t *text;
	size_t len, room;
	int line_ends;
	enum sieve_state state;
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
	bool ended, bad, cut;
};

/* Here and below, a NULL @path is standard input, and a NULL @encoding is worked out. */
bool reader_open(struct reader *r, const char *path, const char *encoding);
void reader_close(struct reader *r);

/* Read once, which may wait. */
void reader_fill(struct reader *r);

/* The next line of what has been read, for the caller to free; NULL if none is whole. */
wchar_t *reader_line(struct reader *r);

/* Unless it is wanted @whole, only far more than a panel shows. NULL, explained, if it is bad. */
wchar_t *read_file(const char *path, const char *encoding, bool whole);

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

/* Print @cells of @text from cell @skip on, padding with blanks. */
void text_put(struct lcd *lcd, const wchar_t *text, int skip, int cells);

/* Fill @room cells with @text; returns false if it had to be cut. */
bool text_put_aligned(struct lcd *lcd, const wchar_t *text, int room, enum align align);

#endif
