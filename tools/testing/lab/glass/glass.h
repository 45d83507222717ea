/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reading a simulated panel from userspace. The simulator gives the codes and
 * the CGRAM dots; the driver's tables say what a ROM code looks like.
 */
#ifndef GLASS_H
#define GLASS_H

#include <stdio.h>

#include "charset/rom.h"

#define SIM_ROOT	"/sys/kernel/debug/st7066u-sim"

#define GLASS_DARK	(-1)
#define GLASS_TALL	11

struct glass_cell {
	int code;
	u8 dots[GLASS_TALL];
};

struct glass_cursor {
	int row, col;
	bool underline, blink;
};

struct glass {
	int cols, rows, font;
	enum st7066u_rom rom;
	bool power, backlight;
	struct glass_cursor cursor;
	struct glass_cell cell[4][40];
};

/* @sim is the name of the simulator's node. These exit if it is not there. */
FILE *sim_open(const char *sim, const char *file, const char *mode);
long long sim_counter(const char *sim, const char *name);
void glass_read(const char *sim, struct glass *glass);

void glass_parse_cell(const char *word, struct glass_cell *cell);

/* Whether @cell has the true shape of @c. */
bool glass_shows(const struct glass *glass, const struct glass_cell *cell, u32 c);
void glass_dots(const struct glass *glass, const struct glass_cell *cell, u8 dots[GLASS_TALL]);

/* A row as UTF-8, until the next call. A glyph that is not in the font is a shaded box. */
const char *glass_text(const struct glass *glass, int row);

/* Step through UTF-8. */
u32 next_char(const char **text);

/* picture.c: a grid of cells, as a panel shows them. */
struct picture {
	int cols, rows, font;
	bool lit;
	u8 (*dots)[GLASS_TALL];
};

void picture_save(const struct picture *picture, const char *path);

#endif
