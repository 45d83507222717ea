/* SPDX-License-Identifier: GPL-2.0 */
/* Letting time pass, for any bus. */
#ifndef _ST7066U_SLEEP_H
#define _ST7066U_SLEEP_H

#include <linux/ktime.h>

/**
 * struct st7066u_sleeper - what has been learned of this machine; starts as zeroes
 * @latency_ns: about the least time that waking up takes
 */
struct st7066u_sleeper {
	u32 latency_ns;
};

/* Returns no sooner than @deadline, and as little later as it can. It adds no load. */
void st7066u_sleep_until(struct st7066u_sleeper *sleeper, ktime_t deadline);

#endif
