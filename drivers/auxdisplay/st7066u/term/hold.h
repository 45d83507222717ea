/* SPDX-License-Identifier: GPL-2.0 */
/* A hold keeps the last whole frame on show while writers make the next. */
#ifndef _ST7066U_HOLD_H
#define _ST7066U_HOLD_H

#include "screen.h"

/**
 * struct st7066u_hold - starts as zeroes
 * @holders: how many writers have a claim on it, or 0 if there is no hold
 * @serial: tells it from the holds before it
 * @screen: the screen as it was when the hold began
 */
struct st7066u_hold {
	unsigned int holders;
	unsigned int serial;
	struct st7066u_screen screen;
};

/* A writer's part in a hold. It lapses by itself if the hold runs out. */
struct st7066u_claim {
	struct st7066u_hold *hold;
	unsigned int serial;
};

static inline bool st7066u_claims(const struct st7066u_claim *claim,
				  const struct st7066u_hold *hold)
{
	return hold && claim->hold == hold && claim->serial == hold->serial && hold->holders;
}

/* Neither asking again nor a second writer prolongs it. */
static inline void st7066u_hold_begin(struct st7066u_hold *hold,
				      const struct st7066u_screen *screen,
				      struct st7066u_claim *claim)
{
	if (st7066u_claims(claim, hold))
		return;

	if (!hold->holders++) {
		hold->screen = *screen;
		hold->serial++;
	}
	*claim = (struct st7066u_claim) { hold, hold->serial };
}

static inline void st7066u_hold_end(struct st7066u_claim *claim)
{
	if (st7066u_claims(claim, claim->hold))
		claim->hold->holders--;
	claim->hold = NULL;
}

#endif
