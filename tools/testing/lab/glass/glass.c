// SPDX-License-Identifier: GPL-2.0
/* Reading a simulated panel from userspace. */

#include <err.h>
#include <stdlib.h>

#include "charset/font.h"
#include "glass.h"
#include "term/utf8.h"

FILE *sim_open(const char *sim, const char *file, const char *mode)
{
	char path[256];
	FILE *f;

	snprintf(path, sizeof(path), SIM_ROOT "/%s/%s", sim, file);
	f = fopen(path, mode);
	if (!f)
		err(1, "%s", path);
	return f;
}

long long sim_counter(const char *sim, const char *name)
{
	FILE *f = sim_open(sim, "counters", "r");
	size_t len = strlen(name);
	char line[128];

	while (fgets(line, sizeof(line), f)) {
		if (!strncmp(line, name, len) && line[len] == ' ') {
			fclose(f);
			return strtoll(line + len, NULL, 10);
		}
	}
	errx(1, "the simulator has no counter '%s'", name);
}

void glass_parse_cell(const char *word, struct glass_cell *cell)
{
	*cell = (struct glass_cell) { word[0] == '-' ? GLASS_DARK : (int)strtol(word, NULL, 16) };
	for (size_t y = 0; word[2] == ':' && y < GLASS_TALL && isxdigit(word[3 + 2 * y]); y++)
		cell->dots[y] = hex_to_bin(word[3 + 2 * y]) * 16 + hex_to_bin(word[4 + 2 * y]);
}

static const char *next_word(void)
{
	return strtok(NULL, " \n") ?: "";
}

static int next_number(void)
{
	return (int)strtol(next_word(), NULL, 10);
}

void glass_read(const char *sim, struct glass *glass)
{
	FILE *f = sim_open(sim, "glass", "r");
	char line[2048];
	int row = 0;

	memset(glass, 0, sizeof(*glass));
	while (fgets(line, sizeof(line), f)) {
		const char *key = strtok(line, " \n") ?: "";

		if (!strcmp(key, "rom")) {
			const char *name = next_word();

			for (int rom = 0; rom < ST7066U_ROMS; rom++)
				if (!strcmp(name, st7066u_rom_names[rom]))
					glass->rom = rom;
		} else if (!strcmp(key, "size")) {
			glass->cols = next_number();
			glass->rows = next_number();
		} else if (!strcmp(key, "font")) {
			glass->font = next_number();
		} else if (!strcmp(key, "power")) {
			glass->power = next_number();
		} else if (!strcmp(key, "backlight")) {
			glass->backlight = next_number();
		} else if (!strcmp(key, "cursor")) {
			glass->cursor.row = next_number();
			glass->cursor.col = next_number();
			glass->cursor.underline = next_number();
			glass->cursor.blink = next_number();
		} else if (!strcmp(key, "row")) {
			for (int col = 0; col < glass->cols; col++)
				glass_parse_cell(next_word(), &glass->cell[row][col]);
			row++;
		}
	}
	fclose(f);
}

static bool is_glyph(const struct glass_cell *cell)
{
	return cell->code >= 0 && cell->code < ST7066U_FIRST_ROM_CODE;
}

bool glass_shows(const struct glass *glass, const struct glass_cell *cell, u32 c)
{
	u8 dots[GLASS_TALL] = { };

	if (cell->code == GLASS_DARK)
		return c == ' ';
	if (is_glyph(cell))
		return st7066u_font_draw(c, dots) && !memcmp(dots, cell->dots, sizeof(dots));
	return st7066u_rom_code(glass->rom, c) == cell->code;
}

void glass_dots(const struct glass *glass, const struct glass_cell *cell, u8 dots[GLASS_TALL])
{
	memcpy(dots, cell->dots, GLASS_TALL);
	if (cell->code >= ST7066U_FIRST_ROM_CODE)
		st7066u_font_draw(st7066u_rom_char(glass->rom, cell->code), dots);
}

static u32 recognise(const struct glass_cell *cell)
{
	/* Cyrillic comes before Greek, so that П is not read as Π, and ✓ before ✅. */
	static const u32 ranges[][2] = {
		{ 0x21, 0x21b }, { 0x400, 0x4ff }, { 0x384, 0x3ce }, { 0x2713, 0x2713 },
		{ 0x2500, 0x2764 }, { 0x2010, 0x23ff }, { 0x3001, 0x30ff }, { 0x1e00, 0x1eff },
		{ 0x5700, 0x91ff }, { 0xfb00, 0xfb02 }, { 0x1f300, 0x1faff },
	};
	static struct { u32 c; u8 dots[GLASS_TALL]; } known[2048];
	static size_t n;

	for (size_t i = n ? ARRAY_SIZE(ranges) : 0; i < ARRAY_SIZE(ranges); i++)
		for (u32 c = ranges[i][0]; c <= ranges[i][1] && n < ARRAY_SIZE(known); c++)
			if (st7066u_font_draw(c, known[n].dots))
				known[n++].c = c;

	for (size_t i = 0; i < n; i++)
		if (!memcmp(known[i].dots, cell->dots, GLASS_TALL))
			return known[i].c;
	return 0x25a9;
}

const char *glass_text(const struct glass *glass, int row)
{
	static char text[40 * ST7066U_UTF8_MAX + 1];
	size_t len = 0;

	for (int col = 0; col < glass->cols; col++) {
		const struct glass_cell *cell = &glass->cell[row][col];
		u32 c = ' ';

		if (is_glyph(cell))
			c = recognise(cell);
		else if (cell->code != GLASS_DARK)
			c = st7066u_rom_char(glass->rom, cell->code);
		len += st7066u_utf8_encode(c, text + len);
	}
	text[len] = 0;
	return text;
}

u32 next_char(const char **text)
{
	struct st7066u_utf8 utf8 = { };
	u32 c = 0;

	while (!c && st7066u_utf8_add(&utf8, **text)) {
		c = st7066u_utf8_take(&utf8);
		++*text;
	}
	return c ?: (u8)*(*text)++;
}
