// SPDX-License-Identifier: GPL-2.0
/*
 * The content of a panel. The terminal in term/ has no lock, no clock and no way to
 * allocate memory, so this file provides all three around it.
 */

#include <linux/cleanup.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "content.h"

#define HOLD_MS		1000
#define FLASH_MS	4000	/* as in mainline */
#define BELL_MS		200

/* Make @timer expire @ms from now, or stop it if @ms is 0. */
static void st7066u_timer_start(struct st7066u_content *content, enum st7066u_timer timer,
				unsigned int ms)
{
	content->timer[timer] = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
}

static bool st7066u_timer_is_running(struct st7066u_content *content, enum st7066u_timer timer)
{
	return content->timer[timer] != KTIME_MAX;
}

/* Call after any change to the terminal, to start the timers that it asks for and wake waiters. */
static void st7066u_content_changed(struct st7066u_content *content)
{
	unsigned int events = st7066u_terminal_take_events(&content->term);

	lockdep_assert_held(&content->lock);

	/* The change may have uncovered a screen whose hold ran out while it was hidden. */
	st7066u_hold_expire(st7066u_terminal_hold(&content->term), ktime_get_ns());

	if (events & ST7066U_EVENT_FLASH)
		st7066u_timer_start(content, ST7066U_TIMER_FLASH, FLASH_MS);
	if ((events & ST7066U_EVENT_BELL) && !st7066u_timer_is_running(content, ST7066U_TIMER_BELL))
		st7066u_timer_start(content, ST7066U_TIMER_BELL, BELL_MS);
	if (events & ST7066U_EVENT_LIGHT)
		st7066u_timer_start(content, ST7066U_TIMER_LIGHT,
				    st7066u_terminal_light_ms(&content->term));
	if (events & ST7066U_EVENT_RESTART)
		content->restart = true;

	wake_up_all(&content->changed);
}

void st7066u_content_init(struct st7066u_content *content, const struct st7066u_config *config)
{
	init_waitqueue_head(&content->changed);
	mutex_init(&content->lock);
	st7066u_terminal_init(&content->term, &config->geo, config->dialect);
	content->rom = config->rom;
	for (int i = 0; i < ST7066U_TIMERS; i++)
		content->timer[i] = KTIME_MAX;
}

void st7066u_content_seal(struct st7066u_content *content)
{
	guard(mutex)(&content->lock);

	WRITE_ONCE(content->sealed, true);
	wake_up_all(&content->changed);
}

bool st7066u_content_is_sealed(struct st7066u_content *content)
{
	return READ_ONCE(content->sealed);
}

void st7066u_content_announce(struct st7066u_content *content, const char *message)
{
	guard(mutex)(&content->lock);

	st7066u_terminal_announce(&content->term, message);
	st7066u_content_changed(content);
}

/* Pass @buf to the terminal. Return the number of bytes that it took, or -ENODEV. */
static ssize_t st7066u_content_feed(struct st7066u_content *content, struct st7066u_parser *parser,
				    const u8 *buf, size_t len)
{
	u64 now_ns;

	guard(mutex)(&content->lock);

	if (content->sealed)
		return -ENODEV;

	/*
	 * Only the hold of the top screen is ended by a timer. If this writer's screen
	 * is covered, its hold may be overdue, and must end before the write can begin
	 * a new one.
	 */
	now_ns = ktime_get_ns();
	st7066u_terminal_expire_holds(&content->term, parser, now_ns);

	len = st7066u_terminal_write(&content->term, parser, buf, len);
	st7066u_parser_limit_hold(parser, now_ns + HOLD_MS * NSEC_PER_MSEC);
	st7066u_content_changed(content);
	return len;
}

int st7066u_content_write(struct st7066u_content *content, struct st7066u_parser *parser,
			  const u8 *buf, size_t len)
{
	ssize_t done;

	done = st7066u_content_feed(content, parser, buf, len);
	if (done < 0)
		return done;
	if (!st7066u_parser_needs_layers(parser))
		return 0;

	/*
	 * The write has paused at its first request for a layer. Allocate without
	 * @content->lock, so that a cgroup at its memory limit holds up no other
	 * writer.
	 */
	parser->layers = kcalloc(ST7066U_OWNS, sizeof(*parser->layers), GFP_KERNEL_ACCOUNT);
	if (!parser->layers) {
		st7066u_parser_cancel_layers(parser);
		return -ENOMEM;
	}

	done = st7066u_content_feed(content, parser, buf + done, len - done);
	return done < 0 ? done : 0;
}

void st7066u_content_log(struct st7066u_content *content, const u8 *text, size_t len)
{
	guard(mutex)(&content->lock);

	if (content->sealed)
		return;

	st7066u_terminal_log(&content->term, text, len);
	st7066u_content_changed(content);
}

