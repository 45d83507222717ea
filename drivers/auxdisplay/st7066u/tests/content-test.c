// SPDX-License-Identifier: GPL-2.0
/*
 * The content: holds, layers and timers, judged by the snapshots that it gives the
 * scheduler. Most cases check the time at which a snapshot says that it expires,
 * rather than wait for that time, so that they are quick and exact on any clock.
 */

#include <kunit/resource.h>
#include <kunit/test.h>
#include <linux/delay.h>

#include "../panel/content.h"
#include "waiter.h"

#define HOLD		"\033[?2026h"
#define RELEASE		"\033[?2026l"
#define OWN_SCREEN	"\033[?7066h"
#define LEAVE_SCREEN	"\033[?7066l"
#define OWN_CURSOR	"\033[?7067h"
#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
#define FLASH		"\033[L*"

#define HOLD_MS		1000

#define COLS		8
#define ROWS		2

enum content_writer { A, B, C, WRITERS };

/**
 * struct content_rig - the content of an 8x2 panel, and three writers
 * @content: the content
 * @writer: the writers
 * @write_began: when the last write began
 * @write_ended: when it returned
 * @snapshot: the last snapshot
 * @text: the text of that snapshot
 */
struct content_rig {
	struct st7066u_content content;
	struct st7066u_parser writer[WRITERS];
	ktime_t write_began, write_ended;
	struct st7066u_snapshot snapshot;
	char text[ROWS * (COLS + 1) + 1];
};

static int content_init(struct kunit *test)
{
	const struct st7066u_config config = {
		.geo = { .cols = COLS, .rows = ROWS, .stride = ST7066U_LINE_CELLS, .chips = 1 },
		.rom = ST7066U_ROM_0A,
		.dialect = ST7066U_VT100,
	};
	struct content_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	if (!rig)
		return -ENOMEM;

	st7066u_content_init(&rig->content, &config);
	test->priv = rig;
	return 0;
}

static bool content_close(struct kunit *test, enum content_writer writer)
{
	struct content_rig *rig = test->priv;

	return st7066u_content_close(&rig->content, &rig->writer[writer], true);
}

/* Sealing frees a waiter that a failed case has left blocked, and closing frees the layers. */
static void content_exit(struct kunit *test)
{
	struct content_rig *rig = test->priv;

	if (!rig)
		return;

	st7066u_content_seal(&rig->content);
	for (int writer = 0; writer < WRITERS; writer++)
		content_close(test, writer);
}

static void content_write(struct kunit *test, enum content_writer writer, const char *text)
{
	struct content_rig *rig = test->priv;
	int ret;

	rig->write_began = ktime_get();
	ret = st7066u_content_write(&rig->content, &rig->writer[writer], text, strlen(text));
	rig->write_ended = ktime_get();
	KUNIT_ASSERT_EQ(test, ret, 0);
}

static const struct st7066u_snapshot *content_snapshot(struct kunit *test)
{
	struct content_rig *rig = test->priv;

	st7066u_content_snapshot(&rig->content, &rig->snapshot);
	return &rig->snapshot;
}

/* Return a new snapshot's text: each row without its trailing blanks, and ended by '|'. */
static const char *content_text(struct kunit *test)
{
	const struct st7066u_screen *screen = &content_snapshot(test)->screen;
	struct content_rig *rig = test->priv;
	size_t len = 0;

	for (int row = 0; row < ROWS; row++) {
		for (int col = 0; col < COLS; col++)
			rig->text[len++] = screen->cell[row][col] & 0xff;
		while (len && rig->text[len - 1] == ' ')
			len--;
		rig->text[len++] = '|';
	}
	rig->text[len] = '\0';
	return rig->text;
}

/* Expect the content to change by itself @ms after the last write, and return that time. */
static ktime_t content_expect_expiry(struct kunit *test, unsigned int ms)
{
	ktime_t expires = content_snapshot(test)->expires;
	struct content_rig *rig = test->priv;

	KUNIT_EXPECT_GE(test, expires, ktime_add_ms(rig->write_began, ms));
	KUNIT_EXPECT_LE(test, expires, ktime_add_ms(rig->write_ended, ms));
	return expires;
}

static void content_expire(struct kunit *test)
{
	struct content_rig *rig = test->priv;

	st7066u_content_expire(&rig->content);
}

