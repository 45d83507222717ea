/* SPDX-License-Identifier: GPL-2.0 */
/* The cable between host and module. */
#ifndef _LCDSIM_WIRES_H
#define _LCDSIM_WIRES_H

#include <linux/bits.h>
#include <linux/types.h>

/* Lines 0 to 7 are DB0 to DB7. */
enum lcdsim_line {
	LCDSIM_RS = 8,
	LCDSIM_RW,
	LCDSIM_E,
	LCDSIM_E2,
	LCDSIM_BACKLIGHT,
	LCDSIM_VDD,
	LCDSIM_LINES
};

#define LCDSIM_DB	0xff

enum lcdsim_float {
	LCDSIM_FLOAT_KEEP,
	LCDSIM_FLOAT_LOW,
	LCDSIM_FLOAT_HIGH,
};

/**
 * struct lcdsim_wires - what lies between host and module; masks are of lines
 * @driven: lines that the host drives
 * @levels: the levels that it drives, or last drove, them to
 * @answering: data lines that a chip drives
 * @answer: the levels that it drives them to
 * @grounded: lines that are tied low
 * @open: data lines that are broken
 * @stuck_low: data lines shorted to ground
 * @stuck_high: data lines shorted to the supply
 * @bridged: data lines shorted to the next one up; low wins
 * @unplugged: nothing is connected
 * @floats: what the host reads on a line that leads nowhere
 */
struct lcdsim_wires {
	u16 driven, levels;
	u8 answering, answer;
	u16 grounded;
	u8 open, stuck_low, stuck_high, bridged;
	bool unplugged;
	enum lcdsim_float floats;
};

/* The levels at each end, with or without what a chip is driving. */
u16 lcdsim_wires_at_module(const struct lcdsim_wires *w, bool with_answer);
u16 lcdsim_wires_at_host(const struct lcdsim_wires *w);

#endif
