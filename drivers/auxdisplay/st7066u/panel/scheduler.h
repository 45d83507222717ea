/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The scheduler decides when to draw a frame, which sends what has changed, and when to
 * refresh, which checks or rewrites what the chips hold in case noise has corrupted it.
 * While the scheduler runs, its work item is the only user of the bus. Every function
 * but st7066u_scheduler_panic() may sleep.
 */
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
 * struct st7066u_scheduler - a panel's work item, and the state that decides when it runs
 * @content: what to draw
 * @hurry: the worker waits here for the writes to pause; woken when @urgent is set
 * @drawn: woken when a frame is done or @state changes
 * @lock: guards the members from @state to @health; no other lock of the driver's is
 *	taken under it
 * @state: the work item is queued only while this is %ST7066U_RUNNING
 * @dirty: the content may have changed since the last frame began
 * @urgent: the next frame should not wait for the writes to pause
 * @last_write: when the content was last written to
 * @frames_begun: how many frames have begun
 * @frames_done: how many frames have ended, whether or not the panel answered
 * @refresh_ms: the time between refreshes, or 0 for no refresh
 * @refreshing: a refresh has begun and has steps left
 * @refresh_began: when that refresh began
 * @refresh_ended: when the last refresh ended, or the panel last started, failed or
 *	recovered
 * @cpu_repaid_at: when the frames' CPU use will be back within budget. Each frame moves
 *	this on by CPU_RATIO times the CPU time that it used.
 * @expires_at: when the content's next hold or timer expires, or KTIME_MAX
 * @health: a copy of @updater's health, for readers other than the worker
 * @work: the work item. While the scheduler runs, only the worker uses the members
 *	below. They lead to device-managed resources, so nothing uses them after the
 *	unbind.
 * @worker: the task that is using the bus, or NULL; compared but never dereferenced
 * @dev: the device, for log messages
 * @power: the supply and the backlight
 * @updater: turns a screen into instructions, and sends them
 */
struct st7066u_scheduler {
	struct st7066u_content *content;
	wait_queue_head_t hurry;
	wait_queue_head_t drawn;

	struct mutex lock;	/* see above */
	enum st7066u_state state;
	bool dirty;
	bool urgent;
	ktime_t last_write;
	unsigned long frames_begun;
	unsigned long frames_done;
	unsigned int refresh_ms;
	bool refreshing;
	ktime_t refresh_began;
	ktime_t refresh_ended;
	ktime_t cpu_repaid_at;
	ktime_t expires_at;
	struct st7066u_health health;

	struct delayed_work work;
	struct task_struct *worker;
	struct device *dev;
	struct st7066u_power *power;
	struct st7066u_updater updater;
};

/* Create and destroy the workqueue that all panels share. */
int st7066u_workqueue_init(void);
void st7066u_workqueue_exit(void);

/* Initialise @s in the state ST7066U_PAUSED. */
void st7066u_scheduler_init(struct st7066u_scheduler *s, struct device *dev,
			    struct st7066u_content *content, const struct st7066u_config *config);

/*
 * The caller serialises these two. After st7066u_scheduler_start(), the first frame
 * switches the supply on and initialises the chips. st7066u_scheduler_stop() draws what
 * is pending and enters @state; the caller may then use the bus and the supply itself.
 */
void st7066u_scheduler_start(struct st7066u_scheduler *s);
void st7066u_scheduler_stop(struct st7066u_scheduler *s, enum st7066u_state state);

/* Tell the scheduler that the content has changed. A frame follows once the writes pause. */
void st7066u_scheduler_notify(struct st7066u_scheduler *s);

/*
 * Draw a frame without waiting for a pause, and wait until it is done. Return 0, -EIO
 * if the panel does not answer, -ENODEV in the state ST7066U_ENDED, or -EINTR at a
 * fatal signal.
 */
int st7066u_scheduler_sync(struct st7066u_scheduler *s);

/* Draw @text during a panic, when the worker will not run again. This neither locks nor sleeps. */
void st7066u_scheduler_panic(struct st7066u_scheduler *s, const struct st7066u_config *config,
			     const char *text);

struct st7066u_health st7066u_scheduler_health(struct st7066u_scheduler *s);
unsigned int st7066u_scheduler_refresh_ms(struct st7066u_scheduler *s);
void st7066u_scheduler_set_refresh_ms(struct st7066u_scheduler *s, unsigned int ms);

#endif
