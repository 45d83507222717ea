// SPDX-License-Identifier: GPL-2.0
/* Sleeping until a deadline, to within microseconds. */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/sched.h>

#include "sleep.h"

/* Without high-resolution timers, a wait up to this long is a busy-wait. */
#define SPIN_MAX_NS	(250 * NSEC_PER_USEC)

/* These limit the estimate of the wake-up latency, and its growth after one sleep. */
#define LATENCY_MAX_NS	(25 * NSEC_PER_USEC)
#define LATENCY_STEP_NS	100

/* The timer has no slack, because an idle CPU would use all of it on every byte. */
static void st7066u_sleep(ktime_t alarm)
{
	do
		set_current_state(TASK_IDLE);
	while (schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS));
}

/*
 * The wake-up latency is a large part of the time that the chip needs for one byte. So
 * set the timer early by that latency, and busy-wait for what remains. The estimate of
 * the latency follows the quickest wake-ups, which keeps the busy-wait short.
 */
void st7066u_sleep_until(struct st7066u_sleeper *sleeper, ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, sleeper->latency_ns);
	ktime_t now = ktime_get();

	/* Without high-resolution timers, the shortest sleep is a whole tick. */
	if (ktime_sub(alarm, now) > (hrtimer_resolution > SPIN_MAX_NS ? SPIN_MAX_NS : 0)) {
		st7066u_sleep(alarm);
		now = ktime_get();
		sleeper->latency_ns = min3(ktime_sub(now, alarm), (s64)LATENCY_MAX_NS,
					   (s64)sleeper->latency_ns + LATENCY_STEP_NS);
	}

	while (ktime_before(now, deadline)) {
		cpu_relax();
		now = ktime_get();
	}
}
