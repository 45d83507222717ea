// SPDX-License-Identifier: GPL-2.0
/* Kernel messages, on a screen that programs write to as well. */

#include "log.h"
#include "vt100-parser.h"

static void st7066u_log_uncover(struct st7066u_screen *screen)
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

	st7066u_log_uncover(vt->screen);
	st7066u_vt100_init(&log, vt->screen, vt->hold);

	/* A program whose cursor is in a scrolling region must find it there still. */
	if (m->y >= vt->top && m->y <= vt->bottom) {
		log.top = vt->top;
		log.bottom = vt->bottom;
	}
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

	if (log.bottom != vt->bottom)
		st7066u_vt100_need_row(&log);
	vt->feed_held = log.feed_held;
	vt->pen.wrap_due = false;
}