static void content_test_plain_text_never_expires(struct kunit *test)
{
	content_write(test, A, "one\n");
	content_write(test, B, "two");
	KUNIT_EXPECT_STREQ(test, content_text(test), "one|two|");
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, KTIME_MAX);
}

static void content_test_hold_keeps_the_last_whole_frame(struct kunit *test)
{
	content_write(test, A, "whole" HOLD "\fnext");
	KUNIT_EXPECT_STREQ(test, content_text(test), "whole||");

	content_write(test, A, RELEASE);
	KUNIT_EXPECT_STREQ(test, content_text(test), "next||");
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, KTIME_MAX);
}

static void content_test_hold_ends_after_a_second(struct kunit *test)
{
	content_write(test, A, "whole" HOLD "\fstalled");
	content_expect_expiry(test, HOLD_MS);

	msleep(HOLD_MS);
	KUNIT_EXPECT_STREQ(test, content_text(test), "stalled||");
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, KTIME_MAX);
}

static void content_test_hold_ends_when_its_writer_closes(struct kunit *test)
{
	content_write(test, A, "whole" HOLD "\fnext");
	KUNIT_EXPECT_TRUE(test, content_close(test, A));
	KUNIT_EXPECT_STREQ(test, content_text(test), "next||");
}

static void content_test_hold_lasts_until_every_holder_has_released(struct kunit *test)
{
	content_write(test, A, "whole" HOLD "\fa");
	content_write(test, B, HOLD "b");
	content_write(test, A, RELEASE);
	KUNIT_EXPECT_STREQ(test, content_text(test), "whole||");

	content_write(test, B, RELEASE);
	KUNIT_EXPECT_STREQ(test, content_text(test), "ab||");
}

struct content_meddling {
	const char *name;
	enum content_writer writer;
	const char *text;
};

static const struct content_meddling content_meddlings[] = {
	{ "kept when the holder asks again", A, HOLD },
	{ "kept when another writer joins", B, HOLD },
	{ "kept when another writer releases", B, RELEASE },
	{ "kept when another writer joins and releases", B, HOLD RELEASE },
	{ "kept when a writer with its own cursor releases", B, OWN_CURSOR RELEASE },
	{ "kept when another writer resets the terminal", B, "\033c" },
};

KUNIT_ARRAY_PARAM_DESC(content_meddling, content_meddlings, name);

static void content_test_hold_keeps_its_deadline(struct kunit *test)
{
	const struct content_meddling *meddling = test->param_value;
	ktime_t deadline;

	content_write(test, A, "whole" HOLD "\fhalf");
	deadline = content_expect_expiry(test, HOLD_MS);

	msleep(20);
	content_write(test, meddling->writer, meddling->text);
	KUNIT_EXPECT_STREQ(test, content_text(test), "whole||");
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, deadline);
}

static void content_test_hold_keeps_its_deadline_under_another_screen(struct kunit *test)
{
	ktime_t deadline;

	content_write(test, A, "whole" HOLD "\fhalf");
	deadline = content_expect_expiry(test, HOLD_MS);

	msleep(20);
	content_write(test, B, OWN_SCREEN "top" HOLD);
	KUNIT_EXPECT_STREQ(test, content_text(test), "top||");
	content_expect_expiry(test, HOLD_MS);

	content_write(test, B, LEAVE_SCREEN);
	KUNIT_EXPECT_STREQ(test, content_text(test), "whole||");
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, deadline);
}

static void content_test_next_hold_gets_a_second_of_its_own(struct kunit *test)
{
	content_write(test, A, HOLD "one");
	msleep(20);
	content_write(test, A, RELEASE HOLD "\ftwo");
	KUNIT_EXPECT_STREQ(test, content_text(test), "one||");
	content_expect_expiry(test, HOLD_MS);
}

static void content_test_covered_hold_is_over_when_it_is_uncovered_late(struct kunit *test)
{
	struct content_rig *rig = test->priv;

	content_write(test, A, "whole" HOLD "\fstalled");
	content_write(test, B, OWN_SCREEN);
	msleep(HOLD_MS);

	content_close(test, B);
	KUNIT_EXPECT_EQ(test, st7066u_content_settings(&rig->content).obstacles, 0);
	KUNIT_EXPECT_STREQ(test, content_text(test), "stalled||");
}

