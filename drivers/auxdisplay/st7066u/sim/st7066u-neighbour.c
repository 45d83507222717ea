// SPDX-License-Identifier: GPL-2.0
/*
 * A test module that measures the latency of the kernel's shared workqueues. Reading the
 * parameter wait_us runs an empty work item on the high-priority queue and then on the
 * normal one, and returns the total time.
 */

#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

static void neighbour_run(struct work_struct *work)
{
}

static DECLARE_WORK(neighbour_work, neighbour_run);

static int neighbour_get(char *buf, const struct kernel_param *kp)
{
	ktime_t began = ktime_get();

	queue_work(system_highpri_wq, &neighbour_work);
	flush_work(&neighbour_work);
	schedule_work(&neighbour_work);
	flush_work(&neighbour_work);
	return sysfs_emit(buf, "%lld\n", ktime_us_delta(ktime_get(), began));
}

static const struct kernel_param_ops neighbour_ops = {
	.get = neighbour_get,
};
module_param_cb(wait_us, &neighbour_ops, NULL, 0400);

MODULE_DESCRIPTION("Time a work on the shared workqueues");
MODULE_LICENSE("GPL");
