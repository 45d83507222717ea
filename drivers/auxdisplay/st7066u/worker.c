// SPDX-License-Identifier: GPL-2.0
/*
 * The worker. Each run draws one frame if one is due, takes one step of the
 * refresh if that is due, and queues the next run. So a refresh holds up a
 * write by one step at most, and no flood of writes can stop a refresh.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "worker.h"

/*
 * A shell sends "clear, line, line" as several writes. Drawing waits for a
 * pause in them, so that it does not show the blank, but not for ever.
 */
#define PAUSE_US	2000
#define PATIENCE_US	4000

#define HOLD_MS		1000
#define FLASH_MS	4000	/* as in mainline */
#define BELL_MS		200
#define RETRY_MS	1000	/* between looks for a panel that has stopped answering */

static void st7066u_timer_start(struct st7066u_panel *panel, enum st7066u_timer timer,
				unsigned int ms)
{
	panel->timer[timer] = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
}

/* Once this says no, the timer no longer wakes the worker. */
static bool st7066u_timer_running(struct st7066u_panel *panel, enum st7066u_timer timer)
{
	if (panel->timer[timer] != KTIME_MAX && !ktime_before(ktime_get(), panel->timer[timer]))
		panel->timer[timer] = KTIME_MAX;
	return panel->timer[timer] != KTIME_MAX;
}

/* Queue the next run, for when there is something to do. */
static void st7066u_worker_queue(struct st7066u_panel *panel)
{
	ktime_t next = KTIME_MAX;
	s64 ns = 0;

	lockdep_assert_held(&panel->lock);

	if (panel->state != ST7066U_RUNNING)
		return;

	if (!panel->dirty) {
		for (int i = 0; i < ST7066U_TIMERS; i++)
			next = min(next, panel->timer[i]);
		if (next == KTIME_MAX)
			return;
		ns = ktime_to_ns(ktime_sub(next, ktime_get()));
	}
	/* A frame wakes once for each byte, so on a busy machine its priority sets its speed. */
	mod_delayed_work(system_highpri_wq, &panel->work, ns > 0 ? nsecs_to_jiffies(ns) + 1 : 0);
}

static void st7066u_worker_mark_dirty(struct st7066u_panel *panel)
{
	if (panel->dirty)
		return;

	panel->dirty = true;
	st7066u_worker_queue(panel);
}

void st7066u_worker_notify(struct st7066u_panel *panel)
{
	unsigned long events = panel->term.events;

	lockdep_assert_held(&panel->lock);

	panel->term.events = 0;
	if ((events & ST7066U_EVENT_HOLD) || !panel->term.holder)
		WRITE_ONCE(panel->hold_epoch, panel->hold_epoch + 1);
	if (events & ST7066U_EVENT_HOLD)
		st7066u_timer_start(panel, ST7066U_TIMER_HOLD, HOLD_MS);
	if (events & ST7066U_EVENT_FLASH)
		st7066u_timer_start(panel, ST7066U_TIMER_FLASH, FLASH_MS);
	if ((events & ST7066U_EVENT_BELL) && panel->timer[ST7066U_TIMER_BELL] == KTIME_MAX)
		st7066u_timer_start(panel, ST7066U_TIMER_BELL, BELL_MS);
	if (events & ST7066U_EVENT_RESTART)
		panel->restart = true;

	panel->written = ktime_get();
	st7066u_worker_mark_dirty(panel);
	wake_up_all(&panel->wait);
}

void st7066u_worker_hurry(struct st7066u_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	WRITE_ONCE(panel->urgent, true);
	panel->dirty = true;
	st7066u_worker_queue(panel);
	wake_up(&panel->hurry);
}

void st7066u_worker_rearm(struct st7066u_panel *panel)
{
	unsigned int ms = panel->refresh_ms;

	lockdep_assert_held(&panel->lock);

	if (panel->health.fault.name[0])
		ms = min_not_zero(ms, (unsigned int)RETRY_MS);
	st7066u_timer_start(panel, ST7066U_TIMER_REFRESH, ms);
	st7066u_worker_queue(panel);
}

/* How much longer to wait for more writes, given that we wait no later than @limit. */
static ktime_t st7066u_worker_time_left(struct st7066u_panel *panel, ktime_t limit)
{
	guard(mutex)(&panel->lock);

	if (!panel->dirty || panel->urgent)
		return 0;
	return ktime_sub(min(ktime_add_us(panel->written, PAUSE_US), limit), ktime_get());
}

