// SPDX-License-Identifier: GPL-2.0
/* Letting time pass, for any bus. */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/math.h>
#include <linux/sched.h>

#include "sleep.h"

#define SPIN_MAX_NS	(250 * NSEC_PER_USEC)

/* No slack: an idle CPU would sleep through all of it, once for every byte. */
void st7066u_sleep_until(ktime_t deadline)
{
	s64 left = ktime_to_ns(ktime_sub(deadline, ktime_get()));

	if (left <= 0)
		return;

	/* Without high-resolution timers, the shortest sleep is a whole tick. */
	if (hrtimer_resolution > SPIN_MAX_NS && left < SPIN_MAX_NS) {
		udelay(DIV_ROUND_UP((u32)left, NSEC_PER_USEC));
		return;
	}

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS));
}
