// SPDX-License-Identifier: GPL-2.0
/* Parsing and carrying out the commands that begin with "ESC [ L". */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../common/compat.h"
#include "charlcd-command.h"

#define LIGHT_MAX_MS	86400000U

/* Parse any number of "x<n>" and "y<n>". Return true if a semicolon follows them. */
static bool st7066u_command_parse_goto(const u8 *text, struct st7066u_command *cmd)
{
	cmd->name = ST7066U_COMMAND_GOTO;
	while (*text == 'x' || *text == 'y') {
		int *n = *text == 'x' ? &cmd->x : &cmd->y;

		text++;
		if (!isdigit(*text))
			return false;
		for (*n = 0; isdigit(*text); text++)
			*n = min(*n * 10 + *text - '0', ST7066U_PARAM_MAX);
	}
	return *text == ';';
}

/*
 * Parse a glyph definition: one digit for the slot, then two hex digits for each row. A
 * byte that is not a hex digit is handled as in mainline. As the first of a pair it counts
 * as 0. As the second it leaves the row unfinished, and the next pair is ORed into the same
 * row.
 */
static bool st7066u_command_parse_glyph(const u8 *text, unsigned int len,
					struct st7066u_command *cmd)
{
	cmd->slot = text[0] - '0';
	for (unsigned int i = 1; i + 1 < len && cmd->rows < ST7066U_GLYPH_ROWS; i += 2) {
		int high = hex_to_bin(text[i]), low = hex_to_bin(text[i + 1]);

		cmd->dots[cmd->rows] |= max(high, 0) << 4;
		if (low >= 0)
			cmd->dots[cmd->rows++] |= low;
	}
	return cmd->slot < ST7066U_SLOTS;
}

/* Parse the milliseconds of "@<n>;". Return true if they are not 0 and a semicolon follows. */
static bool st7066u_command_parse_time(const u8 *text, struct st7066u_command *cmd)
{
	for (; isdigit(*text); text++)
		cmd->ms = min(cmd->ms * 10 + *text - '0', LIGHT_MAX_MS);
	return *text == ';' && cmd->ms;
}

bool st7066u_command_begins(u8 byte)
{
	return byte && strchr("DdCcBb+-*FfNnlrLRkIxyG@", byte);
}

enum st7066u_command_state st7066u_command_parse(const u8 *buf, unsigned int len,
						 struct st7066u_command *cmd)
{
	bool valid;

	*cmd = (struct st7066u_command) { .name = buf[0], .x = -1, .y = -1 };

	switch (buf[0]) {
	case 'x':
	case 'y':
		if (buf[len - 1] != ';')
			return ST7066U_COMMAND_PARTIAL;
		valid = st7066u_command_parse_goto(buf, cmd);
		break;
	case '@':
		if (len == 1 || isdigit(buf[len - 1]))
			return ST7066U_COMMAND_PARTIAL;
		valid = st7066u_command_parse_time(buf + 1, cmd);
		break;
	case 'G':
		if (buf[len - 1] != ';' || memchr(buf, 0, len))
			return ST7066U_COMMAND_PARTIAL;
		valid = st7066u_command_parse_glyph(buf + 1, len - 1, cmd);
		break;
	default:
		if (st7066u_command_begins(buf[0]))
			return ST7066U_COMMAND_READY;
		return ST7066U_COMMAND_UNKNOWN;
	}
	return valid ? ST7066U_COMMAND_READY : ST7066U_COMMAND_INVALID;
}

void st7066u_command_apply(struct st7066u_screen *screen, const struct st7066u_command *cmd)
{
	struct st7066u_modes *m = &screen->modes;

	switch (cmd->name) {
	case 'D':
	case 'd':
		m->display = cmd->name == 'D';
		break;
	case 'C':
	case 'c':
		m->underline = cmd->name == 'C';
		break;
	case 'B':
	case 'b':
		m->blink = cmd->name == 'B';
		break;
	case 'F':
	case 'f':
		m->tall = cmd->name == 'F';
		break;
	case 'N':
	case 'n':
		m->two_lines = cmd->name == 'N';
		break;
	case '+':
	case '-':
	case '@':
		m->backlight = cmd->name != '-';
		screen->light_ms = cmd->ms;
		st7066u_screen_raise_event(screen, ST7066U_EVENT_LIGHT);
		break;
	case '*':
		st7066u_screen_raise_event(screen, ST7066U_EVENT_FLASH);
		break;
	case 'L':
		m->shift = (m->shift + 1) % ST7066U_DDRAM_CELLS;
		break;
	case 'R':
		m->shift = (m->shift + ST7066U_DDRAM_CELLS - 1) % ST7066U_DDRAM_CELLS;
		break;
	case 'G':
		for (unsigned int row = 0; row < cmd->rows; row++)
			screen->glyph[cmd->slot][row] = cmd->dots[row] & ST7066U_GLYPH_MASK;
		screen->defined |= BIT(cmd->slot);
		break;
	case 'I':
		st7066u_screen_reset(screen);
		st7066u_screen_raise_event(screen, ST7066U_EVENT_RESTART);
		break;
	}
}
