/* SPDX-License-Identifier: GPL-2.0 */
/* The "ESC [ L" commands of mainline's charlcd driver, which both dialects accept. */
#ifndef _ST7066U_CHARLCD_COMMAND_H
#define _ST7066U_CHARLCD_COMMAND_H

#include <linux/types.h>

#include "screen.h"

#define ST7066U_COMMAND_GOTO	'x'

/* An unfinished command or charlcd escape is dropped after this many bytes, as in mainline. */
#define ST7066U_ESCAPE_MAX	24

/* A larger number in a sequence or a cursor command is taken as this one. */
#define ST7066U_PARAM_MAX	9999

enum st7066u_command_state {
	ST7066U_COMMAND_READY,		/* complete, and to be carried out */
	ST7066U_COMMAND_INVALID,	/* complete, but with bad arguments */
	ST7066U_COMMAND_PARTIAL,	/* not complete yet */
	ST7066U_COMMAND_UNKNOWN,	/* not a command, whatever follows */
};

/**
 * struct st7066u_command - a command and its arguments
 * @name: the byte that follows "ESC [ L"; %ST7066U_COMMAND_GOTO for both 'x' and 'y'
 * @x: the column to go to, or -1 to keep the column
 * @y: the row to go to, or -1 to keep the row
 * @ms: how long the backlight should stay on, or 0 for no limit
 * @slot: the glyph to define
 * @rows: how many of the glyph's rows were given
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

/* Return true if a command can begin with @byte. */
bool st7066u_command_begins(u8 byte);

/* Parse into @cmd the @len bytes, at least one, that have followed "ESC [ L" so far. */
enum st7066u_command_state st7066u_command_parse(const u8 *buf, unsigned int len,
						 struct st7066u_command *cmd);

/* Carry out @cmd, except for cursor moves and erasing, which each dialect does in its own way. */
void st7066u_command_apply(struct st7066u_screen *screen, const struct st7066u_command *cmd);

#endif
