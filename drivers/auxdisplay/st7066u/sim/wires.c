// SPDX-License-Identifier: GPL-2.0
/* Work out the level of each line of the cable, with any injected faults. */

#include <linux/limits.h>
#include <linux/minmax.h>

#include "wires.h"

#define PULLED_UP	(LCDSIM_DB | BIT(LCDSIM_RS) | BIT(LCDSIM_RW))

static u16 lcdsim_replace_bits(u16 under, u16 mask, u16 over)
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
		levels = lcdsim_replace_bits(levels, w->answering, w->answer);
	levels = lcdsim_replace_bits(levels, w->driven & ~lcdsim_wires_cut(w),
				     w->levels & ~w->rising);

	low = ~levels;
	levels &= ~((low & w->bridged) << 1 | ((low >> 1) & w->bridged));
	return (levels | w->stuck_high) & ~(w->stuck_low | w->grounded);
}

void lcdsim_wires_drive(struct lcdsim_wires *w, u64 now, u16 driven, u16 levels)
{
	u16 was_low = ~lcdsim_wires_at_module(w, true) & ~w->rising;
	u16 raised = w->rise_ns ? driven & levels & was_low & LCDSIM_BUS : 0;

	for (int line = 0; line < LCDSIM_LINES; line++)
		if (raised & BIT(line))
			w->high_at[line] = now + w->rise_ns;

	w->rising = (w->rising & driven & levels) | raised;
	w->driven = driven;
	w->levels = lcdsim_replace_bits(w->levels, driven, levels);
}

u64 lcdsim_wires_next_rise(struct lcdsim_wires *w, u64 now)
{
	u64 first = U64_MAX;

	for (int line = 0; line < LCDSIM_LINES; line++)
		if (w->rising & BIT(line))
			first = min(first, w->high_at[line]);
	if (first > now)
		return 0;

	for (int line = 0; line < LCDSIM_LINES; line++)
		if (w->high_at[line] == first)
			w->rising &= ~BIT(line);
	return first;
}

u16 lcdsim_wires_at_host(const struct lcdsim_wires *w)
{
	u16 loose = w->levels;

	if (w->floats != LCDSIM_FLOAT_KEEP)
		loose = lcdsim_replace_bits(w->floats == LCDSIM_FLOAT_HIGH ? U16_MAX : 0, w->driven,
					    w->levels);
	return lcdsim_replace_bits(lcdsim_wires_at_module(w, true), lcdsim_wires_cut(w), loose);
}
