/* SPDX-License-Identifier: GPL-2.0 */
/* The charlcd dialect: what mainline's driver would show for the same bytes. */
#ifndef _ST7066U_CHARLCD_H
#define _ST7066U_CHARLCD_H

#include <linux/types.h>

#include "charlcd-command.h"

/**
 * struct st7066u_charlcd_parser - a writer's unfinished escape
 * @escaped: there is one
 * @len: bytes in @buf
 * @buf: what has followed the ESC
 */
struct st7066u_charlcd_parser {
	bool escaped;
	u8 len;
	u8 buf[ST7066U_ESCAPE_MAX];
};

/**
 * struct st7066u_charlcd - where mainline reckons that the cursor is
 * @screen: the screen
 * @x: the column
 * @y: the row
 *
 * Mainline counts the cursor's moves beside the chip and decides by its count,
 * but text lands where the chip's cursor is. The two part ways after the last
 * column and after "ESC [ L I", and the glass shows it, so we keep both.
 */
struct st7066u_charlcd {
	struct st7066u_screen *screen;
	int x, y;
};

/* Count on from where the cursor of @screen is. */
void st7066u_charlcd_init(struct st7066u_charlcd *lcd, struct st7066u_screen *screen);
void st7066u_charlcd_parse(struct st7066u_charlcd *lcd, struct st7066u_charlcd_parser *p,
			   const u8 *buf, size_t len);

#endif
