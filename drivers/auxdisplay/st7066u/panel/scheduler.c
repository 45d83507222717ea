// SPDX-License-Identifier: GPL-2.0
/*
 * The scheduler decides when to draw a frame, and when to refresh the chips. Each run
 * of its work item draws one frame if one is due, takes one step of the refresh if that
 * is due, and queues the next run. Frames are limited to a share of a CPU, and
 * refreshes to a share of the bus.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/rcupdate.h>

#include "scheduler.h"

/*
 * A shell sends "clear, line, line" as several writes, and the blank screen after the
 * first must not show. So a frame waits until there has been no write for PAUSE_US, or
 * for MAX_DEFER_US if the writes keep coming.
 */
#define PAUSE_US	2000
#define MAX_DEFER_US	4000

/*
 * Frames may use 1/CPU_RATIO of a CPU, and may get BURST_MS ahead of that budget. The
 * manual promises 30% at most; the remainder is for the refresh and the bus's
 * interrupts.
 */
#define CPU_RATIO	6
#define BURST_MS	400

/* The default period of the refresh, and the period while the panel does not answer. */
#define REFRESH_MS	10000
#define RETRY_MS	1000

/* The refresh period is at least this many times the bus time that one refresh needs. */
#define REST_RATIO	10

/*
 * Frames may be drawn between the steps of a refresh for the first 1/LATE_RATIO of the
 * refresh period, or for LATE_MS if that is longer. After that they wait for the
 * refresh to finish. LATE_MS is needed because REST_RATIO cannot lengthen a very short
 * period until a refresh has been timed.
 */
#define LATE_RATIO	5
#define LATE_MS		15

static struct workqueue_struct *st7066u_workqueue;

/* Return the time from the end of one refresh to the start of the next, or 0 for no refresh. */
static unsigned int st7066u_scheduler_period_ms(struct st7066u_scheduler *s)
{
	unsigned int shortest_ms;

	if (!st7066u_is_well(&s->health))
		return RETRY_MS;
	if (!s->refresh_ms)
		return 0;

	shortest_ms = DIV_ROUND_UP_ULL((u64)s->health.refresh_us * REST_RATIO, USEC_PER_MSEC);
	return max(s->refresh_ms, shortest_ms);
}

/* Return when the next step of a refresh is due, or KTIME_MAX for never. */
static ktime_t st7066u_scheduler_next_step(struct st7066u_scheduler *s)
{
	unsigned int period_ms = st7066u_scheduler_period_ms(s);

	if (s->refreshing)
		return s->refresh_began;
	if (!period_ms)
		return KTIME_MAX;
	return ktime_add_ms(s->refresh_ended, period_ms);
}

/* Return when the next frame is due, or KTIME_MAX for never. */
static ktime_t st7066u_scheduler_next_frame(struct st7066u_scheduler *s)
{
	ktime_t wanted_at = s->dirty ? 0 : s->expires_at;
	ktime_t allowed_at = ktime_sub_ms(s->cpu_repaid_at, BURST_MS);

	return max(wanted_at, allowed_at);
}

/* Queue the work item for the next frame or refresh step, whichever is due first. */
static void st7066u_scheduler_queue(struct st7066u_scheduler *s)
{
	ktime_t frame_at = st7066u_scheduler_next_frame(s);
	ktime_t next = min(frame_at, st7066u_scheduler_next_step(s));
	unsigned long delay = 0;
	s64 ns;

	lockdep_assert_held(&s->lock);

	if (s->state != ST7066U_RUNNING || next == KTIME_MAX)
		return;

	ns = ktime_to_ns(ktime_sub(next, ktime_get()));
	if (ns > 0) {
		/*
		 * The timer wheel may fire up to 12.5% late. A frame must not be late, so
		 * ask for it earlier; a run that comes too early only queues another.
		 */
		if (next == frame_at)
			ns -= div_s64(ns, 8);
		delay = nsecs_to_jiffies(ns) + 1;
	}
	mod_delayed_work(st7066u_workqueue, &s->work, delay);
}

