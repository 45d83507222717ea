/* SPDX-License-Identifier: GPL-2.0 */
/* Noticing that a device has been removed, whichever bus it is on. */
#ifndef _ST7066U_WATCH_H
#define _ST7066U_WATCH_H

#include <linux/completion.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>

struct device;
struct work_struct;

/**
 * struct st7066u_watch - a watch on one device; all zeroes is one that is not in use
 * @dev: the device, with a reference held
 * @work: scheduled when @dev has been removed
 * @notifier: registered on the bus of @dev
 * @lock: keeps @removed from completing while st7066u_watch_get_parent() takes its
 *	reference
 * @removed: completed when @dev has been unbound and taken off its bus
 */
struct st7066u_watch {
	struct device *dev;
	struct work_struct *work;
	struct notifier_block notifier;
	spinlock_t lock;	/* see above */
	struct completion removed;
};

/* Schedule @work when @dev is removed, or at once if it has been already. */
void st7066u_watch_start(struct st7066u_watch *watch, struct device *dev, struct work_struct *work);

/* It is safe to call these two on a zeroed watch that was never started. */
void st7066u_watch_stop(struct st7066u_watch *watch);
bool st7066u_watch_is_removed(struct st7066u_watch *watch);

/* Sleep until the device has been removed. */
void st7066u_watch_wait(struct st7066u_watch *watch);

/* Return the device's parent with a reference held, or NULL if it has none or is removed. */
struct device *st7066u_watch_get_parent(struct st7066u_watch *watch);

#endif
