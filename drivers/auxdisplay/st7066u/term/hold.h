/* SPDX-License-Identifier: GPL-2.0 */
/* A hold keeps the last whole frame on show while one writer makes the next. */
#ifndef _ST7066U_HOLD_H
#define _ST7066U_HOLD_H

#include "screen.h"

/**
 * struct st7066u_hold - all zeroes if there is none
 * @holder: stands for the writer, or NULL; only ever compared
 * @screen: the screen as it was when the hold began
 */
struct st7066u_hold {
	const void *holder;
	struct st7066u_screen screen;
};

/* Asking again does not prolong it. */
static inline void st7066u_hold_begin(struct st7066u_hold *hold, struct st7066u_screen *screen,
				      const void *writer)
{
	if (hold->holder)
		return;

	hold->screen = *screen;
	hold->holder = writer;
	st7066u_screen_raise(screen, ST7066U_EVENT_HOLD);
}

static inline void st7066u_hold_end(struct st7066u_hold *hold)
{
	hold->holder = NULL;
}

#endif