/* Ask for a frame that does not wait for a pause in the writes. */
static void st7066u_scheduler_draw_soon(struct st7066u_scheduler *s)
{
	lockdep_assert_held(&s->lock);

	WRITE_ONCE(s->urgent, true);
	s->dirty = true;
	st7066u_scheduler_queue(s);
	wake_up(&s->hurry);
}

/* Return how much longer a frame should wait for more writes. It never waits beyond @limit. */
static ktime_t st7066u_scheduler_wait_left(struct st7066u_scheduler *s, ktime_t limit)
{
	ktime_t pause_at;

	guard(mutex)(&s->lock);

	if (!s->dirty || s->urgent)
		return 0;

	pause_at = ktime_add_us(s->last_write, PAUSE_US);
	return ktime_sub(min(pause_at, limit), ktime_get());
}

static void st7066u_scheduler_await_pause(struct st7066u_scheduler *s)
{
	ktime_t limit = ktime_add_us(ktime_get(), MAX_DEFER_US);
	ktime_t left;

	/*
	 * A worker gets no signals. The interruptible wait only keeps it out of the
	 * load average.
	 */
	while ((left = st7066u_scheduler_wait_left(s, limit)) > 0)
		wait_event_interruptible_hrtimeout(s->hurry, READ_ONCE(s->urgent), left);
}

/* Copy the updater's health to where sysfs reads it, and log when a fault begins or ends. */
static void st7066u_scheduler_update_health(struct st7066u_scheduler *s)
{
	bool was_well = st7066u_is_well(&s->health);

	lockdep_assert_held(&s->lock);

	s->health = s->updater.health;
	if (was_well == st7066u_is_well(&s->health))
		return;

	if (was_well) {
		dev_err_ratelimited(s->dev, "the panel does not answer: %s\n",
				    s->health.fault.name);
	} else {
		dev_info_ratelimited(s->dev, "the panel answers again\n");
		s->dirty = true;
	}
	s->refresh_ended = ktime_get();
}

static noinline_for_stack void st7066u_scheduler_draw(struct st7066u_scheduler *s)
{
	struct st7066u_snapshot snapshot;
	int ret;

	/*
	 * A writer changes the content before it sets @dirty. So clearing @dirty before
	 * taking the snapshot cannot lose a write.
	 */
	scoped_guard(mutex, &s->lock) {
		s->frames_begun++;
		s->dirty = false;
		WRITE_ONCE(s->urgent, false);
	}

	st7066u_content_snapshot(s->content, &snapshot);

	/* Switching the supply on for every frame retries a regulator that has failed. */
	ret = st7066u_power_on(s->power);
	if (ret) {
		st7066u_updater_no_supply(&s->updater, ret);
	} else {
		st7066u_power_set_light(s->power, snapshot.lit);
		if (snapshot.restart)
			st7066u_updater_restart(&s->updater);
		st7066u_updater_draw(&s->updater, &snapshot.screen, snapshot.rom);
	}

	guard(mutex)(&s->lock);
	s->expires_at = snapshot.expires;
	st7066u_scheduler_update_health(s);
	WRITE_ONCE(s->frames_done, s->frames_begun);
	wake_up_all(&s->drawn);
}

/* Return true if frames have held up the refresh for so long that it must now finish first. */
static bool st7066u_scheduler_refresh_is_late(struct st7066u_scheduler *s, ktime_t now)
{
	unsigned int limit_ms = st7066u_scheduler_period_ms(s) / LATE_RATIO;

	if (!s->refreshing)
		return false;
	return ktime_ms_delta(now, s->refresh_began) > max_t(unsigned int, limit_ms, LATE_MS);
}

static bool st7066u_scheduler_frame_is_due(struct st7066u_scheduler *s, ktime_t now)
{
	guard(mutex)(&s->lock);

	if (st7066u_scheduler_refresh_is_late(s, now))
		return false;
	return !ktime_before(now, st7066u_scheduler_next_frame(s));
}

