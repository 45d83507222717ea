// SPDX-License-Identifier: GPL-2.0
/* The cable: who sets the level of each line, faults included. */

#include <linux/limits.h>

#include "wires.h"

#define PULLED_UP	(LCDSIM_DB | BIT(LCDSIM_RS) | BIT(LCDSIM_RW))

static u16 lcdsim_overlay(u16 under, u16 mask, u16 over)
{
	return (under & ~mask) | (over & mask);
}

/* The lines that do not reach the module. */
static u16 lcdsim_wires_cut(const struct lcdsim_wires *w)
{
	return w->unplugged ? U16_MAX : w->open;
}

u16 lcdsim_wires_at_module(const struct lcdsim_wires *w, bool with_answer)
{
	u16 levels = PULLED_UP, low;

	if (with_answer)
		levels = lcdsim_overlay(levels, w->answering, w->answer);
	levels = lcdsim_overlay(levels, w->driven & ~lcdsim_wires_cut(w), w->levels);

	low = ~levels;
	levels &= ~((low & w->bridged) << 1 | ((low >> 1) & w->bridged));
	return (levels | w->stuck_high) & ~(w->stuck_low | w->grounded);
}

u16 lcdsim_wires_at_host(const struct lcdsim_wires *w)
{
	u16 loose = w->levels;

	if (w->floats != LCDSIM_FLOAT_KEEP)
		loose = lcdsim_overlay(w->floats == LCDSIM_FLOAT_HIGH ? U16_MAX : 0, w->driven,
				       w->levels);
	return lcdsim_overlay(lcdsim_wires_at_module(w, true), lcdsim_wires_cut(w), loose);
}
