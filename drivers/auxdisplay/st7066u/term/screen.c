// SPDX-License-Identifier: GPL-2.0
/* Editing the screen in memory. */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void st7066u_screen_init(struct st7066u_screen *screen, const struct st7066u_geometry *geo)
{
	memset(screen, 0, sizeof(*screen));
	screen->geo = *geo;
	screen->modes.backlight = true;
	st7066u_screen_reset(screen);
}

void st7066u_screen_reset(struct st7066u_screen *screen)
{
	screen->modes = (struct st7066u_modes) {
		.display = true,
		.two_lines = st7066u_geometry_two_lines(&screen->geo),
		.backlight = screen->modes.backlight,
	};
	st7066u_screen_clear(screen);
}

void st7066u_screen_forget_glyphs(struct st7066u_screen *screen)
{
	screen->defined = 0;
	memset(screen->glyph, 0, sizeof(screen->glyph));
}

void st7066u_screen_clear(struct st7066u_screen *screen)
{
	st7066u_screen_fill(screen, ' ');
	screen->modes.x = 0;
	screen->modes.y = 0;
	screen->modes.shift = 0;
}

void st7066u_screen_fill(struct st7066u_screen *screen, u32 cell)
{
	for (int row = 0; row < screen->geo.rows; row++)
		memset32(screen->cell[row], cell, screen->geo.cols);
}

void st7066u_screen_put_ascii(struct st7066u_screen *screen, const char *text)
{
	int cols = screen->geo.cols;

	for (int i = 0; text[i] && i < screen->geo.rows * cols; i++) {
		bool printable = isascii(text[i]) && isprint(text[i]);

		screen->cell[i / cols][i % cols] = printable ? text[i] : ' ';
	}
}

void st7066u_screen_set(struct st7066u_screen *screen, int row, int from, int to, u32 cell)
{
	from = max(from, 0);
	to = min_t(int, to, screen->geo.cols);
	if (row < screen->geo.rows && from < to)
		memset32(&screen->cell[row][from], cell, to - from);
}

void st7066u_screen_slide(struct st7066u_screen *screen, int n)
{
	u32 *cell = &screen->cell[screen->modes.y][screen->modes.x];
	int room = screen->geo.cols - screen->modes.x;
	int blank = min(room, n < 0 ? -n : n);
	int kept = room - blank;

	if (n > 0) {
		memmove(cell + blank, cell, kept * sizeof(*cell));
		memset32(cell, ' ', blank);
	} else {
		memmove(cell, cell + blank, kept * sizeof(*cell));
		memset32(cell + kept, ' ', blank);
	}
}

void st7066u_screen_scroll(struct st7066u_screen *screen, int top, int bottom, int n)
{
	for (int i = 0; i <= bottom - top; i++) {
		int row = n > 0 ? top + i : bottom - i;

		if (row + n >= top && row + n <= bottom)
			memmove(screen->cell[row], screen->cell[row + n], sizeof(screen->cell[0]));
		else
			memset32(screen->cell[row], ' ', screen->geo.cols);
	}
}
