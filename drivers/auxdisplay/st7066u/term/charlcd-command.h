/* SPDX-License-Identifier: GPL-2.0 */
/* The "ESC [ L" commands of mainline's charlcd, which both dialects take. */
#ifndef _ST7066U_CHARLCD_COMMAND_H
#define _ST7066U_CHARLCD_COMMAND_H

#include <linux/types.h>

#include "screen.h"

#define ST7066U_COMMAND_GOTO	'x'

/* A command or escape that is not understood is given up after this many bytes, as in mainline. */
#define ST7066U_ESCAPE_MAX	24

/* A number in either dialect saturates here. */
#define ST7066U_PARAM_MAX	9999

enum st7066u_command_state {
	ST7066U_COMMAND_READY,		/* complete, and to be carried out */
	ST7066U_COMMAND_INVALID,	/* complete, but with bad arguments */
	ST7066U_COMMAND_PARTIAL,	/* not complete yet */
	ST7066U_COMMAND_UNKNOWN,	/* will never be complete */
};

/**
 * struct st7066u_command - a command and its arguments
 * @name: its letter
 * @x: column to go to, or -1 to stay
 * @y: row to go to, or -1 to stay
 * @ms: time for which to light the backlight
 * @slot: glyph to define
 * @rows: how many of its rows were given
 * @dots: those rows
 */
struct st7066u_command {
	u8 name;
	int x, y;
	u32 ms;
	u8 slot;
	u8 rows;
	u8 dots[ST7066U_GLYPH_ROWS];
};

bool st7066u_command_begins(u8 byte);

/* Read the @len bytes, at least one, that have followed "ESC [ L" so far. */
enum st7066u_command_state st7066u_command_parse(const u8 *buf, unsigned int len,
						 struct st7066u_command *cmd);

/* Do the part that is the same in both dialects: all but moving the cursor. */
void st7066u_command_apply(struct st7066u_screen *screen, const struct st7066u_command *cmd);

#endif
