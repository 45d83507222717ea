/* SPDX-License-Identifier: GPL-2.0 */
/* The faults that can be injected, and their names in the debugfs file "fault". */
#ifndef _LCDSIM_FAULT_H
#define _LCDSIM_FAULT_H

#include <linux/types.h>

enum lcdsim_fault_kind {
	LCDSIM_NO_FAULT,
	LCDSIM_STRAY,		/* an extra pulse of E reaches chip arg */
	LCDSIM_LOSE,		/* the chip misses the next pulse of E */
	LCDSIM_FLIP,		/* data line arg is inverted in the next write */
	LCDSIM_SCRAMBLE_CGRAM,
	LCDSIM_SCRAMBLE_DDRAM,
	LCDSIM_SCRAMBLE_MODE,
	LCDSIM_DIP,		/* a dip in the supply resets the chips */
	LCDSIM_UNPLUG,
	LCDSIM_PLUG,
	LCDSIM_OPEN,		/* data line arg is broken */
	LCDSIM_STUCK_LOW,
	LCDSIM_STUCK_HIGH,
	LCDSIM_BRIDGE,		/* data lines arg and arg + 1 are shorted together */
	LCDSIM_FLOAT,		/* arg is the new enum lcdsim_float */
	LCDSIM_MEND,		/* undo line faults, NACK, CUT, DROP and NO_SUPPLY */
	LCDSIM_CLONE,		/* see lcdsim_chip.clone */
	LCDSIM_OSCILLATOR,	/* the oscillator runs at arg Hz */
	LCDSIM_WIDTH,		/* the interface switches to arg (4 or 8) bits */
	LCDSIM_HALF,		/* the chips have received only the nibble arg */
	LCDSIM_NACK,		/* the backpack stops acknowledging */
	LCDSIM_CUT,		/* an I2C transfer times out at the arg'th byte from now */
	LCDSIM_DROP,		/* like CUT, and then the backpack stops acknowledging */
	LCDSIM_BLACKOUT,	/* the backpack and the chips are reset together */
	LCDSIM_NO_SUPPLY,	/* enabling the regulator fails */
	LCDSIM_STALL,		/* the next I2C transfer is delayed by arg ms */
	LCDSIM_RISE,		/* the lines take arg ns to rise */
	LCDSIM_FAULTS
};

/**
 * struct lcdsim_fault - a fault to inject
 * @kind: which fault it is
 * @arg: its argument, such as the number of a line
 * @after: 0 to inject the fault at once, or N to inject it as the Nth pulse of E from now
 *	begins
 */
struct lcdsim_fault {
	enum lcdsim_fault_kind kind;
	u32 arg;
	u32 after;
};

/* @text is "NAME [ARGUMENT [AFTER]]". */
int lcdsim_fault_parse(const char *text, struct lcdsim_fault *fault);

#endif