static void content_test_covered_hold_that_ran_out_can_be_taken_anew(struct kunit *test)
{
	content_write(test, A, HOLD "a1");
	content_write(test, B, OWN_SCREEN HOLD "b1");
	content_write(test, C, OWN_SCREEN);
	msleep(HOLD_MS);

	content_write(test, A, HOLD "\fa2");
	content_write(test, B, HOLD "\fb2");
	content_close(test, C);
	KUNIT_EXPECT_STREQ(test, content_text(test), "b1||");
	content_close(test, B);
	KUNIT_EXPECT_STREQ(test, content_text(test), "a1||");
}

static void content_test_expiring_ends_the_hold_at_once(struct kunit *test)
{
	content_write(test, A, "whole" HOLD "\fnext");
	content_expire(test);
	KUNIT_EXPECT_STREQ(test, content_text(test), "next||");
}

static int content_await_as_b(void *data)
{
	struct content_rig *rig = data;

	return st7066u_content_await_unheld(&rig->content, &rig->writer[B]);
}

/* Let A hold the shared screen, and B wait for that hold. */
static struct st7066u_waiter *content_block_b(struct kunit *test)
{
	struct st7066u_waiter *waiter;

	content_write(test, A, HOLD);
	waiter = st7066u_waiter_start(test, content_await_as_b, test->priv);
	KUNIT_EXPECT_TRUE(test, st7066u_waiter_is_blocked(waiter));
	return waiter;
}

static const struct content_meddling content_releases[] = {
	{ "freed when the holder releases", A, RELEASE },
	{ "freed although the next hold follows at once", A, RELEASE HOLD },
	{ "freed when a screen covers the held one", C, OWN_SCREEN },
};

KUNIT_ARRAY_PARAM_DESC(content_release, content_releases, name);

static void content_test_waiter_is_freed_by_a_write(struct kunit *test)
{
	const struct content_meddling *release = test->param_value;
	struct st7066u_waiter *waiter = content_block_b(test);

	content_write(test, C, "other text");
	KUNIT_EXPECT_TRUE(test, st7066u_waiter_is_blocked(waiter));
	content_write(test, release->writer, release->text);
	KUNIT_EXPECT_EQ(test, st7066u_waiter_result(waiter), 0);
}

static void content_test_waiter_is_freed_when_the_hold_runs_out(struct kunit *test)
{
	struct st7066u_waiter *waiter = content_block_b(test);

	content_expire(test);
	content_snapshot(test);
	KUNIT_EXPECT_EQ(test, st7066u_waiter_result(waiter), 0);
}

static void content_test_waiter_is_freed_when_the_content_is_sealed(struct kunit *test)
{
	struct st7066u_waiter *waiter = content_block_b(test);
	struct content_rig *rig = test->priv;

	st7066u_content_seal(&rig->content);
	KUNIT_EXPECT_EQ(test, st7066u_waiter_result(waiter), 0);
}

static void content_test_holder_does_not_wait_for_itself(struct kunit *test)
{
	struct st7066u_waiter *waiter;

	content_write(test, B, HOLD);
	waiter = st7066u_waiter_start(test, content_await_as_b, test->priv);
	KUNIT_EXPECT_EQ(test, st7066u_waiter_result(waiter), 0);
}

static void content_test_newest_screen_is_on_top(struct kunit *test)
{
	content_write(test, A, "shared");
	content_write(test, B, OWN_SCREEN "older");
	content_write(test, C, OWN_SCREEN "newer");
	content_write(test, A, "!");
	content_write(test, B, "?");
	KUNIT_EXPECT_STREQ(test, content_text(test), "newer||");

	KUNIT_EXPECT_TRUE(test, content_close(test, C));
	KUNIT_EXPECT_STREQ(test, content_text(test), "older?||");
	content_write(test, B, LEAVE_SCREEN);
	KUNIT_EXPECT_STREQ(test, content_text(test), "shared!||");
}

static void content_test_covered_screen_can_leave_first(struct kunit *test)
{
	content_write(test, A, "shared");
	content_write(test, B, OWN_SCREEN "older");
	content_write(test, C, OWN_SCREEN "newer");

	content_close(test, B);
	KUNIT_EXPECT_STREQ(test, content_text(test), "newer||");
	content_close(test, C);
	KUNIT_EXPECT_STREQ(test, content_text(test), "shared||");
}

static void content_test_write_is_split_where_it_changes_screens(struct kunit *test)
{
	content_write(test, A, "one" OWN_SCREEN "top" LEAVE_SCREEN "two");
	KUNIT_EXPECT_STREQ(test, content_text(test), "onetwo||");
}

