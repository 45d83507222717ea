// SPDX-License-Identifier: GPL-2.0
/* Printing kernel messages on a screen that programs write to as well. */

#include "log.h"
#include "vt100-parser.h"

static void st7066u_log_make_visible(struct st7066u_screen *screen)
{
	screen->modes.display = true;
	screen->modes.shift = 0;
	screen->modes.two_lines = st7066u_geometry_two_lines(&screen->geo);
}

void st7066u_log_print(struct st7066u_vt100 *vt, const u8 *text, size_t len)
{
	const struct st7066u_modes *m = &vt->screen->modes;
	struct st7066u_vt100_parser parser = { };
	struct st7066u_vt100 log;

	st7066u_log_make_visible(vt->screen);
	st7066u_vt100_init(&log, vt->screen, vt->hold);

	/* If the cursor is in a program's scrolling region, keep the messages inside it. */
	if (m->y >= vt->top && m->y <= vt->bottom) {
		log.top = vt->top;
		log.bottom = vt->bottom;
	}
	/* Start on a new row, unless the cursor is at the start of one. */
	if (m->x || vt->pen.wrap_due || vt->feed_held)
		st7066u_vt100_line_feed(&log, true);

	for (size_t i = 0; i < len; i++) {
		if (text[i] == '\n') {
			st7066u_vt100_finish(&log, &parser);
			if (!log.pen.wrap_due)
				st7066u_vt100_erase_in_line(&log, 0);
		}
		st7066u_vt100_parse(&log, &parser, &text[i], 1);
	}

	/*
	 * The last message may have left its scroll pending in log.feed_held. @vt can take
	 * that over only if its scrolling region ends on the same row. Otherwise, scroll
	 * now.
	 */
	if (log.bottom != vt->bottom)
		st7066u_vt100_do_held_feed(&log);
	vt->feed_held = log.feed_held;
	vt->pen.wrap_due = false;
}
