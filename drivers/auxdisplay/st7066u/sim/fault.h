/* SPDX-License-Identifier: GPL-2.0 */
/* The faults that can be injected, and their names in the debugfs file "fault". */
#ifndef _LCDSIM_FAULT_H
#define _LCDSIM_FAULT_H

#include <linux/types.h>

enum lcdsim_fault_kind {
	LCDSIM_NO_FAULT,
	LCDSIM_STRAY,
	LCDSIM_LOSE,
	LCDSIM_FLIP,
	LCDSIM_SCRAMBLE_CGRAM,
	LCDSIM_SCRAMBLE_DDRAM,
	LCDSIM_SCRAMBLE_MODE,
	LCDSIM_DIP,
	LCDSIM_UNPLUG,
	LCDSIM_PLUG,
	LCDSIM_OPEN,
	LCDSIM_STUCK_LOW,
	LCDSIM_STUCK_HIGH,
	LCDSIM_BRIDGE,
	LCDSIM_FLOAT,
	LCDSIM_MEND,
	LCDSIM_CLONE,
	LCDSIM_OSCILLATOR,
	LCDSIM_WIDTH,
	LCDSIM_HALF,
	LCDSIM_NACK,
	LCDSIM_CUT,
	LCDSIM_DROP,
	LCDSIM_BLACKOUT,
	LCDSIM_NO_SUPPLY,
	LCDSIM_STALL,
	LCDSIM_RISE,
	LCDSIM_FAULTS
};

/**
 * struct lcdsim_fault - a fault to inject
 * @kind: which fault it is
 * @arg: its argument, such as the number of a line
 * @after: it strikes just before this many more pulses of E, or at once if this is 0
 */
struct lcdsim_fault {
	enum lcdsim_fault_kind kind;
	u32 arg;
	u32 after;
};

/* @text is "NAME [ARGUMENT [AFTER]]". */
int lcdsim_fault_parse(const char *text, struct lcdsim_fault *fault);

#endif
