/* SPDX-License-Identifier: GPL-2.0 */
/* A call that may block, made in another task so that a test can see when it returns. */
#ifndef _ST7066U_TESTS_WAITER_H
#define _ST7066U_TESTS_WAITER_H

#include <kunit/test.h>

struct st7066u_waiter;

/* Start @call(@data). Before the test ends, it must do something that makes the call return. */
struct st7066u_waiter *st7066u_waiter_start(struct kunit *test, int (*call)(void *data),
					    void *data);

/* Give the call a moment, and return true if it has still not returned. */
bool st7066u_waiter_is_blocked(struct st7066u_waiter *waiter);

/* Return what the call returns, or -ETIMEDOUT if it stays blocked for several seconds. */
int st7066u_waiter_result(struct st7066u_waiter *waiter);

#endif
