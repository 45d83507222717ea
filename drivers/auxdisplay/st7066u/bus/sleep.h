/* SPDX-License-Identifier: GPL-2.0 */
/* Sleeping until a deadline, to within microseconds. */
#ifndef _ST7066U_SLEEP_H
#define _ST7066U_SLEEP_H

#include <linux/ktime.h>

/**
 * struct st7066u_sleeper - the measured wake-up latency; it starts as zeroes
 * @latency_ns: about the least time that waking up takes
 */
struct st7066u_sleeper {
	u32 latency_ns;
};

/* Return as soon after @deadline as possible. The sleep does not count in the load average. */
void st7066u_sleep_until(struct st7066u_sleeper *sleeper, ktime_t deadline);

#endif
