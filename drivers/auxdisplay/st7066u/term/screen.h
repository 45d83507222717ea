/* SPDX-License-Identifier: GPL-2.0 */
/* The screen in memory: what the panel should show. Nothing here sleeps or locks. */
#ifndef _ST7066U_SCREEN_H
#define _ST7066U_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../common/geometry.h"

/* A cell holds a Unicode character or, just above their range, one of the chip's codes. */
#define ST7066U_CELL_CODE(code)	(0x110000U + (code))

/* The private-use character that names user glyph 0. */
#define ST7066U_GLYPH_NAME	0xe000

/* What a writer can ask for that takes time, which a screen does not have. */
#define ST7066U_EVENT_BELL	BIT(0)
#define ST7066U_EVENT_FLASH	BIT(1)
#define ST7066U_EVENT_RESTART	BIT(2)
#define ST7066U_EVENT_LIGHT	BIT(3)

/**
 * struct st7066u_modes - all but the text
 * @x: cursor column; the charlcd dialect can move it off either edge
 * @y: cursor row; the charlcd dialect can move it below the last
 * @shift: cells by which the display is shifted left, below %ST7066U_DDRAM_CELLS
 * @display: the text is visible
 * @underline: the cursor shows as an underline
 * @blink: the cursor shows as a blinking block
 * @two_lines: both lines of the chip are lit
 * @tall: the 5x11 font is asked for; the chip has it in one-line mode only
 * @backlight: the backlight is on
 */
struct st7066u_modes {
	int x, y;
	u8 shift;
	bool display;
	bool underline;
	bool blink;
	bool two_lines;
	bool tall;
	bool backlight;
};

/**
 * struct st7066u_screen - a whole screen; may be copied by assignment
 * @geo: its size
 * @modes: the cursor and the modes
 * @light_ms: at the last %ST7066U_EVENT_LIGHT, how long the light was to last; 0 for ever
 * @events: ST7066U_EVENT_* bits that have not been taken yet
 * @defined: one bit for each glyph that the user has defined
 * @glyph: the user's glyphs, top row first
 * @cell: the text
 */
struct st7066u_screen {
	struct st7066u_geometry geo;
	struct st7066u_modes modes;
	u32 light_ms;
	u8 events;
	u8 defined;
	u8 glyph[ST7066U_SLOTS][ST7066U_GLYPH_ROWS];
	u32 cell[ST7066U_MAX_ROWS][ST7066U_MAX_COLS];
};

static inline bool st7066u_cell_is_code(u32 cell)
{
	return cell >= ST7066U_CELL_CODE(0);
}

static inline void st7066u_screen_raise(struct st7066u_screen *screen, unsigned int event)
{
	screen->events |= event;
}

void st7066u_screen_init(struct st7066u_screen *screen, const struct st7066u_geometry *geo);

/* Back to the first state, but for the backlight and the user's glyphs. */
void st7066u_screen_reset(struct st7066u_screen *screen);
void st7066u_screen_forget_glyphs(struct st7066u_screen *screen);

/* Blank every cell, home the cursor and undo the display shift. */
void st7066u_screen_clear(struct st7066u_screen *screen);
void st7066u_screen_fill(struct st7066u_screen *screen, u32 cell);

/* Fill the cells in order with as much of the ASCII @text as fits; other bytes are blanks. */
void st7066u_screen_spell(struct st7066u_screen *screen, const char *text);

/* Set columns @from up to, not including, @to. What lies off the screen is left out. */
void st7066u_screen_set(struct st7066u_screen *screen, int row, int from, int to, u32 cell);

/*
 * Move the cells from the cursor to the row's end right by @n, or rows @top to
 * @bottom up by @n. A negative @n goes the other way; blanks come in behind.
 * The cursor and the rows must be on the screen.
 */
void st7066u_screen_slide(struct st7066u_screen *screen, int n);
void st7066u_screen_scroll(struct st7066u_screen *screen, int top, int bottom, int n);

#endif
