/* SPDX-License-Identifier: GPL-2.0 */
/* The pins' history. */
#ifndef _LCDSIM_VCD_H
#define _LCDSIM_VCD_H

#include <linux/types.h>

struct seq_file;

#define LCDSIM_HISTORY	8192

/**
 * struct lcdsim_sample - the module's pins changed
 * @ns: the time of the change
 * @pins: their new levels
 */
struct lcdsim_sample {
	u64 ns;
	u16 pins;
};

/**
 * struct lcdsim_history - the changes of the pins
 * @samples: how many there have been
 * @sample: a ring buffer of the latest changes
 */
struct lcdsim_history {
	u64 samples;
	struct lcdsim_sample sample[LCDSIM_HISTORY];
};

void lcdsim_vcd_record(struct lcdsim_history *h, u64 now, u16 pins);
void lcdsim_vcd_show(struct seq_file *s, const struct lcdsim_history *h);

#endif
