// SPDX-License-Identifier: GPL-2.0
/* The scheduler: when frames and refreshes reach the glass, and when they do not. */

#include <linux/delay.h>

#include "panel-rig.h"

#define CELLS		32
#define RETRY_MS	1000

/* A GPIO controller that spins for this long in each call leaves the worker no time to sleep. */
#define SLOW_CALL_US	100

static const struct st7066u_wiring scheduler_gpio = { };
static const struct st7066u_wiring scheduler_backpack = { .i2c_hz = 100000 };

/* The backpack takes four bytes for a character, and its bus nine clocks for a byte. */
#define BACKPACK_FRAME_US	(CELLS * 4 * 9 * 10)

static const struct lcdsim_counters *scheduler_counters(struct st7066u_panel_rig *p)
{
	return &p->rig->sim->panel.count;
}

static void scheduler_scramble(struct st7066u_panel_rig *p)
{
	st7066u_rig_fault(p->test, p->rig, "scramble-ddram");
}

static void scheduler_test_write_is_drawn_with_no_sync(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	st7066u_panel_rig_write(p, p->stream, "one\ntwo");
	KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "one|two|", 10));
	st7066u_rig_expect_no_breach(test, p->rig);
}

static void scheduler_test_sync_draws_without_waiting_for_a_pause(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);
	ktime_t deadline = st7066u_panel_rig_deadline(p, 1);

	st7066u_panel_rig_show(p, p->stream, "now");
	KUNIT_EXPECT_LE(test, ktime_get(), deadline);
	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "now||");
}

static void scheduler_test_sync_during_a_frame_waits_for_the_next(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_backpack);

	st7066u_panel_rig_write(p, p->stream, "a frame that takes a good while");
	usleep_range(5000, 6000);
	st7066u_panel_rig_show(p, p->stream, "\fnext");
	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "next||");
}

static void scheduler_test_clear_and_redraw_make_one_frame(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	st7066u_panel_rig_show(p, p->stream, "T=20");
	st7066u_rig_zero_counters(p->rig);

	st7066u_panel_rig_write(p, p->stream, "\f");
	usleep_range(1000, 1100);
	st7066u_panel_rig_write(p, p->stream, "T=21");
	KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "T=21||", 10));

	/* If the sleep between the writes ends late, it may outlast the scheduler's wait. */
	if (st7066u_panel_rig_sleeps_exactly(p))
		KUNIT_EXPECT_EQ(test, p->rig->sim->panel.glass.changes, 1);
}

static void scheduler_test_steady_writes_do_not_put_off_drawing(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);
	ktime_t deadline = st7066u_panel_rig_deadline(p, 10);

	do {
		st7066u_panel_rig_write(p, p->stream, "\fbusy");
		usleep_range(1000, 1100);
	} while (strcmp(st7066u_panel_rig_glass(p), "busy||") &&
		 ktime_before(ktime_get(), deadline));

	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "busy||");
}

static void scheduler_test_flood_is_slowed_on_a_bus_that_keeps_the_cpu(struct kunit *test)
{
	const struct st7066u_wiring wiring = {
		.sim = { PROPERTY_ENTRY_U32("call-ns", SLOW_CALL_US * NSEC_PER_USEC) },
	};
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &wiring);
	ktime_t began = ktime_get();
	const int frames = 16;
	char text[1 + CELLS + 1] = "\f";

	for (int i = 0; i < frames; i++) {
		memset(text + 1, 'A' + i, CELLS);
		st7066u_panel_rig_show(p, p->stream, text);
	}
	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "PPPPPPPPPPPPPPPP|PPPPPPPPPPPPPPPP|");

	/* The manual promises 30% of a CPU at most. Only simulated time gives a call's cost. */
	if (st7066u_rig_has_exact_clock(p->rig))
		KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), began),
				scheduler_counters(p)->gpio_calls * SLOW_CALL_US * 100 / 30);
}

static void scheduler_test_stalled_hold_is_drawn_after_its_second(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);
	ktime_t began = ktime_get();

	st7066u_panel_rig_write(p, p->stream, "\033[?2026hstalled");
	KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "stalled||", 1030));
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), began), 1000);
}

