/* SPDX-License-Identifier: GPL-2.0 */
/* The screen in memory: its text, cursor, modes and glyphs. Nothing here sleeps or locks. */
#ifndef _ST7066U_SCREEN_H
#define _ST7066U_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../common/geometry.h"

/*
 * A cell holds either a Unicode character or a raw character code of the chip. This macro
 * makes a cell from a raw code, by moving it above the last Unicode code point.
 */
#define ST7066U_CELL_CODE(code)	(0x110000U + (code))

/* In text, the private-use characters U+E000 to U+E007 stand for user glyphs 0 to 7. */
#define ST7066U_GLYPH_BASE	0xe000

/*
 * Events are requests that need a timer or the chip. The screen only records them, and the
 * code in panel/ carries them out.
 */
#define ST7066U_EVENT_BELL	BIT(0)	/* ring the bell */
#define ST7066U_EVENT_FLASH	BIT(1)	/* "ESC [ L *": flash the backlight */
#define ST7066U_EVENT_RESTART	BIT(2)	/* "ESC [ L I": initialise the chip again */
#define ST7066U_EVENT_LIGHT	BIT(3)	/* the backlight was set; see light_ms */

/**
 * struct st7066u_modes - the cursor and the display modes
 * @x: the cursor's column; the charlcd dialect can move it off either edge
 * @y: the cursor's row; the charlcd dialect can move it below the last
 * @shift: how many cells the display is shifted left; less than %ST7066U_DDRAM_CELLS
 * @display: the text is visible
 * @underline: the cursor shows as an underline
 * @blink: the cursor shows as a blinking block
 * @two_lines: the chip is in two-line mode
 * @tall: the 5x11 font has been asked for; the chip has it in one-line mode only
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
 * struct st7066u_screen - a whole screen, which may be copied by assignment
 * @geo: the screen's size
 * @modes: the cursor and the display modes
 * @light_ms: the timeout that came with the last %ST7066U_EVENT_LIGHT, or 0 for none
 * @events: the ST7066U_EVENT_* bits that st7066u_terminal_take_events() has yet to take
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

static inline void st7066u_screen_raise_event(struct st7066u_screen *screen, unsigned int event)
{
	screen->events |= event;
}

void st7066u_screen_init(struct st7066u_screen *screen, const struct st7066u_geometry *geo);

/* Clear the screen and reset its modes. The backlight and the user's glyphs are kept. */
void st7066u_screen_reset(struct st7066u_screen *screen);
void st7066u_screen_forget_glyphs(struct st7066u_screen *screen);

/* Blank every cell, home the cursor and undo the display shift. */
void st7066u_screen_clear(struct st7066u_screen *screen);
void st7066u_screen_fill(struct st7066u_screen *screen, u32 cell);

/* Fill the cells row by row with as much of @text as fits. Only printable ASCII is shown. */
void st7066u_screen_put_ascii(struct st7066u_screen *screen, const char *text);

/* Set @row's cells from column @from up to, but not including, @to. The range is clipped. */
void st7066u_screen_set(struct st7066u_screen *screen, int row, int from, int to, u32 cell);

/*
 * Move the cells from the cursor to the end of its row right by @n, or left if @n is
 * negative, and blank the cells that they leave. The cursor must be on the screen.
 */
void st7066u_screen_slide(struct st7066u_screen *screen, int n);

/* Scroll rows @top to @bottom, which must exist, up by @n, or down if @n is negative. */
void st7066u_screen_scroll(struct st7066u_screen *screen, int top, int bottom, int n);

#endif
