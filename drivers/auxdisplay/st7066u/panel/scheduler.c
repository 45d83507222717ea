// SPDX-License-Identifier: GPL-2.0
/*
 * When to draw and when to refresh. Each run of the work draws one frame if one
 * is due, takes one step of the refresh if that is due, and queues the next run.
 * So a refresh holds up a write by one step at most, and no flood of writes can
 * stop a refresh.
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

#define REFRESH_MS	10000
#define RETRY_MS	1000	/* between looks for a panel that has stopped answering */
#define REST_RATIO	10	/* the least rest after a refresh, against the time that it took */

static struct workqueue_struct *st7066u_workqueue;

/* Queue the next run, for when there is something to do. */
static void st7066u_scheduler_queue(struct st7066u_scheduler *s)
{
	ktime_t next = min(s->refresh_at, s->expires_at);
	s64 ns = 0;

	lockdep_assert_held(&s->lock);

	if (s->state != ST7066U_RUNNING)
		return;

	if (!s->dirty) {
		if (next == KTIME_MAX)
			return;
		ns = ktime_to_ns(ktime_sub(next, ktime_get()));
		/* A timer may be late by an eighth, which only the refresh can afford. */
		if (next == s->expires_at)
			ns -= ns >> 3;
	}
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

/* Count the time to the next refresh from now. */
static void st7066u_scheduler_rearm(struct st7066u_scheduler *s)
{
	unsigned int ms = s->refresh_ms;

	lockdep_assert_held(&s->lock);

	if (!st7066u_is_well(&s->health))
		ms = RETRY_MS;
	else if (ms)
		ms = max(ms, s->rest_ms);
	s->refresh_at = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
	st7066u_scheduler_queue(s);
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
	st7066u_scheduler_rearm(s);
}

/* Returns whether one is due. */
static bool st7066u_scheduler_begin_frame(struct st7066u_scheduler *s)
{
	guard(mutex)(&s->lock);

	if (!s->dirty && ktime_before(ktime_get(), s->expires_at))
		return false;

	s->begun++;
	s->dirty = false;
	WRITE_ONCE(s->urgent, false);
	return true;
}

/* Each frame sees to this, so that a supply which did not come on is tried again. */
static bool st7066u_scheduler_power_up(struct st7066u_scheduler *s)
{
	int ret = st7066u_power_on(s->power);

	if (ret)
		st7066u_updater_no_supply(&s->updater, ret);
	return !ret;
}

static noinline_for_stack void st7066u_scheduler_draw(struct st7066u_scheduler *s)
{
	struct st7066u_snapshot snapshot;

	/* A write is noted only after it is made, so the snapshot has all that were. */
	if (!st7066u_scheduler_begin_frame(s))
		return;

	st7066u_content_snapshot(s->content, &snapshot);
	if (st7066u_scheduler_power_up(s)) {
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

/* Returns whether a step is due. It stays due until the last. */
static bool st7066u_scheduler_begin_step(struct st7066u_scheduler *s)
{
	guard(mutex)(&s->lock);

	if (ktime_before(ktime_get(), s->refresh_at))
		return false;
	if (st7066u_power_is_on(s->power))
		return true;

	s->dirty = true;
	st7066u_scheduler_rearm(s);
	return false;
}

static void st7066u_scheduler_refresh(struct st7066u_scheduler *s)
{
	ktime_t began;
	bool more;

	if (!st7066u_scheduler_begin_step(s))
		return;

	began = ktime_get();
	more = st7066u_updater_refresh(&s->updater);
	if (!more)
		st7066u_power_refresh(s->power);
	s->spent = ktime_add(s->spent, ktime_sub(ktime_get(), began));

	guard(mutex)(&s->lock);
	st7066u_scheduler_report(s);
	if (more)
		return;

	s->rest_ms = ktime_to_ms(s->spent * REST_RATIO);
	s->spent = 0;
	st7066u_scheduler_rearm(s);
}

static void st7066u_scheduler_run(struct work_struct *work)
{
	struct st7066u_scheduler *s = container_of(work, struct st7066u_scheduler, work.work);

	st7066u_scheduler_await_pause(s);
	WRITE_ONCE(s->worker, current);
	st7066u_scheduler_draw(s);
	st7066u_scheduler_refresh(s);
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
	s->refresh_at = KTIME_MAX;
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
	st7066u_scheduler_hurry(s);
	st7066u_scheduler_rearm(s);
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

	/* A write may have been made and not yet noted. */
	st7066u_scheduler_notify(s);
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

void st7066u_scheduler_notify_if_well(struct st7066u_scheduler *s)
{
	struct st7066u_health health = st7066u_scheduler_health(s);

	if (st7066u_is_well(&health))
		st7066u_scheduler_notify(s);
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
	st7066u_scheduler_rearm(s);
}
