/* SPDX-License-Identifier: GPL-2.0 */
/* The vt100 dialect's syntax: cuts bytes into characters, controls and sequences. */
#ifndef _ST7066U_VT100_PARSER_H
#define _ST7066U_VT100_PARSER_H

#include <linux/types.h>

#include "utf8.h"
#include "vt100.h"

/* A title or DCS string is given up after this many bytes, and what follows is text. */
#define ST7066U_STRING_MAX	1024

enum st7066u_vt100_state {
	ST7066U_IN_TEXT,
	ST7066U_IN_ESCAPE,
	ST7066U_IN_CSI,
	ST7066U_IN_STRING,
	ST7066U_IN_COMMAND,
};

/**
 * struct st7066u_vt100_parser - a writer's place in the syntax
 * @writer: the writer
 * @state: what is being read
 * @len: bytes of it so far; a CSI sequence counts only to 1
 * @malformed: the sequence will be read to its end and ignored
 * @paused: the rest of @seq is for the terminal that the writer has just asked for
 * @seq: the sequence so far; of a string, @seq.final is the byte that began it
 * @command: what has followed "ESC [ L" so far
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

/* Returns how many bytes it took. It pauses where the writer asks for another terminal. */
size_t st7066u_vt100_parse(struct st7066u_vt100 *vt, struct st7066u_vt100_parser *p,
			   const u8 *buf, size_t len);

/* No more is coming: act on the bytes that were waiting for it. Returns whether there were any. */
bool st7066u_vt100_finish(struct st7066u_vt100 *vt, struct st7066u_vt100_parser *p);

#endif
