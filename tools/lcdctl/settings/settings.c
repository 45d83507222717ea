// SPDX-License-Identifier: GPL-2.0
/* What a panel's settings mean together: its board, its pins, and what the driver would refuse. */

#include "settings.h"

#define NO	UNSET

/* RS, R/W, E, E2, DB0 to DB7, and the backlight. */
static const int header_pins[] = { 20, NO, 21, NO, 22, 23, 24, 25, 6, 13, 19, 26, NO };
static const int board_pins[BOARDS][COUNT(header_pins)] = {
	[BOARD_COMMON] =	{ 0, 1, 2, NO, NO, NO, NO, NO, 4, 5, 6, 7, 3 },
	[BOARD_LCM1602] =	{ 0, 1, 2, NO, NO, NO, NO, NO, 4, 5, 6, 7, 3 },
	[BOARD_MJKDZ] =		{ 6, 5, 4, NO, NO, NO, NO, NO, 0, 1, 2, 3, 7 },
	[BOARD_ADAFRUIT] =	{ 1, NO, 2, NO, NO, NO, NO, NO, 3, 4, 5, 6, 7 },
};

static bool has_any(const struct settings *s, enum parameter first, enum parameter last)
{
	for (enum parameter p = first; p <= last; p++)
		if (s->value[p] != UNSET)
			return true;
	return false;
}

bool has_size(const struct settings *s)
{
	return has_any(s, WIDTH, HEIGHT);
}

bool has_board(const struct settings *s)
{
	return has_any(s, IS_MCP23008, BL_ACTIVE_LOW);
}

enum board_kind board_of(const struct settings *s)
{
	if (s->value[IS_MCP23008] > 0)
		return BOARD_ADAFRUIT;
	if (s->value[IS_MJKDZ] > 0)
		return BOARD_MJKDZ;
	return s->value[BL_ACTIVE_LOW] > 0 ? BOARD_LCM1602 : BOARD_COMMON;
}

void set_board(struct settings *s, enum board_kind board)
{
	s->value[IS_MCP23008] = board == BOARD_ADAFRUIT;
	s->value[IS_MJKDZ] = board == BOARD_MJKDZ;
	s->value[BL_ACTIVE_LOW] = board == BOARD_LCM1602;
}

struct settings settings_over(const struct settings *under, const struct settings *given)
{
	struct settings s = *under;

	/* What belonged to another board, or to another size, does not carry over. */
	if (given->value[IS_MCP23008] > 0 || given->value[IS_MJKDZ] > 0)
		set_board(&s, BOARD_COMMON);
	if (given->value[BL_ACTIVE_LOW] > 0)
		s.value[IS_MJKDZ] = 0;
	if (given->value[HEIGHT] > 1)
		s.value[SPLIT_ROW] = UNSET;
	if (given->value[WIDTH] != UNSET && given->value[HEIGHT] != UNSET &&
	    given->value[WIDTH] * given->value[HEIGHT] <= 80)
		s.value[PIN_EN2] = UNSET;

	for (int p = 0; p < PARAMETERS; p++)
		s.value[p] = or_default(given->value[p], s.value[p]);

	/* The overlays' default for the other half. */
	if (has_size(&s)) {
		s.value[WIDTH] = or_default(s.value[WIDTH], 16);
		s.value[HEIGHT] = or_default(s.value[HEIGHT], 2);
	}
	return s;
}

bool settings_agree(const struct settings *a, const struct settings *b)
{
	return !strcmp(parameter_list(a), parameter_list(b));
}

int pin_of(const struct settings *s, enum parameter signal, bool on_header)
{
	int pin = (on_header ? header_pins : board_pins[board_of(s)])[signal - PIN_RS];

	if (s->value[signal] != UNSET)
		return s->value[signal];
	if (signal >= PIN_D0 && signal <= PIN_D3 && !has_any(s, PIN_D0, PIN_D3))
		return UNSET;

	/* These two give their pins up to another signal, unless the overlay names them. */
	if ((signal == PIN_RW || signal == PIN_BL) && board_of(s) != BOARD_MJKDZ)
		for (int p = PIN_RS; p < PARAMETERS; p++)
			if (s->value[p] == pin)
				return UNSET;
	return pin;
}

static const char *pins_fault(const struct settings *s, bool on_header)
{
	for (int p = PIN_RS; p < PARAMETERS; p++) {
		int pin = pin_of(s, p, on_header);

		if (!on_header && pin > 7)
			return format("on a backpack, %s must be from 0 to 7", parameter_name(p));

		for (int other = PIN_RS; other < p && pin != UNSET; other++)
			if (pin_of(s, other, on_header) == pin)
				return format("%s and %s are both %d", parameter_name(other),
					      parameter_name(p), pin);
	}
	if (s->value[READ_BACK] > 0 && pin_of(s, PIN_RW, on_header) == UNSET)
		return "read_back needs pin_rw";
	return NULL;
}

const char *settings_fault(const struct settings *s, bool on_header)
{
	int cols = s->value[WIDTH], rows = s->value[HEIGHT];

	if (s->value[IS_MCP23008] > 0 && s->value[IS_MJKDZ] > 0)
		return "mcp23008 and mjkdz are different boards: give one";
	if (rows > 2 && cols > 20 && s->value[PIN_EN2] == UNSET)
		return format("a %dx%d panel has two controllers: give pin_en2", cols, rows);
	if (has_size(s) && rows <= 2 && s->value[PIN_EN2] != UNSET)
		return format("a %dx%d panel has one controller, and so no pin_en2", cols, rows);
	if (has_size(s) && s->value[SPLIT_ROW] > 0 && (rows != 1 || cols % 2))
		return "split_row needs one row of even width";
	return pins_fault(s, on_header);
}