/*
 * Return the CPU time that this task has used, modulo 2^32 ns. That is enough to
 * time one frame, and unlike the whole count it is read in one piece on any CPU.
 */
static u32 st7066u_cpu_time_ns(void)
{
	return current->se.sum_exec_runtime;
}

/*
 * Draw a frame if one is due, and charge it to the CPU budget. Time spent asleep
 * is not charged, so a bus that sleeps keeps its full pace.
 */
static void st7066u_scheduler_draw_if_due(struct st7066u_scheduler *s)
{
	u32 cpu_before_ns = st7066u_cpu_time_ns();
	ktime_t began = ktime_get();
	u32 used_ns;

	if (!st7066u_scheduler_frame_is_due(s, began))
		return;

	st7066u_scheduler_await_pause(s);
	WRITE_ONCE(s->worker, current);
	st7066u_scheduler_draw(s);

	/* The task's CPU time is brought up to date only by a tick or by schedule(). */
	schedule();
	used_ns = st7066u_cpu_time_ns() - cpu_before_ns;

	guard(mutex)(&s->lock);
	s->cpu_repaid_at = max(s->cpu_repaid_at, began);
	s->cpu_repaid_at = ktime_add_ns(s->cpu_repaid_at, (u64)used_ns * CPU_RATIO);
}

/* Take one step of the refresh, if one is due. */
static void st7066u_scheduler_refresh_if_due(struct st7066u_scheduler *s)
{
	ktime_t now = ktime_get();
	bool first, more;

	scoped_guard(mutex, &s->lock) {
		if (ktime_before(now, st7066u_scheduler_next_step(s)))
			return;

		/* With no supply there is nothing to refresh. A frame tries the supply again. */
		if (!st7066u_power_is_on(s->power)) {
			s->dirty = true;
			s->refreshing = false;
			s->refresh_ended = now;
			return;
		}

		first = !s->refreshing;
		if (first)
			s->refresh_began = now;
	}

	WRITE_ONCE(s->worker, current);
	more = st7066u_updater_refresh(&s->updater, first);
	if (!more)
		st7066u_power_resend_light(s->power);

	guard(mutex)(&s->lock);
	st7066u_scheduler_update_health(s);
	s->refreshing = more;
	if (!more)
		s->refresh_ended = ktime_get();
}

static void st7066u_scheduler_run(struct work_struct *work)
{
	struct st7066u_scheduler *s = container_of(work, struct st7066u_scheduler, work.work);

	st7066u_scheduler_draw_if_due(s);
	st7066u_scheduler_refresh_if_due(s);
	WRITE_ONCE(s->worker, NULL);

	guard(mutex)(&s->lock);
	st7066u_scheduler_queue(s);
}

int __init st7066u_workqueue_init(void)
{
	/*
	 * The queue is unbound because, on a bus that never sleeps, a frame would hold
	 * up the other work items of its CPU. It has high priority because, on other
	 * buses, the worker sleeps after each byte, and on a busy machine would wait
	 * for the CPU each time.
	 */
	st7066u_workqueue = alloc_workqueue("st7066u", WQ_UNBOUND | WQ_HIGHPRI, 0);
	return st7066u_workqueue ? 0 : -ENOMEM;
}

void st7066u_workqueue_exit(void)
{
	destroy_workqueue(st7066u_workqueue);
}

void st7066u_scheduler_init(struct st7066u_scheduler *s, struct device *dev,
			    struct st7066u_content *content, const struct st7066u_config *config)
{
	s->content = content;
	init_waitqueue_head(&s->hurry);
	init_waitqueue_head(&s->drawn);
	mutex_init(&s->lock);
	s->refresh_ms = REFRESH_MS;
	s->expires_at = KTIME_MAX;
	INIT_DELAYED_WORK(&s->work, st7066u_scheduler_run);
	s->dev = dev;
	s->power = config->power;
	st7066u_updater_init(&s->updater, config->bus, config->min_hz);
}

