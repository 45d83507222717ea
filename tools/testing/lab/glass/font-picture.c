// SPDX-License-Identifier: GPL-2.0
/* font-picture FILE.png: draws every character of the driver's font, and lists them. */

#include <err.h>

#include "charset/font.h"
#include "glass.h"
#include "term/utf8.h"

#define COLS	32

int main(int argc, char **argv)
{
	static u8 dots[2048][GLASS_TALL];
	struct picture picture = { .cols = COLS, .font = 8, .lit = true, .dots = dots };
	int n = 0;

	if (argc != 2)
		errx(2, "usage: font-picture FILE.png");

	for (u32 c = '!'; c <= 0x1ffff && n < ARRAY_SIZE(dots); c++) {
		char text[ST7066U_UTF8_MAX];

		if (!st7066u_font_draw(c, dots[n]))
			continue;
		fwrite(text, 1, st7066u_utf8_encode(c, text), stdout);
		if (++n % COLS == 0)
			putchar('\n');
	}
	printf("\n%d characters, drawn in %s\n", n, argv[1]);

	picture.rows = (n + COLS - 1) / COLS;
	picture_save(&picture, argv[1]);
	return 0;
}
