// SPDX-License-Identifier: GPL-2.0
/* The driver's names for a backpack that has no device tree: st7066u[-BOARD]-SIZE[-ROM]. */

#include "settings.h"

#define SIZES	" 8x1 8x2 8+8 16x1 16x2 16x4 20x2 20x4 24x2 40x2 "

static const char *const boards[BOARDS] = { "", "-lcm", "-mjk", "-mcp" };
static const char *const roms[ROMS] = { "", "-0b", "-0t", "-a2" };

static const char *size_of(const struct settings *s)
{
	int cols = s->value[WIDTH], rows = s->value[HEIGHT];

	if (s->value[SPLIT_ROW] > 0)
		return format("%d+%d", cols / 2, cols / 2);
	return format("%dx%d", cols, rows);
}

const char *nameless_part(const struct settings *s)
{
	for (int p = READ_BACK; p < PARAMETERS; p++)
		if (s->value[p] > (p == READ_BACK ? 0 : UNSET))
			return parameter_name(p);
	if (s->value[IS_MCP23008] > 0 && s->value[BL_ACTIVE_LOW] > 0)
		return "bl_active_low with mcp23008";
	if (has_size(s) && !strstr(SIZES, format(" %s ", size_of(s))))
		return format("the size %dx%d%s", s->value[WIDTH], s->value[HEIGHT],
			      s->value[SPLIT_ROW] > 0 ? " with split_row" : "");
	return NULL;
}

const char *name_of(const struct settings *s)
{
	return format("st7066u%s-%s%s", boards[board_of(s)], size_of(s),
		      roms[or_default(s->value[ROM], ROM_0A)]);
}

struct settings settings_from_name(const char *name)
{
	struct settings s = no_settings();

	for (char *rest = format("%s", name); rest;) {
		const char *part = format("-%s", strsep(&rest, "-"));

		for (int board = 0; board < BOARDS; board++)
			if (!strcmp(part, boards[board]))
				set_board(&s, board);
		for (int rom = 0; rom < ROMS; rom++)
			if (!strcmp(part, roms[rom]))
				s.value[ROM] = rom;
		if (!strcmp(part, "-8+8") || !strcmp(part, "-split"))
			s.value[SPLIT_ROW] = 1;
		take_size(&s, s.value[SPLIT_ROW] > 0 ? "16x1" : part + 1);
	}
	return s;
}
