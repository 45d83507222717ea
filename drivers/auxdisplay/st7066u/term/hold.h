/* SPDX-License-Identifier: GPL-2.0 */
/* A hold keeps the last whole frame on show while one writer makes the next. */
#ifndef _ST7066U_HOLD_H
#define _ST7066U_HOLD_H

#include "screen.h"

/**
 * struct st7066u_hold - all zeroes if there is none
 * @holder: stands for the writer, or NULL; only ever compared
 * @fresh: its beginning has not been reported yet
 * @screen: the screen as it was when the hold began
 */
struct st7066u_hold {
	const void *holder;
	bool fresh;
	struct st7066u_screen screen;
};

/* Asking again does not prolong it. */
static inline void st7066u_hold_begin(struct st7066u_hold *hold,
				      const struct st7066u_screen *screen, const void *writer)
{
	if (hold->holder)
		return;

	hold->screen = *screen;
	hold->holder = writer;
	hold->fresh = true;
}

static inline void st7066u_hold_end(struct st7066u_hold *hold)
{
	hold->holder = NULL;
}

#endif
