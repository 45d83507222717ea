// SPDX-License-Identifier: GPL-2.0
/* Noticing that a device has been removed, whichever bus it is on. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/workqueue.h>

#include "watch.h"

static void st7066u_watch_report(struct st7066u_watch *watch)
{
	scoped_guard(spinlock, &watch->lock)
		complete_all(&watch->removed);
	schedule_work(watch->work);
}

static int st7066u_watch_notify(struct notifier_block *notifier, unsigned long action, void *dev)
{
	struct st7066u_watch *watch = container_of(notifier, struct st7066u_watch, notifier);

	if (action == BUS_NOTIFY_REMOVED_DEVICE && dev == watch->dev)
		st7066u_watch_report(watch);
	return NOTIFY_DONE;
}

static int st7066u_is_same_device(struct device *dev, const void *other)
{
	return dev == other;
}

void st7066u_watch_start(struct st7066u_watch *watch, struct device *dev, struct work_struct *work)
{
	struct device *found;

	watch->dev = get_device(dev);
	watch->work = work;
	watch->notifier.notifier_call = st7066u_watch_notify;
	spin_lock_init(&watch->lock);
	init_completion(&watch->removed);
	bus_register_notifier(dev->bus, &watch->notifier);

	/*
	 * The device may have been removed before the notifier was registered, so look
	 * for it on its bus. device_is_registered() would not tell, because it stays
	 * true until after device_del() has called the notifiers.
	 */
	found = bus_find_device(dev->bus, NULL, dev, st7066u_is_same_device);
	if (!found)
		st7066u_watch_report(watch);
	put_device(found);
}

void st7066u_watch_stop(struct st7066u_watch *watch)
{
	if (!watch->dev)
		return;

	bus_unregister_notifier(watch->dev->bus, &watch->notifier);
	put_device(watch->dev);
}

bool st7066u_watch_is_removed(struct st7066u_watch *watch)
{
	return watch->dev && completion_done(&watch->removed);
}

void st7066u_watch_wait(struct st7066u_watch *watch)
{
	wait_for_completion(&watch->removed);
}

struct device *st7066u_watch_get_parent(struct st7066u_watch *watch)
{
	/*
	 * device_del() drops its reference to the parent only after our notifier has
	 * completed @removed, under this lock. Until then the parent is valid.
	 */
	guard(spinlock)(&watch->lock);

	return completion_done(&watch->removed) ? NULL : get_device(watch->dev->parent);
}
