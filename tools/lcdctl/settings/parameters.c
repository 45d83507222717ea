// SPDX-License-Identifier: GPL-2.0
/* Reading and writing the overlays' parameters, and the sizes that stand for some of them. */

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "settings.h"

#define LAST_GPIO	27

enum { HEADER = 1, BACKPACK = 2, BOTH = 3 };

/* One that goes up to 1 is a switch. */
static const struct {
	const char *name;
	int where, low, high;
} parameters[PARAMETERS] = {
	[ADDR] =		{ "addr", BACKPACK, 0x08, 0x77 },
	[WIDTH] =		{ "display_width", BOTH, 1, MAX_COLS },
	[HEIGHT] =		{ "display_height", BOTH, 1, MAX_ROWS },
	[ROM] =			{ "rom", BOTH },
	[SPLIT_ROW] =		{ "split_row", BOTH, 0, 1 },
	[IS_MCP23008] =		{ "mcp23008", BACKPACK, 0, 1 },
	[IS_MJKDZ] =		{ "mjkdz", BACKPACK, 0, 1 },
	[BL_ACTIVE_LOW] =	{ "bl_active_low", BACKPACK, 0, 1 },
	[READ_BACK] =		{ "read_back", BOTH, 0, 1 },
	[OSC_HZ] =		{ "osc_hz", BOTH, 50000, 1000000 },
	[PIN_RS] =		{ "pin_rs", BOTH, 0, LAST_GPIO },
	[PIN_RW] =		{ "pin_rw", BOTH, 0, LAST_GPIO },
	[PIN_EN] =		{ "pin_en", BOTH, 0, LAST_GPIO },
	[PIN_EN2] =		{ "pin_en2", BOTH, 0, LAST_GPIO },
	[PIN_D0] =		{ "pin_d0", HEADER, 0, LAST_GPIO },
	[PIN_D1] =		{ "pin_d1", HEADER, 0, LAST_GPIO },
	[PIN_D2] =		{ "pin_d2", HEADER, 0, LAST_GPIO },
	[PIN_D3] =		{ "pin_d3", HEADER, 0, LAST_GPIO },
	[PIN_D4] =		{ "pin_d4", BOTH, 0, LAST_GPIO },
	[PIN_D5] =		{ "pin_d5", BOTH, 0, LAST_GPIO },
	[PIN_D6] =		{ "pin_d6", BOTH, 0, LAST_GPIO },
	[PIN_D7] =		{ "pin_d7", BOTH, 0, LAST_GPIO },
	[PIN_BL] =		{ "pin_bl", BOTH, 0, LAST_GPIO },
};

static const struct {
	const char *number;
	int cols, rows;
	enum rom rom;
} parts[] = {
	{ "NPC1602LRS-JWT-H", 16, 2, ROM_0T },
	{ "PC1602ARS-JWA-A-Q", 16, 2, ROM_0A },
	{ "PC1604LRS-AWT-H-Q", 16, 4, ROM_0T },
	{ "NPC2004WRP-AWT-I", 20, 4, ROM_0T },
};

const char *const rom_names[ROMS] = { "0a", "0b", "0t", "a02" };

const char *parameter_name(enum parameter p)
{
	return parameters[p].name;
}

struct settings no_settings(void)
{
	struct settings s = { };

	for (int p = 0; p < PARAMETERS; p++)
		s.value[p] = UNSET;
	return s;
}

static bool is_among(const char *word, const char *words)
{
	return !strchr(word, ' ') && strcasestr(words, format(" %s ", word));
}

/* As the driver spells them: it drops the chip's number and dashes, and reads an O as a 0. */
static int read_rom(const char *text)
{
	static const char *const spellings[ROMS] = {
		" 0a a00 japanese ", " 0b ", " 0t cyrillic russian ", " a02 ",
	};
	char *folded = format("%s", text), *end = folded;
	const char *name;

	for (; *text; text++)
		if (!strchr(" \"'-_", *text))
			*end++ = (char)(*text == 'o' || *text == 'O' ? '0' : *text);
	*end = 0;

	name = after(folded, "st7066") ?: after(folded, "hd44780");
	name = name ? after(name, "u") ?: name : folded;
	for (int rom = 0; rom < ROMS; rom++)
		if (is_among(name, spellings[rom]))
			return rom;
	return UNSET;
}

static long read_value(enum parameter p, const char *text)
{
	char *end;
	long n;

	if (p == ROM)
		return text ? read_rom(text) : UNSET;
	if (parameters[p].high == 1 && (!text || is_among(text, " on yes y true 1 ")))
		return 1;
	if (parameters[p].high == 1)
		return is_among(text, " off no n false 0 ") ? 0 : UNSET;
	if (!text || !isdigit((unsigned char)*text))
		return UNSET;

	n = strtol(text, &end, after(text, "0x") ? 16 : 10);
	return *end || n < parameters[p].low || n > parameters[p].high ? UNSET : n;
}

