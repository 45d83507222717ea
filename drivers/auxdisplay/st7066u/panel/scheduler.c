// SPDX-License-Identifier: GPL-2.0
/*
 * When to draw and when to refresh. Each run of the work draws one frame if one
 * is due, takes one step of the refresh if that is due, and queues the next run.
 * Frames are limited to a share of a CPU, and refreshes to a share of the bus.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "scheduler.h"

/*
 * A shell sends "clear, line, line" as several writes. Drawing waits for a
 * pause in them, so that it does not show the blank, but not for ever.
 */
#define PAUSE_US	2000
#define PATIENCE_US	4000

/*
 * Frames get a sixth of a CPU, and may run this far ahead of that. The rest of the
 * 30% that the manual promises is for the refresh and for the bus's interrupts.
 */
#define CPU_RATIO	6
#define BURST_MS	400

#define REFRESH_MS	10000
#define RETRY_MS	1000	/* between looks for a panel that has stopped answering */
#define REST_RATIO	10	/* the least period, against the time that a refresh needs */
#define LATE_RATIO	5	/* a period, against the time for which a refresh gives way */
#define LATE_MS		15	/* the least such time: the period's floor is not known at first */

static struct workqueue_struct *st7066u_workqueue;

/* From the end of one refresh to the start of the next, or 0 if there is to be none. */
static unsigned int st7066u_scheduler_period_ms(struct st7066u_scheduler *s)
{
	unsigned int least = DIV_ROUND_UP(s->health.refresh_us, USEC_PER_MSEC / REST_RATIO);

	if (!st7066u_is_well(&s->health))
		return RETRY_MS;
	return s->refresh_ms ? max(s->refresh_ms, least) : 0;
}

static ktime_t st7066u_scheduler_step_at(struct st7066u_scheduler *s)
{
	unsigned int ms = st7066u_scheduler_period_ms(s);

	if (s->refreshing)
		return s->refreshing;
	return ms ? ktime_add_ms(s->refreshed, ms) : KTIME_MAX;
}

static ktime_t st7066u_scheduler_frame_at(struct st7066u_scheduler *s)
{
	return max(s->dirty ? 0 : s->expires_at, ktime_sub_ms(s->paid_at, BURST_MS));
}

/* Queue the next run, for when there is something to do. */
static void st7066u_scheduler_queue(struct st7066u_scheduler *s)
{
	ktime_t frame_at = st7066u_scheduler_frame_at(s);
	ktime_t next = min(frame_at, st7066u_scheduler_step_at(s));
	s64 ns;

	lockdep_assert_held(&s->lock);

	if (s->state != ST7066U_RUNNING || next == KTIME_MAX)
		return;

	ns = ktime_to_ns(ktime_sub(next, ktime_get()));
	/* A timer may be late by an eighth, which only the refresh can afford. */
	if (next == frame_at)
		ns -= ns >> 3;
	mod_delayed_work(st7066u_workqueue, &s->work, ns > 0 ? nsecs_to_jiffies(ns) + 1 : 0);
}

static void st7066u_scheduler_hurry(struct st7066u_scheduler *s)
{
	lockdep_assert_held(&s->lock);

	WRITE_ONCE(s->urgent, true);
	s->dirty = true;
	st7066u_scheduler_queue(s);
	wake_up(&s->hurry);
}

/* How much longer to wait for more writes, given that we wait no later than @limit. */
static ktime_t st7066u_scheduler_time_left(struct st7066u_scheduler *s, ktime_t limit)
{
	guard(mutex)(&s->lock);

	if (!s->dirty || s->urgent)
		return 0;
	return ktime_sub(min(ktime_add_us(s->written, PAUSE_US), limit), ktime_get());
}

static void st7066u_scheduler_await_pause(struct st7066u_scheduler *s)
{
	ktime_t limit = ktime_add_us(ktime_get(), PATIENCE_US);
	ktime_t left;

	/* A worker gets no signals; this is the form that does not count as load. */
	while ((left = st7066u_scheduler_time_left(s, limit)) > 0)
		wait_event_interruptible_hrtimeout(s->hurry, READ_ONCE(s->urgent), left);
}

/* Make the updater's outcome known. Only a change between well and unwell is logged. */
static void st7066u_scheduler_report(struct st7066u_scheduler *s)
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
	s->refreshed = ktime_get();
}

static noinline_for_stack void st7066u_scheduler_draw(struct st7066u_scheduler *s)
{
	struct st7066u_snapshot snapshot;
	int ret;

	/* A write is noted only after it is made, so the snapshot has all that were. */
	scoped_guard(mutex, &s->lock) {
		s->begun++;
		s->dirty = false;
		WRITE_ONCE(s->urgent, false);
	}

	st7066u_content_snapshot(s->content, &snapshot);

	/* Each frame sees to this, so that a supply which did not come on is tried again. */
	ret = st7066u_power_on(s->power);
	if (ret) {
		st7066u_updater_no_supply(&s->updater, ret);
	} else {
		st7066u_power_light(s->power, snapshot.lit);
		if (snapshot.restart)
			st7066u_updater_restart(&s->updater);
		st7066u_updater_draw(&s->updater, &snapshot.screen, snapshot.rom);
	}

	guard(mutex)(&s->lock);
	s->expires_at = snapshot.expires;
	st7066u_scheduler_report(s);
	WRITE_ONCE(s->done, s->begun);
	wake_up_all(&s->drawn);
}

