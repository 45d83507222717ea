/* SPDX-License-Identifier: GPL-2.0 */
/* The charlcd dialect: what mainline's driver would show for the same bytes. */
#ifndef _ST7066U_CHARLCD_H
#define _ST7066U_CHARLCD_H

#include <linux/types.h>

#include "charlcd-command.h"

/**
 * struct st7066u_charlcd_parser - a writer's unfinished escape
 * @escaped: an escape has begun and not ended
 * @len: the number of bytes in @buf
 * @buf: the bytes that have followed the ESC
 */
struct st7066u_charlcd_parser {
	bool escaped;
	u8 len;
	u8 buf[ST7066U_ESCAPE_MAX];
};

/**
 * struct st7066u_charlcd - the cursor's position as mainline's driver tracks it
 * @screen: the screen; its cursor plays the part of the chip's cursor
 * @x: the tracked column
 * @y: the tracked row
 *
 * Mainline tracks the cursor in software and bases its decisions on that position, but
 * text lands at the chip's cursor. The two differ after the last column and after
 * "ESC [ L I". The difference is visible on the panel, so this dialect keeps both.
 */
struct st7066u_charlcd {
	struct st7066u_screen *screen;
	int x, y;
};

/* Start tracking from the position of @screen's cursor. */
void st7066u_charlcd_init(struct st7066u_charlcd *lcd, struct st7066u_screen *screen);
void st7066u_charlcd_parse(struct st7066u_charlcd *lcd, struct st7066u_charlcd_parser *p,
			   const u8 *buf, size_t len);

#endif
