/* SPDX-License-Identifier: GPL-2.0 */
/* Where a command draws, and for how long: what -r, -c, -w, -k and --for mean to all of them. */
#ifndef LCDCTL_CANVAS_H
#define LCDCTL_CANVAS_H

#include "draw.h"
#include "text.h"

#define GLYPH_COLS	5
#define GLYPH_ROWS	8
#define GLYPH_SLOTS	8

/* The driver's private modes. */
#define OWN_SCREEN	7066
#define OWN_CURSOR	7067

struct canvas {
	struct lcd *lcd;
	const struct args *args;
	/* Its top left cell and its size, and whether the user named any of that. */
	int row, col, rows, cols;
	bool placed;
	/* The mode to draw in, or 0, and whether it is set. */
	int mode;
	bool in_mode;
	/* When a screen of its own is to be given back. */
	double until_us;
};

struct canvas canvas_open(struct lcd *lcd, const struct args *args);

/* Warn if the user's glyphs leave too few slots for this many @shapes, beside the full block. */
void canvas_need_slots(const struct canvas *c, int shapes);

/* Call this before drawing something new. The time of --for starts again. */
void canvas_begin(struct canvas *c);

/* False while a screen of its own has been given back. */
bool canvas_is_up(const struct canvas *c);

/* Leave the mode, until the next canvas_begin(). */
void canvas_end(struct canvas *c);

/*
 * Send what is drawn, and wait for @ms, or for ever if that is negative. If @input
 * has more sooner, read that. Once the time of --for is up, the screen is given back.
 */
void canvas_wait(struct canvas *c, struct reader *input, int ms);

/* Wait for the rest of the time of --for. */
void canvas_close(struct canvas *c);

/* How many times to go round; 0 is for as long as the canvas lasts. */
int canvas_laps(const struct canvas *c);

/*
 * Draw the command's words or, with none, each line of standard input; then close.
 * @draw returns false, having said why, if it cannot use the text.
 */
void canvas_draw_each(struct canvas *c, bool (*draw)(struct canvas *c, wchar_t *text, void *data),
		      void *data);

/* Rounded up, so that a wait does not end just short of it. */
int ms_until(double us);

#endif
