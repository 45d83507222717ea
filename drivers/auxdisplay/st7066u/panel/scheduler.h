/* SPDX-License-Identifier: GPL-2.0 */
/* When to draw and when to refresh. Its work is the bus's only user. Every call may sleep. */
#ifndef _ST7066U_SCHEDULER_H
#define _ST7066U_SCHEDULER_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../chip/updater.h"
#include "config.h"
#include "content.h"

enum st7066u_state {
	ST7066U_PAUSED,
	ST7066U_RUNNING,
	ST7066U_ENDED,
};

/**
 * struct st7066u_scheduler - the work, and its orders
 * @content: what it draws
 * @hurry: where the work waits for the writes to pause
 * @drawn: woken when a frame is done or @state changes
 * @lock: guards the members from @state to @health; no other lock is taken under it
 * @state: the work is queued only while this is %ST7066U_RUNNING
 * @dirty: there may be something to draw
 * @urgent: someone is waiting for it
 * @written: when the last write was
 * @begun: frames begun so far
 * @done: frames done so far, well or not
 * @refresh_ms: time between refreshes, or 0 for none
 * @refreshing: a refresh has begun and has steps left
 * @refresh_began: when that refresh began
 * @refresh_ended: when the last refresh ended, or the panel was last started, lost or found
 * @paid_at: when the frames so far will have had no more than their share of a CPU
 * @expires_at: when the content changes by itself, or KTIME_MAX
 * @health: the last report of @updater
 * @work: the work. The members below are its own while it may be queued. They
 *	lead to managed resources, and so are not touched after an unbind.
 * @worker: the task that is using the bus for it, or NULL; only ever compared
 * @dev: for messages
 * @power: the supply and the backlight
 * @updater: the later stages
 */
struct st7066u_scheduler {
	struct st7066u_content *content;
	wait_queue_head_t hurry;
	wait_queue_head_t drawn;

	struct mutex lock;	/* see above */
	enum st7066u_state state;
	bool dirty;
	bool urgent;
	ktime_t written;
	unsigned long begun;
	unsigned long done;
	unsigned int refresh_ms;
	bool refreshing;
	ktime_t refresh_began;
	ktime_t refresh_ended;
	ktime_t paid_at;
	ktime_t expires_at;
	struct st7066u_health health;

	struct delayed_work work;
	struct task_struct *worker;
	struct device *dev;
	struct st7066u_power *power;
	struct st7066u_updater updater;
};

/* All schedulers share one queue. */
int st7066u_workqueue_init(void);
void st7066u_workqueue_exit(void);

/* It starts paused. */
void st7066u_scheduler_init(struct st7066u_scheduler *s, struct device *dev,
			    struct st7066u_content *content, const struct st7066u_config *config);

/*
 * These two are called one at a time. Starting switches the supply on and starts
 * the chips afresh; stopping draws what is pending, and leaves the rest to the caller.
 */
void st7066u_scheduler_start(struct st7066u_scheduler *s);
void st7066u_scheduler_stop(struct st7066u_scheduler *s, enum st7066u_state state);

/* The content has changed: draw it once the writes pause. */
void st7066u_scheduler_notify(struct st7066u_scheduler *s);

/* Draw it now, and wait. Returns -EIO if the panel does not answer, or -ENODEV once ended. */
int st7066u_scheduler_sync(struct st7066u_scheduler *s);

/* In a panic, with the work stopped for good. Takes no lock, and does not sleep. */
void st7066u_scheduler_panic(struct st7066u_scheduler *s, const struct st7066u_config *config,
			     const char *text);

struct st7066u_health st7066u_scheduler_health(struct st7066u_scheduler *s);
unsigned int st7066u_scheduler_refresh_ms(struct st7066u_scheduler *s);
void st7066u_scheduler_set_refresh_ms(struct st7066u_scheduler *s, unsigned int ms);

#endif