static void scheduler_test_timed_light_goes_off_with_no_write(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);
	ktime_t deadline = st7066u_panel_rig_deadline(p, 130);
	ktime_t began = ktime_get();

	st7066u_panel_rig_write(p, p->stream, "\033[L@100;");
	while (st7066u_rig_is_lit(p->rig) && ktime_before(ktime_get(), deadline))
		usleep_range(1000, 2000);

	KUNIT_EXPECT_FALSE(test, st7066u_rig_is_lit(p->rig));
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), began), 100);
}

static void scheduler_test_restart_command_starts_the_chip_afresh(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	scheduler_scramble(p);
	st7066u_panel_rig_show(p, p->stream, "\033[LIfresh");
	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "fresh||");
	KUNIT_EXPECT_EQ(test, scheduler_counters(p)->clears, 1);
}

static void scheduler_test_refresh_repairs_the_glass_again_and_again(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	st7066u_panel_rig_show(p, p->stream, "sound");
	st7066u_scheduler_set_refresh_ms(p->scheduler, 100);
	KUNIT_EXPECT_EQ(test, st7066u_scheduler_refresh_ms(p->scheduler), 100);

	for (int i = 0; i < 3; i++) {
		scheduler_scramble(p);
		KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "sound||", 2 * 100));
	}
}

static void scheduler_test_setting_the_period_does_not_put_off_the_refresh(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);
	ktime_t deadline = st7066u_panel_rig_deadline(p, 2 * 100);

	scheduler_scramble(p);
	do {
		st7066u_scheduler_set_refresh_ms(p->scheduler, 100);
		msleep(20);
	} while (strcmp(st7066u_panel_rig_glass(p), "||") && ktime_before(ktime_get(), deadline));

	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "||");
}

static void scheduler_test_refresh_under_way_is_finished_when_turned_off(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_backpack);
	ktime_t deadline = st7066u_panel_rig_deadline(p, 2 * 200);

	scheduler_scramble(p);
	st7066u_scheduler_set_refresh_ms(p->scheduler, 200);
	while (!scheduler_counters(p)->data_writes && ktime_before(ktime_get(), deadline))
		usleep_range(1000, 2000);

	st7066u_scheduler_set_refresh_ms(p->scheduler, 0);
	KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "||", 30));
}

static void scheduler_test_idle_panel_is_left_alone_with_the_refresh_off(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	st7066u_scheduler_set_refresh_ms(p->scheduler, 0);
	st7066u_panel_rig_show(p, p->stream, "idle");
	st7066u_rig_zero_counters(p->rig);
	msleep(200);
	KUNIT_EXPECT_EQ(test, scheduler_counters(p)->pulses, 0);
}

static void scheduler_test_refresh_takes_a_tenth_of_the_bus_at_most(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_backpack);
	const struct lcdsim_counters *count = scheduler_counters(p);
	ktime_t deadline = st7066u_panel_rig_deadline(p, 1000);
	ktime_t began = ktime_get();

	/* The first two refreshes are timed, so there are three long rests before the fifth. */
	st7066u_scheduler_set_refresh_ms(p->scheduler, 1);
	while (count->data_writes < 5 * CELLS && ktime_before(ktime_get(), deadline))
		msleep(20);

	KUNIT_EXPECT_GE(test, count->data_writes, 5 * CELLS);
	KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), began), 3 * 10 * BACKPACK_FRAME_US);
}

/* Make the backpack stop answering, and let the driver find out. */
static void scheduler_lose_backpack(struct st7066u_panel_rig *p)
{
	st7066u_rig_fault(p->test, p->rig, "nack");
	st7066u_panel_rig_write(p, p->stream, "kept");
	KUNIT_EXPECT_EQ(p->test, st7066u_panel_sync(p->panel, p->stream), -EIO);
}

static void scheduler_test_lost_backpack_is_named_and_found_again(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_backpack);
	struct st7066u_health health;

	st7066u_scheduler_set_refresh_ms(p->scheduler, 0);
	scheduler_lose_backpack(p);
	health = st7066u_scheduler_health(p->scheduler);
	KUNIT_EXPECT_STREQ(test, health.fault.name, "nothing answers at 0x27");

	st7066u_rig_fault(test, p->rig, "mend");
	KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "kept||", RETRY_MS + 300));
	KUNIT_EXPECT_EQ(test, st7066u_panel_sync(p->panel, p->stream), 0);
}

