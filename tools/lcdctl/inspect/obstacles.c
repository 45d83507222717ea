// SPDX-License-Identifier: GPL-2.0
/* Why the panel may not show what was written to it, and which programs have it open. */

#include <unistd.h>

#include "../machine/machine.h"
#include "inspect.h"

#define RESET	"; 'lcdctl clear --reset' mends that."

/* The words of the driver's attribute "obstacles". */
static const char *const obstacles[][2] = {
	{ "covered", "A program has a screen of its own on top, which goes when it ends." },
	{ "held", "A program holds the picture, for a second at a time." },
	{ "display-off", "The display is off" RESET },
	{ "light-off", "The light is off; 'lcdctl backlight on' mends that." },
	{ "one-line", "In one-line mode, the second row is dark" RESET },
	{ "shifted", "The display is shifted" RESET },
	{ "translated", "Some letters show as line drawing or blocks" RESET },
	{ "misplaced", "A scrolling region, insert mode or the like moves or drops text" RESET },
};

void explain_obstacles(struct lcd *lcd)
{
	const char *gap = "\n";

	for (size_t i = 0; i < COUNT(obstacles); i++) {
		if (lcd_has(lcd, obstacles[i][0])) {
			printf("%s%s\n", gap, obstacles[i][1]);
			gap = "";
		}
	}
	list_programs(lcd->path);
	if (!*gap && geteuid())
		puts("With sudo, this also lists other users' processes that have the panel open.");
}