bool st7066u_content_close(struct st7066u_content *content, struct st7066u_parser *parser,
			   bool last)
{
	bool shows;

	guard(mutex)(&content->lock);

	shows = st7066u_terminal_close(&content->term, parser, last);
	kfree(parser->layers);
	parser->layers = NULL;
	if (shows)
		st7066u_content_changed(content);
	return shows;
}

ssize_t st7066u_content_read(struct st7066u_content *content, char text[ST7066U_TEXT_MAX])
{
	guard(mutex)(&content->lock);

	if (content->sealed)
		return -ENODEV;
	return st7066u_charset_text(st7066u_terminal_shown(&content->term), content->rom, text);
}

/* Return true if the hold numbered @serial still keeps @parser's text off the panel. */
static bool st7066u_content_is_held(struct st7066u_content *content,
				    const struct st7066u_parser *parser, unsigned int serial)
{
	guard(mutex)(&content->lock);

	return !content->sealed && st7066u_terminal_others_hold(&content->term, parser) &&
	       st7066u_terminal_hold(&content->term)->serial == serial;
}

int st7066u_content_await_unheld(struct st7066u_content *content,
				 const struct st7066u_parser *parser)
{
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	unsigned int serial;
	int ret = 0;

	/*
	 * Wait for the present hold only. If another follows at once, the screen that
	 * it keeps on show already has everything that the caller wrote.
	 */
	scoped_guard(mutex, &content->lock) {
		if (content->sealed || !st7066u_terminal_others_hold(&content->term, parser))
			return 0;
		serial = st7066u_terminal_hold(&content->term)->serial;
	}

	/* The condition takes a mutex, which wait_event() does not allow. */
	add_wait_queue(&content->changed, &wait);
	while (st7066u_content_is_held(content, parser, serial)) {
		if (fatal_signal_pending(current)) {
			ret = -EINTR;
			break;
		}
		wait_woken(&wait, ST7066U_WAITING, MAX_SCHEDULE_TIMEOUT);
	}
	remove_wait_queue(&content->changed, &wait);
	return ret;
}

void st7066u_content_expire(struct st7066u_content *content)
{
	guard(mutex)(&content->lock);

	st7066u_terminal_hold(&content->term)->deadline_ns = 0;
	for (int i = 0; i < ST7066U_TIMERS; i++)
		if (st7066u_timer_is_running(content, i))
			content->timer[i] = 0;
}

/* End the hold and the timers that have expired. Return the next expiry, or KTIME_MAX. */
static ktime_t st7066u_content_run_timers(struct st7066u_content *content)
{
	struct st7066u_hold *hold = st7066u_terminal_hold(&content->term);
	ktime_t now = ktime_get();
	ktime_t next = KTIME_MAX;

	lockdep_assert_held(&content->lock);

	if (st7066u_hold_expire(hold, ktime_to_ns(now)))
		wake_up_all(&content->changed);
	if (hold->holders)
		next = ns_to_ktime(hold->deadline_ns);

	for (int i = 0; i < ST7066U_TIMERS; i++) {
		if (ktime_before(now, content->timer[i])) {
			next = min(next, content->timer[i]);
			continue;
		}

		content->timer[i] = KTIME_MAX;
		if (i == ST7066U_TIMER_LIGHT)
			st7066u_terminal_light_off(&content->term);
	}
	return next;
}

void st7066u_content_snapshot(struct st7066u_content *content, struct st7066u_snapshot *snapshot)
{
	guard(mutex)(&content->lock);

	snapshot->expires = st7066u_content_run_timers(content);
	snapshot->screen = *st7066u_terminal_shown(&content->term);
	snapshot->rom = content->rom;
	snapshot->restart = content->restart;
	content->restart = false;

	/* A flash forces the light on. A bell inverts it, so as to be seen on a lit panel too. */
	snapshot->lit = st7066u_terminal_is_lit(&content->term) ||
			st7066u_timer_is_running(content, ST7066U_TIMER_FLASH);
	if (st7066u_timer_is_running(content, ST7066U_TIMER_BELL))
		snapshot->lit = !snapshot->lit;
}

struct st7066u_settings st7066u_content_settings(struct st7066u_content *content)
{
	guard(mutex)(&content->lock);

	return (struct st7066u_settings) {
		.dialect = content->term.dialect,
		.rom = content->rom,
		.glyphs = st7066u_terminal_glyphs(&content->term),
		.obstacles = st7066u_terminal_obstacles(&content->term),
	};
}

void st7066u_content_set_dialect(struct st7066u_content *content, enum st7066u_dialect dialect)
{
	guard(mutex)(&content->lock);

	st7066u_terminal_set_dialect(&content->term, dialect);
	st7066u_content_changed(content);
}

void st7066u_content_set_rom(struct st7066u_content *content, enum st7066u_rom rom)
{
	guard(mutex)(&content->lock);

	content->rom = rom;
	st7066u_content_changed(content);
}
