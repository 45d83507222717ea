// SPDX-License-Identifier: GPL-2.0
/* Reading the names of ROMs and dialects, however people spell them. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../charset/rom.h"
#include "../term/terminal.h"
#include "names.h"

#define NAME_MAX_LEN	24

struct st7066u_name {
	const char *name;
	int value;
};

/* "European" is left out, because both 0B and A02 are sold under that name. */
static const struct st7066u_name st7066u_rom_spellings[] = {
	{ "0a", ST7066U_ROM_0A },
	{ "a00", ST7066U_ROM_0A },
	{ "japanese", ST7066U_ROM_0A },
	{ "0b", ST7066U_ROM_0B },
	{ "0t", ST7066U_ROM_0T },
	{ "cyrillic", ST7066U_ROM_0T },
	{ "russian", ST7066U_ROM_0T },
	{ "a02", ST7066U_ROM_A02 },
	{ }
};

static const struct st7066u_name st7066u_dialect_spellings[] = {
	{ "vt100", ST7066U_VT100 },
	{ "vt102", ST7066U_VT100 },
	{ "ansi", ST7066U_VT100 },
	{ "charlcd", ST7066U_CHARLCD },
	{ "hd44780", ST7066U_CHARLCD },
	{ "mainline", ST7066U_CHARLCD },
	{ }
};

/*
 * Copy @text to @name in lower case, without blanks, quotes, dashes or underscores. No
 * valid name has the letter O, so take it for a misread zero.
 */
static void st7066u_name_fold(const char *text, char name[NAME_MAX_LEN])
{
	size_t len = 0;

	for (; *text && len < NAME_MAX_LEN - 1; text++) {
		char c = tolower(*text);

		if (!isspace(c) && !strchr("\"'-_", c))
			name[len++] = c == 'o' ? '0' : c;
	}
	name[len] = '\0';
}

static int st7066u_name_find(const struct st7066u_name *names, const char *name)
{
	for (; names->name; names++)
		if (!strcmp(names->name, name))
			return names->value;
	return -EINVAL;
}

int st7066u_rom_from_name(const char *text)
{
	/* The ROM's name ends the chip's part number, so accept a whole one such as ST7066U-0A. */
	static const char *const chips[] = { "st7066u", "st7066", "hd44780u", "hd44780" };
	char name[NAME_MAX_LEN];
	size_t skip = 0;

	st7066u_name_fold(text, name);
	for (size_t i = 0; i < ARRAY_SIZE(chips) && !skip; i++)
		skip = str_has_prefix(name, chips[i]);
	return st7066u_name_find(st7066u_rom_spellings, name + skip);
}

int st7066u_dialect_from_name(const char *text)
{
	char name[NAME_MAX_LEN];

	st7066u_name_fold(text, name);
	return st7066u_name_find(st7066u_dialect_spellings, name);
}