static void scheduler_test_lost_backpack_is_left_alone_for_a_second(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_backpack);
	ktime_t began = ktime_get();

	/* Neither a short refresh period nor a kernel message may hasten the next try. */
	scheduler_lose_backpack(p);
	st7066u_rig_fault(test, p->rig, "mend");
	st7066u_scheduler_set_refresh_ms(p->scheduler, 1);
	st7066u_panel_log(p->panel, "news\n", strlen("news\n"));

	KUNIT_EXPECT_TRUE(test, st7066u_panel_rig_comes_to_show(p, "kept|news|", RETRY_MS + 300));
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), began), RETRY_MS);
}

/* A real panic has stopped the work. Here it has finished, and nothing will queue it again. */
static void scheduler_panic(struct st7066u_panel_rig *p)
{
	st7066u_rig_distrust_udelay(p->rig);
	st7066u_scheduler_set_refresh_ms(p->scheduler, 0);
	flush_delayed_work(&p->scheduler->work);
	st7066u_panel_panic(p->panel, "PANIC and the reason for it");
}

static void scheduler_test_panic_is_shown_and_lit_on_gpio_lines(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	st7066u_panel_rig_show(p, p->stream, "before\033[L-");
	scheduler_panic(p);
	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "PANIC and the re|ason for it|");
	KUNIT_EXPECT_TRUE(test, st7066u_rig_is_lit(p->rig));
}

static void scheduler_test_panic_leaves_a_bus_that_sleeps_alone(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_backpack);

	st7066u_panel_rig_show(p, p->stream, "before");
	scheduler_panic(p);
	KUNIT_EXPECT_STREQ(test, st7066u_panel_rig_glass(p), "before||");
}

static void scheduler_test_panic_leaves_a_suspended_panel_alone(struct kunit *test)
{
	struct st7066u_panel_rig *p = st7066u_panel_rig_create(test, &scheduler_gpio);

	st7066u_panel_suspend(p->panel);
	st7066u_rig_zero_counters(p->rig);
	scheduler_panic(p);
	KUNIT_EXPECT_EQ(test, scheduler_counters(p)->pulses, 0);
}

static struct kunit_case scheduler_tests[] = {
	KUNIT_CASE(scheduler_test_write_is_drawn_with_no_sync),
	KUNIT_CASE(scheduler_test_sync_draws_without_waiting_for_a_pause),
	KUNIT_CASE(scheduler_test_sync_during_a_frame_waits_for_the_next),
	KUNIT_CASE(scheduler_test_clear_and_redraw_make_one_frame),
	KUNIT_CASE(scheduler_test_steady_writes_do_not_put_off_drawing),
	KUNIT_CASE_SLOW(scheduler_test_flood_is_slowed_on_a_bus_that_keeps_the_cpu),
	KUNIT_CASE_SLOW(scheduler_test_stalled_hold_is_drawn_after_its_second),
	KUNIT_CASE(scheduler_test_timed_light_goes_off_with_no_write),
	KUNIT_CASE(scheduler_test_restart_command_starts_the_chip_afresh),
	KUNIT_CASE(scheduler_test_refresh_repairs_the_glass_again_and_again),
	KUNIT_CASE(scheduler_test_setting_the_period_does_not_put_off_the_refresh),
	KUNIT_CASE(scheduler_test_refresh_under_way_is_finished_when_turned_off),
	KUNIT_CASE(scheduler_test_idle_panel_is_left_alone_with_the_refresh_off),
	KUNIT_CASE(scheduler_test_refresh_takes_a_tenth_of_the_bus_at_most),
	KUNIT_CASE_SLOW(scheduler_test_lost_backpack_is_named_and_found_again),
	KUNIT_CASE_SLOW(scheduler_test_lost_backpack_is_left_alone_for_a_second),
	KUNIT_CASE(scheduler_test_panic_is_shown_and_lit_on_gpio_lines),
	KUNIT_CASE(scheduler_test_panic_leaves_a_bus_that_sleeps_alone),
	KUNIT_CASE(scheduler_test_panic_leaves_a_suspended_panel_alone),
	{ }
};

static struct kunit_suite scheduler_suite = {
	.name = "st7066u-scheduler",
	.test_cases = scheduler_tests,
};

kunit_test_suite(scheduler_suite);