static const char *wanted(enum parameter p)
{
	if (p == ROM)
		return "0a, 0b, 0t or a02";
	if (p == ADDR)
		return "from 0x08 to 0x77";
	if (parameters[p].high == 1)
		return "on or off";
	return format("from %d to %d", parameters[p].low, parameters[p].high);
}

static const char *take_parameter(struct settings *s, char *value)
{
	const char *name = strsep(&value, "="), *known = "";

	if (!strcasecmp(name, "i2c-path")) {
		s->i2c_path = value;
		return value && *value ? NULL : "i2c-path needs a bus's path or alias";
	}

	for (int p = 0; p < PARAMETERS; p++) {
		known = format("%s%s,%c", known, parameters[p].name, p % 6 == 5 ? '\n' : ' ');
		if (strcasecmp(name, parameters[p].name) != 0)
			continue;

		s->value[p] = (int)read_value(p, value);
		if (s->value[p] != UNSET)
			return NULL;
		return format("%s must be %s, not '%s'", name, wanted(p), value ?: "");
	}
	return format("'%s' is not a size such as 20x4, a Powertip part number, or one of\n"
		      "%si2c-path", name, known);
}

const char *take_parameters(struct settings *s, const char *list)
{
	const char *fault = NULL;

	for (char *rest = format("%s", list); rest;) {
		char *item = strsep(&rest, ",");
		const char *wrong = *item ? take_parameter(s, item) : NULL;

		fault = fault ?: wrong;
	}
	return fault;
}

/* Modules are marked with two digits for each, as in 1602, 2004A and LCD0802. */
static const char *spell_out(const char *text)
{
	const char *mark = after(text, "lcd") ?: text;

	mark += strspn(mark, " -");
	if (strspn(mark, DIGITS) != 4)
		return text;
	return format("%.2sx%.2s", mark, mark + 2);
}

const char *take_size(struct settings *s, const char *text)
{
	const char *by, *rest;
	long cols, rows;
	char *end;

	cols = strtol(spell_out(text), &end, 10);
	by = end + strspn(end, " ");
	rest = after(by, "x") ?: after(by, "×") ?: after(by, "*") ?: "";
	rows = strtol(rest, &end, 10);
	if (*end || cols < 1 || cols > MAX_COLS || rows < 1 || rows > MAX_ROWS)
		return format("a size is columns by rows, such as 20x4 and at most 40x4, not '%s'",
			      text);

	s->value[WIDTH] = (int)cols;
	s->value[HEIGHT] = (int)rows;
	return NULL;
}

/* A part number may stop at a dash. Its ROM gives way to one that is named. */
static bool take_part(struct settings *s, const char *word)
{
	for (size_t i = 0; i < COUNT(parts); i++) {
		const char *rest = after(parts[i].number, word);

		if (!rest || (*rest && *rest != '-'))
			continue;

		s->value[WIDTH] = parts[i].cols;
		s->value[HEIGHT] = parts[i].rows;
		if (s->value[ROM] == UNSET)
			s->value[ROM] = parts[i].rom;
		return true;
	}
	return false;
}

static const char *take_word(struct settings *s, const char *word)
{
	const char *address = strcasestr(word, "addr=");

	/* The firmware would read the 27 that i2cdetect prints as 0x1b. */
	if (address && !after(address, "addr=0x"))
		return format("write the address in hex, as addr=0x27, not '%s'", word);
	if (after(word, "0x"))
		return format("for an address, write addr=%s", word);
	if (isdigit((unsigned char)*word) || after(word, "lcd"))
		return take_size(s, word);
	return take_part(s, word) ? NULL : take_parameters(s, word);
}

struct settings settings_from_words(int n, char *const *word, bool on_header)
{
	struct settings s = no_settings();

	for (int i = 0; i < n; i++) {
		const char *fault = take_word(&s, word[i]);

		if (fault)
			errx(STATUS_USAGE, "%s", fault);
	}

	for (int p = 0; p < PARAMETERS; p++) {
		if (s.value[p] != UNSET && !(parameters[p].where & (on_header ? HEADER : BACKPACK)))
			errx(STATUS_USAGE, "%s is only for %s", parameters[p].name,
			     on_header ? "a backpack, not for --gpio" : "--gpio");
	}
	if (on_header && s.i2c_path)
		errx(STATUS_USAGE, "i2c-path is only for a backpack, not for --gpio");
	return s;
}

const char *parameter_list(const struct settings *s)
{
	const char *list = "";

	for (int p = 0; p < PARAMETERS; p++) {
		const char *name = parameters[p].name;
		int value = s->value[p];

		if (value == UNSET || (!value && p < PIN_RS))
			continue;

		if (p == ADDR)
			list = format("%s,%s=0x%02x", list, name, value);
		else if (p == ROM)
			list = format("%s,%s=%s", list, name, rom_names[value]);
		else if (parameters[p].high == 1)
			list = format("%s,%s", list, name);
		else
			list = format("%s,%s=%d", list, name, value);
	}
	return list;
}
