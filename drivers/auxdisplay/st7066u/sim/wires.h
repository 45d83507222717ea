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
#define LCDSIM_BUS	GENMASK(LCDSIM_E2, 0)

/* What the host reads on a disconnected line: the level that it last drove, low, or high. */
enum lcdsim_float {
	LCDSIM_FLOAT_KEEP,
	LCDSIM_FLOAT_LOW,
	LCDSIM_FLOAT_HIGH,
};

/**
 * struct lcdsim_wires - the cable; each mask has one bit for each enum lcdsim_line
 * @driven: lines that the host drives
 * @levels: the levels that it drives, or last drove, them to
 * @rise_ns: how long a line of %LCDSIM_BUS takes to rise; it falls at once
 * @rising: lines that the host has raised, and that are still low
 * @high_at: when each of those will be high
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
	u32 rise_ns;
	u16 rising;
	u64 high_at[LCDSIM_LINES];
	u8 answering, answer;
	u16 grounded;
	u8 open, stuck_low, stuck_high, bridged;
	bool unplugged;
	enum lcdsim_float floats;
};

/* The host now drives the lines in @driven to @levels, and has let go of the others. */
void lcdsim_wires_drive(struct lcdsim_wires *w, u64 now, u16 driven, u16 levels);

/* Finish the earliest rise that is due by @now, and return its time, or 0 if none is due. */
u64 lcdsim_wires_next_rise(struct lcdsim_wires *w, u64 now);

/* These return the levels at each end. @with_answer includes what a chip is driving. */
u16 lcdsim_wires_at_module(const struct lcdsim_wires *w, bool with_answer);
u16 lcdsim_wires_at_host(const struct lcdsim_wires *w);

#endif
