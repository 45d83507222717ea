// SPDX-License-Identifier: GPL-2.0
/* A call that may block, made in another task so that a test can see when it returns. */

#include <kunit/resource.h>
#include <linux/completion.h>
#include <linux/jiffies.h>
#include <linux/workqueue.h>

#include "waiter.h"

#define MOMENT_MS	50
#define TIMEOUT_MS	5000

struct st7066u_waiter {
	struct work_struct work;
	int (*call)(void *data);
	void *data;
	int result;
	struct completion returned;
};

KUNIT_DEFINE_ACTION_WRAPPER(waiter_flush, flush_work, struct work_struct *);

static void waiter_run(struct work_struct *work)
{
	struct st7066u_waiter *waiter = container_of(work, struct st7066u_waiter, work);

	waiter->result = waiter->call(waiter->data);
	complete_all(&waiter->returned);
}

struct st7066u_waiter *st7066u_waiter_start(struct kunit *test, int (*call)(void *data),
					    void *data)
{
	struct st7066u_waiter *waiter = kunit_kzalloc(test, sizeof(*waiter), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, waiter);
	INIT_WORK(&waiter->work, waiter_run);
	waiter->call = call;
	waiter->data = data;
	init_completion(&waiter->returned);

	KUNIT_ASSERT_EQ(test, kunit_add_action(test, waiter_flush, &waiter->work), 0);
	queue_work(system_long_wq, &waiter->work);
	return waiter;
}

bool st7066u_waiter_is_blocked(struct st7066u_waiter *waiter)
{
	return !wait_for_completion_timeout(&waiter->returned, msecs_to_jiffies(MOMENT_MS));
}

int st7066u_waiter_result(struct st7066u_waiter *waiter)
{
	if (!wait_for_completion_timeout(&waiter->returned, msecs_to_jiffies(TIMEOUT_MS)))
		return -ETIMEDOUT;
	return waiter->result;
}