void st7066u_scheduler_start(struct st7066u_scheduler *s)
{
	st7066u_updater_restart(&s->updater);

	guard(mutex)(&s->lock);
	WRITE_ONCE(s->state, ST7066U_RUNNING);
	s->refreshing = false;
	s->refresh_ended = ktime_get();
	st7066u_scheduler_draw_soon(s);
}

void st7066u_scheduler_stop(struct st7066u_scheduler *s, enum st7066u_state state)
{
	bool was_running;

	scoped_guard(mutex, &s->lock) {
		was_running = s->state == ST7066U_RUNNING;
		if (s->state != ST7066U_ENDED)
			WRITE_ONCE(s->state, state);
	}
	wake_up_all(&s->drawn);
	if (!was_running)
		return;

	/* Draw one last frame in this task, with no hold or timer left pending. */
	cancel_delayed_work_sync(&s->work);
	st7066u_content_expire(s->content);
	st7066u_scheduler_draw(s);
}

void st7066u_scheduler_notify(struct st7066u_scheduler *s)
{
	guard(mutex)(&s->lock);

	s->last_write = ktime_get();
	if (s->dirty)
		return;

	s->dirty = true;
	st7066u_scheduler_queue(s);
}

static bool st7066u_scheduler_has_drawn(struct st7066u_scheduler *s, unsigned long frame)
{
	return ULONG_CMP_GE(READ_ONCE(s->frames_done), frame) ||
	       READ_ONCE(s->state) == ST7066U_ENDED;
}

int st7066u_scheduler_sync(struct st7066u_scheduler *s)
{
	unsigned long frame;

	scoped_guard(mutex, &s->lock) {
		/* A frame that has already begun may lack the caller's text. */
		frame = s->frames_begun + 1;
		st7066u_scheduler_draw_soon(s);
	}
	if (wait_event_state(s->drawn, st7066u_scheduler_has_drawn(s, frame), ST7066U_WAITING))
		return -EINTR;

	guard(mutex)(&s->lock);
	if (s->state == ST7066U_ENDED)
		return -ENODEV;
	return st7066u_is_well(&s->health) ? 0 : -EIO;
}

void st7066u_scheduler_panic(struct st7066u_scheduler *s, const struct st7066u_config *config,
			     const char *text)
{
	struct task_struct *worker = READ_ONCE(s->worker);
	struct st7066u_bus *bus = config->bus;
	struct st7066u_screen screen;

	/*
	 * The worker may hold the GPIO controller's lock if it is the task that
	 * panicked, or was interrupted on this CPU. With PREEMPT_RT it can be preempted
	 * with that lock held, so any worker that is using the bus may have it.
	 */
	if (worker == current || (worker && IS_ENABLED(CONFIG_PREEMPT_RT)))
		return;
	if (READ_ONCE(s->state) != ST7066U_RUNNING || !st7066u_power_is_on(s->power))
		return;
	if (!bus->ops->seize || !bus->ops->seize(bus))
		return;

	/* The worker may have stopped at any point, so start again with a new updater. */
	st7066u_screen_init(&screen, &config->geo);
	st7066u_screen_put_ascii(&screen, text);
	st7066u_updater_init(&s->updater, bus, config->min_hz);
	st7066u_updater_draw(&s->updater, &screen, config->rom);
	st7066u_power_panic(s->power);
}

struct st7066u_health st7066u_scheduler_health(struct st7066u_scheduler *s)
{
	guard(mutex)(&s->lock);

	return s->health;
}

unsigned int st7066u_scheduler_refresh_ms(struct st7066u_scheduler *s)
{
	guard(mutex)(&s->lock);

	return s->refresh_ms;
}

void st7066u_scheduler_set_refresh_ms(struct st7066u_scheduler *s, unsigned int ms)
{
	guard(mutex)(&s->lock);

	s->refresh_ms = ms;
	st7066u_scheduler_queue(s);
}