/* Frames come between the steps of a refresh, unless they have dragged it out for too long. */
static bool st7066u_scheduler_frame_is_due(struct st7066u_scheduler *s, ktime_t now)
{
	guard(mutex)(&s->lock);

	if (s->refreshing && ktime_ms_delta(now, s->refreshing) >
			     max_t(u32, st7066u_scheduler_period_ms(s) / LATE_RATIO, LATE_MS))
		return false;
	return !ktime_before(now, st7066u_scheduler_frame_at(s));
}

/* Only the CPU's time is paid for, so a bus that sleeps keeps its full pace. */
static void st7066u_scheduler_frame(struct st7066u_scheduler *s)
{
	/* The low half is enough, and is read in one piece on any CPU. */
	u32 ran_ns = current->se.sum_exec_runtime;
	ktime_t began = ktime_get();

	if (!st7066u_scheduler_frame_is_due(s, began))
		return;

	st7066u_scheduler_await_pause(s);
	WRITE_ONCE(s->worker, current);
	st7066u_scheduler_draw(s);

	/* Until the next tick, only this brings the count up to date. */
	schedule();
	ran_ns = current->se.sum_exec_runtime - ran_ns;

	guard(mutex)(&s->lock);
	s->paid_at = ktime_add_ns(max(s->paid_at, began), (u64)ran_ns * CPU_RATIO);
}

static void st7066u_scheduler_step(struct st7066u_scheduler *s)
{
	bool powered = st7066u_power_is_on(s->power);
	ktime_t began = ktime_get();
	bool more;

	scoped_guard(mutex, &s->lock) {
		if (ktime_before(began, st7066u_scheduler_step_at(s)))
			return;
	}

	WRITE_ONCE(s->worker, current);
	more = powered && st7066u_updater_refresh(&s->updater, !s->refreshing);
	if (powered && !more)
		st7066u_power_refresh(s->power);

	guard(mutex)(&s->lock);
	st7066u_scheduler_report(s);
	s->dirty |= !powered;
	s->refreshing = more ? s->refreshing ?: began : 0;
	s->refreshed = ktime_get();
}

static void st7066u_scheduler_run(struct work_struct *work)
{
	struct st7066u_scheduler *s = container_of(work, struct st7066u_scheduler, work.work);

	st7066u_scheduler_frame(s);
	st7066u_scheduler_step(s);
	WRITE_ONCE(s->worker, NULL);

	guard(mutex)(&s->lock);
	st7066u_scheduler_queue(s);
}

int __init st7066u_workqueue_init(void)
{
	/*
	 * On a bus that never sleeps, a frame would keep the works behind it in a
	 * CPU's pool waiting, hence unbound. On the others it sleeps often, so
	 * that on a busy machine its priority sets its speed.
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
	s->refreshing = 0;
	s->refreshed = ktime_get();
	st7066u_scheduler_hurry(s);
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

	cancel_delayed_work_sync(&s->work);
	st7066u_content_expire(s->content);
	st7066u_scheduler_draw(s);
}

void st7066u_scheduler_notify(struct st7066u_scheduler *s)
{
	guard(mutex)(&s->lock);

	s->written = ktime_get();
	if (s->dirty)
		return;

	s->dirty = true;
	st7066u_scheduler_queue(s);
}

static bool st7066u_scheduler_has_drawn(struct st7066u_scheduler *s, unsigned long frame)
{
	return (long)(READ_ONCE(s->done) - frame) >= 0 || READ_ONCE(s->state) == ST7066U_ENDED;
}

int st7066u_scheduler_sync(struct st7066u_scheduler *s)
{
	unsigned long frame;

	scoped_guard(mutex, &s->lock) {
		frame = s->begun + 1;
		st7066u_scheduler_hurry(s);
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
	 * The work may hold the GPIO controller's lock if it has died, or was
	 * interrupted on this CPU. On a real-time kernel it may, wherever it is.
	 */
	if (worker == current || (worker && IS_ENABLED(CONFIG_PREEMPT_RT)))
		return;
	if (READ_ONCE(s->state) != ST7066U_RUNNING || !st7066u_power_is_on(s->power))
		return;
	if (!bus->ops->seize || !bus->ops->seize(bus))
		return;

	/* The work may have stopped anywhere, so nothing that it left is believed. */
	st7066u_screen_init(&screen, &config->geo);
	st7066u_screen_spell(&screen, text);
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