static void st7066u_worker_await_pause(struct st7066u_panel *panel)
{
	ktime_t limit = ktime_add_us(ktime_get(), PATIENCE_US);
	ktime_t left;

	while ((left = st7066u_worker_time_left(panel, limit)) > 0)
		wait_event_hrtimeout(panel->hurry, READ_ONCE(panel->urgent), left);
}

/* Make the painter's outcome known. Only a change between well and unwell is logged. */
static void st7066u_worker_report(struct st7066u_panel *panel)
{
	const struct st7066u_health *health = &panel->painter.health;
	bool was_well = !panel->health.fault.name[0];

	lockdep_assert_held(&panel->lock);

	panel->health = *health;
	if (was_well == !health->fault.name[0])
		return;

	if (was_well)
		dev_err_ratelimited(panel->dev, "the panel does not answer: %s\n",
				    health->fault.name);
	else
		dev_info_ratelimited(panel->dev, "the panel answers again\n");
	st7066u_worker_rearm(panel);
}

static void st7066u_worker_expire_hold(struct st7066u_panel *panel)
{
	if (!panel->term.holder) {
		panel->timer[ST7066U_TIMER_HOLD] = KTIME_MAX;
	} else if (!st7066u_timer_running(panel, ST7066U_TIMER_HOLD)) {
		st7066u_terminal_release(&panel->term);
		st7066u_worker_notify(panel);
	}
}

/* Returns whether there is a frame to draw, and has then copied it. */
static bool st7066u_worker_snapshot(struct st7066u_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	if (!panel->dirty)
		return false;

	if (panel->restart)
		st7066u_painter_restart(&panel->painter);
	panel->snapshot = *st7066u_terminal_shown(&panel->term);
	panel->begun++;
	panel->restart = false;
	panel->dirty = false;
	WRITE_ONCE(panel->urgent, false);
	return true;
}

static void st7066u_worker_draw(struct st7066u_panel *panel)
{
	enum st7066u_rom rom;
	bool due, flash, bell;

	scoped_guard(mutex, &panel->lock) {
		st7066u_worker_expire_hold(panel);
		due = st7066u_worker_snapshot(panel);
		flash = st7066u_timer_running(panel, ST7066U_TIMER_FLASH);
		bell = st7066u_timer_running(panel, ST7066U_TIMER_BELL);
		rom = panel->rom;
	}

	/* A flash turns the light on; a bell turns it the other way, so that it always shows. */
	st7066u_power_light(&panel->power, (panel->snapshot.modes.backlight || flash) != bell);
	if (!due)
		return;

	st7066u_painter_draw(&panel->painter, &panel->snapshot, rom);

	guard(mutex)(&panel->lock);
	st7066u_worker_report(panel);
	WRITE_ONCE(panel->done, panel->begun);
	wake_up_all(&panel->wait);
}

static void st7066u_worker_refresh(struct st7066u_panel *panel)
{
	bool more;

	/* The timer stays run out until the last step. */
	scoped_guard(mutex, &panel->lock) {
		if (ktime_before(ktime_get(), panel->timer[ST7066U_TIMER_REFRESH]))
			return;
	}

	more = st7066u_painter_refresh(&panel->painter);
	if (!more)
		st7066u_power_refresh(&panel->power);

	guard(mutex)(&panel->lock);
	st7066u_worker_report(panel);
	if (!more)
		st7066u_worker_rearm(panel);
}

static void st7066u_worker_run(struct work_struct *work)
{
	struct st7066u_panel *panel = container_of(work, struct st7066u_panel, work.work);

	st7066u_worker_await_pause(panel);
	st7066u_worker_draw(panel);
	st7066u_worker_refresh(panel);

	guard(mutex)(&panel->lock);
	st7066u_worker_queue(panel);
}

void st7066u_worker_init(struct st7066u_panel *panel)
{
	init_waitqueue_head(&panel->hurry);
	INIT_DELAYED_WORK(&panel->work, st7066u_worker_run);
	for (int i = 0; i < ST7066U_TIMERS; i++)
		panel->timer[i] = KTIME_MAX;
}

void st7066u_worker_finish(struct st7066u_panel *panel)
{
	cancel_delayed_work_sync(&panel->work);

	scoped_guard(mutex, &panel->lock) {
		panel->timer[ST7066U_TIMER_HOLD] = KTIME_MAX;
		panel->timer[ST7066U_TIMER_FLASH] = KTIME_MAX;
		panel->timer[ST7066U_TIMER_BELL] = KTIME_MAX;
	}
	st7066u_worker_draw(panel);
}
