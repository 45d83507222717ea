/* SPDX-License-Identifier: GPL-2.0 */
/* The vt100 dialect's parser, which splits bytes into characters, controls and sequences. */
#ifndef _ST7066U_VT100_PARSER_H
#define _ST7066U_VT100_PARSER_H

#include <linux/types.h>

#include "utf8.h"
#include "vt100.h"

/* A title or DCS string is abandoned after this many bytes, and what follows is text. */
#define ST7066U_STRING_MAX	1024

enum st7066u_vt100_state {
	ST7066U_IN_TEXT,
	ST7066U_IN_ESCAPE,
	ST7066U_IN_CSI,
	ST7066U_IN_STRING,
	ST7066U_IN_COMMAND,
};

/**
 * struct st7066u_vt100_parser - how far one writer has got in a character or sequence
 * @writer: the writer's own settings and requests
 * @state: the kind of input that is being read
 * @len: how many bytes of the string or command have been read. In a CSI sequence it is 0
 *	before the first byte and 1 after it.
 * @malformed: the sequence will be read to its end and ignored
 * @paused: parsing stopped because a mode in @seq changed the writer's layer. The next call
 *	applies the remaining modes of @seq to the new layer.
 * @seq: the sequence so far; for a string, @seq.final is the byte that began it
 * @command: the bytes that have followed "ESC [ L" so far
 * @utf8: the character so far
 */
struct st7066u_vt100_parser {
	struct st7066u_writer writer;
	enum st7066u_vt100_state state;
	u16 len;
	bool malformed;
	bool paused;
	struct st7066u_sequence seq;
	u8 command[ST7066U_ESCAPE_MAX];
	struct st7066u_utf8 utf8;
};

/*
 * Apply @buf to @vt, and return how many bytes were taken. Parsing pauses after a
 * sequence that begins or ends a layer, so that the caller can pass the rest to another
 * terminal.
 */
size_t st7066u_vt100_parse(struct st7066u_vt100 *vt, struct st7066u_vt100_parser *p,
			   const u8 *buf, size_t len);

/*
 * Flush the parser, because no more input will come. The bytes of an unfinished UTF-8
 * character are printed as ROM codes, and a bare "ESC [ L" is run as Insert Line. Return
 * true if either was pending.
 */
bool st7066u_vt100_finish(struct st7066u_vt100 *vt, struct st7066u_vt100_parser *p);

#endif
