/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A hold is synchronized output (CSI ? 2026 h). The panel goes on showing a snapshot of the
 * screen, while one or more writers draw the next picture on the screen itself.
 */
#ifndef _ST7066U_HOLD_H
#define _ST7066U_HOLD_H

#include "screen.h"

#define ST7066U_NO_DEADLINE	(~0ULL)

/**
 * struct st7066u_hold - the hold of one screen; all zeroes means that there is none
 * @holders: how many writers have a claim on the hold, or 0 if there is no hold
 * @serial: incremented as each hold begins, so that a claim on an earlier hold is
 *	recognised as stale
 * @deadline_ns: when the hold ends by itself. The terminal has no clock, so a hold
 *	begins with %ST7066U_NO_DEADLINE, and st7066u_parser_limit_hold() then sets the
 *	time.
 * @screen: the screen as it was when the hold began
 */
struct st7066u_hold {
	unsigned int holders;
	unsigned int serial;
	u64 deadline_ns;
	struct st7066u_screen screen;
};

/* A claim records which hold a writer has asked for. It becomes void when that hold expires. */
struct st7066u_claim {
	struct st7066u_hold *hold;
	unsigned int serial;
};

/* Return true if @claim is a claim on @hold, and that hold has not ended. */
static inline bool st7066u_has_claim(const struct st7066u_claim *claim,
				     const struct st7066u_hold *hold)
{
	return hold && claim->hold == hold && claim->serial == hold->serial && hold->holders;
}

/* Begin a hold of @screen, or join the present one. Joining does not move the deadline. */
static inline void st7066u_hold_begin(struct st7066u_hold *hold,
				      const struct st7066u_screen *screen,
				      struct st7066u_claim *claim)
{
	if (st7066u_has_claim(claim, hold))
		return;

	if (!hold->holders) {
		hold->screen = *screen;
		hold->serial++;
		hold->deadline_ns = ST7066U_NO_DEADLINE;
	}
	hold->holders++;
	*claim = (struct st7066u_claim) { hold, hold->serial };
}

/* Give up @claim. The hold ends when its last holder has done so. */
static inline void st7066u_hold_end(struct st7066u_claim *claim)
{
	if (st7066u_has_claim(claim, claim->hold))
		claim->hold->holders--;
	claim->hold = NULL;
}

/* End @hold if its deadline has come, whoever has a claim on it. Return true if it ended now. */
static inline bool st7066u_hold_expire(struct st7066u_hold *hold, u64 now_ns)
{
	if (!hold->holders || now_ns < hold->deadline_ns)
		return false;

	hold->holders = 0;
	return true;
}

#endif