static void content_test_own_cursor_leaves_the_shared_one_in_place(struct kunit *test)
{
	content_write(test, A, "\nlog");
	content_write(test, B, OWN_CURSOR "12:00");
	content_write(test, A, "!");
	KUNIT_EXPECT_STREQ(test, content_text(test), "12:00|log!|");
	KUNIT_EXPECT_FALSE(test, content_close(test, B));
}

static void content_test_layer_keeps_vt100_after_a_change_of_dialect(struct kunit *test)
{
	struct content_rig *rig = test->priv;

	content_write(test, A, OWN_SCREEN);
	st7066u_content_set_dialect(&rig->content, ST7066U_CHARLCD);
	KUNIT_EXPECT_EQ(test, st7066u_content_settings(&rig->content).dialect, ST7066U_CHARLCD);

	/* A tab is one blank in the charlcd dialect, and goes to the last column in vt100. */
	content_write(test, A, "a\tb");
	content_write(test, B, "c\td");
	KUNIT_EXPECT_STREQ(test, content_text(test), "a      b||");
	content_write(test, A, LEAVE_SCREEN);
	KUNIT_EXPECT_STREQ(test, content_text(test), "c d||");
}

struct content_light {
	const char *name;
	const char *text;
	unsigned int ms;
	bool lit_during, lit_after;
};

static const struct content_light content_lights[] = {
	{ "a flash lights a dark panel for 4 s", LIGHT_OFF FLASH, 4000, true, false },
	{ "a flash leaves a lit panel lit", LIGHT_ON FLASH, 4000, true, true },
	{ "a bell lights a dark panel for 0.2 s", LIGHT_OFF "\a", 200, true, false },
	{ "a bell darkens a lit panel for 0.2 s", LIGHT_ON "\a", 200, false, true },
	{ "a timed light goes off at its time", LIGHT_OFF "\033[L@2500;", 2500, true, false },
	{ "a later time replaces the first", "\033[L@900;\033[L@7000;", 7000, true, false },
	{ "the nearest of two timers comes first", FLASH "\033[L@900;", 900, true, false },
	{ "a screen on top can flash the light", LIGHT_OFF OWN_SCREEN FLASH, 4000, true, false },
};

KUNIT_ARRAY_PARAM_DESC(content_light, content_lights, name);

static void content_test_light_follows_its_timers(struct kunit *test)
{
	const struct content_light *light = test->param_value;
	struct content_rig *rig = test->priv;

	content_write(test, A, light->text);
	content_expect_expiry(test, light->ms);
	KUNIT_EXPECT_EQ(test, rig->snapshot.lit, light->lit_during);

	content_expire(test);
	content_snapshot(test);
	KUNIT_EXPECT_EQ(test, rig->snapshot.lit, light->lit_after);
	KUNIT_EXPECT_EQ(test, rig->snapshot.expires, KTIME_MAX);
}

static void content_test_switching_the_light_on_cancels_its_timer(struct kunit *test)
{
	content_write(test, A, "\033[L@900;");
	content_write(test, B, LIGHT_ON);
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, KTIME_MAX);
	KUNIT_EXPECT_TRUE(test, content_snapshot(test)->lit);
}

static void content_test_second_bell_does_not_prolong_the_first(struct kunit *test)
{
	ktime_t end;

	content_write(test, A, "\a");
	end = content_expect_expiry(test, 200);
	usleep_range(1000, 2000);
	content_write(test, A, "\a");
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->expires, end);
}

static void content_test_restart_is_reported_once(struct kunit *test)
{
	content_write(test, A, "\033[LI");
	KUNIT_EXPECT_TRUE(test, content_snapshot(test)->restart);
	KUNIT_EXPECT_FALSE(test, content_snapshot(test)->restart);
}

static void content_test_reading_gives_the_screen_that_shows(struct kunit *test)
{
	char *text = kunit_kzalloc(test, ST7066U_TEXT_MAX + 1, GFP_KERNEL);
	struct content_rig *rig = test->priv;

	KUNIT_ASSERT_NOT_NULL(test, text);
	content_write(test, A, "below");
	content_write(test, B, OWN_SCREEN "an alert  on top" HOLD "\fhalf");
	KUNIT_EXPECT_EQ(test, st7066u_content_read(&rig->content, text), ROWS * (COLS + 1));
	KUNIT_EXPECT_STREQ(test, text, "an alert\n  on top\n");
}

static void content_test_settings_tell_how_the_next_write_will_show(struct kunit *test)
{
	struct content_rig *rig = test->priv;
	struct st7066u_settings settings;

	content_write(test, A, "\033[LG01f;\033[LG51f;" LIGHT_OFF);
	content_write(test, B, OWN_SCREEN HOLD);
	st7066u_content_set_rom(&rig->content, ST7066U_ROM_0T);

	settings = st7066u_content_settings(&rig->content);
	KUNIT_EXPECT_EQ(test, settings.glyphs, 2);
	KUNIT_EXPECT_EQ(test, settings.obstacles,
			BIT(ST7066U_COVERED) | BIT(ST7066U_HELD) | BIT(ST7066U_LIGHT_OFF));
	KUNIT_EXPECT_EQ(test, settings.rom, ST7066U_ROM_0T);
	KUNIT_EXPECT_EQ(test, content_snapshot(test)->rom, ST7066U_ROM_0T);
}

static void content_test_sealed_content_keeps_its_text(struct kunit *test)
{
	char *text = kunit_kzalloc(test, ST7066U_TEXT_MAX, GFP_KERNEL);
	struct content_rig *rig = test->priv;
	struct st7066u_content *content = &rig->content;

	KUNIT_ASSERT_NOT_NULL(test, text);
	content_write(test, A, "last");
	st7066u_content_seal(content);

	KUNIT_EXPECT_EQ(test, st7066u_content_write(content, &rig->writer[A], "\f", 1), -ENODEV);
	KUNIT_EXPECT_EQ(test, st7066u_content_read(content, text), -ENODEV);
	st7066u_content_log(content, "late\n", strlen("late\n"));
	KUNIT_EXPECT_STREQ(test, content_text(test), "last||");
}

static struct kunit_case content_tests[] = {
	KUNIT_CASE(content_test_plain_text_never_expires),
	KUNIT_CASE(content_test_hold_keeps_the_last_whole_frame),
	KUNIT_CASE_SLOW(content_test_hold_ends_after_a_second),
	KUNIT_CASE(content_test_hold_ends_when_its_writer_closes),
	KUNIT_CASE(content_test_hold_lasts_until_every_holder_has_released),
	KUNIT_CASE_PARAM(content_test_hold_keeps_its_deadline, content_meddling_gen_params),
	KUNIT_CASE(content_test_hold_keeps_its_deadline_under_another_screen),
	KUNIT_CASE(content_test_next_hold_gets_a_second_of_its_own),
	KUNIT_CASE_SLOW(content_test_covered_hold_is_over_when_it_is_uncovered_late),
	KUNIT_CASE_SLOW(content_test_covered_hold_that_ran_out_can_be_taken_anew),
	KUNIT_CASE(content_test_expiring_ends_the_hold_at_once),
	KUNIT_CASE_PARAM(content_test_waiter_is_freed_by_a_write, content_release_gen_params),
	KUNIT_CASE(content_test_waiter_is_freed_when_the_hold_runs_out),
	KUNIT_CASE(content_test_waiter_is_freed_when_the_content_is_sealed),
	KUNIT_CASE(content_test_holder_does_not_wait_for_itself),
	KUNIT_CASE(content_test_newest_screen_is_on_top),
	KUNIT_CASE(content_test_covered_screen_can_leave_first),
	KUNIT_CASE(content_test_write_is_split_where_it_changes_screens),
	KUNIT_CASE(content_test_own_cursor_leaves_the_shared_one_in_place),
	KUNIT_CASE(content_test_layer_keeps_vt100_after_a_change_of_dialect),
	KUNIT_CASE_PARAM(content_test_light_follows_its_timers, content_light_gen_params),
	KUNIT_CASE(content_test_switching_the_light_on_cancels_its_timer),
	KUNIT_CASE(content_test_second_bell_does_not_prolong_the_first),
	KUNIT_CASE(content_test_restart_is_reported_once),
	KUNIT_CASE(content_test_reading_gives_the_screen_that_shows),
	KUNIT_CASE(content_test_settings_tell_how_the_next_write_will_show),
	KUNIT_CASE(content_test_sealed_content_keeps_its_text),
	{ }
};

static struct kunit_suite content_suite = {
	.name = "st7066u-content",
	.init = content_init,
	.exit = content_exit,
	.test_cases = content_tests,
};

kunit_test_suite(content_suite);
