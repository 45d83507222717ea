// SPDX-License-Identifier: GPL-2.0
/* What a panel should show: the shared terminal, under its lock, and its timers. */

#include <linux/cleanup.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "content.h"

#define HOLD_MS		1000
#define FLASH_MS	4000	/* as in mainline */
#define BELL_MS		200

/* With 0 for @ms, stop it. */
static void st7066u_timer_start(struct st7066u_content *content, enum st7066u_timer timer,
				unsigned int ms)
{
	content->timer[timer] = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
}

static bool st7066u_timer_is_running(struct st7066u_content *content, enum st7066u_timer timer)
{
	return content->timer[timer] != KTIME_MAX;
}

/* Says yes once, and the timer is then stopped. */
static bool st7066u_timer_has_run_out(struct st7066u_content *content, enum st7066u_timer timer)
{
	if (!st7066u_timer_is_running(content, timer) ||
	    ktime_before(ktime_get(), content->timer[timer]))
		return false;

	content->timer[timer] = KTIME_MAX;
	return true;
}

/* The terminal has changed: act on its events, and tell those who wait. */
static void st7066u_content_changed(struct st7066u_content *content)
{
	unsigned int events = st7066u_terminal_take_events(&content->term);
	struct st7066u_hold *hold = st7066u_terminal_hold(&content->term);

	lockdep_assert_held(&content->lock);

	if (!st7066u_claims(&content->timed, hold)) {
		content->timed = (struct st7066u_claim) { hold, hold->serial };
		WRITE_ONCE(content->hold_epoch, content->hold_epoch + 1);
		st7066u_timer_start(content, ST7066U_TIMER_HOLD, hold->holders ? HOLD_MS : 0);
	}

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

static ssize_t st7066u_content_feed(struct st7066u_content *content, struct st7066u_parser *parser,
				    const u8 *buf, size_t len)
{
	guard(mutex)(&content->lock);

	if (content->sealed)
		return -ENODEV;

	len = st7066u_terminal_write(&content->term, parser, buf, len);
	st7066u_content_changed(content);
	return len;
}

int st7066u_content_write(struct st7066u_content *content, struct st7066u_parser *parser,
			  const u8 *buf, size_t len)
{
	ssize_t done = st7066u_content_feed(content, parser, buf, len);

	if (done >= 0 && st7066u_parser_needs_layers(parser)) {
		/* Not under the lock: a cgroup at its limit must not hold up other writers. */
		parser->layers = kcalloc(ST7066U_OWNS, sizeof(*parser->layers), GFP_KERNEL_ACCOUNT);
		if (!parser->layers) {
			st7066u_parser_forgo_layers(parser);
			return -ENOMEM;
		}
		done = st7066u_content_feed(content, parser, buf + done, len - done);
	}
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

/* Another hold may follow at once, but what it shows includes all text written before it. */
static bool st7066u_content_hold_is_over(struct st7066u_content *content, unsigned long epoch)
{
	return READ_ONCE(content->hold_epoch) != epoch || st7066u_content_is_sealed(content);
}

int st7066u_content_await_release(struct st7066u_content *content,
				  const struct st7066u_parser *parser)
{
	unsigned long epoch;

	scoped_guard(mutex, &content->lock) {
		if (!st7066u_terminal_holds_up(&content->term, parser))
			return 0;
		epoch = content->hold_epoch;
	}

	if (wait_event_state(content->changed, st7066u_content_hold_is_over(content, epoch),
			     ST7066U_WAITING))
		return -EINTR;
	return 0;
}

void st7066u_content_expire(struct st7066u_content *content)
{
	guard(mutex)(&content->lock);

	for (int i = 0; i < ST7066U_TIMERS; i++)
		if (st7066u_timer_is_running(content, i))
			content->timer[i] = 0;
}

void st7066u_content_snapshot(struct st7066u_content *content, struct st7066u_snapshot *snapshot)
{
	unsigned long over = 0;

	guard(mutex)(&content->lock);

	snapshot->expires = KTIME_MAX;
	for (int i = 0; i < ST7066U_TIMERS; i++) {
		if (st7066u_timer_has_run_out(content, i))
			over |= BIT(i);
		snapshot->expires = min(snapshot->expires, content->timer[i]);
	}

	if (over & BIT(ST7066U_TIMER_LIGHT))
		st7066u_terminal_light_off(&content->term);
	if (over & BIT(ST7066U_TIMER_HOLD)) {
		st7066u_terminal_hold(&content->term)->holders = 0;
		st7066u_content_changed(content);
	}

	snapshot->screen = *st7066u_terminal_shown(&content->term);
	snapshot->rom = content->rom;
	snapshot->restart = content->restart;
	content->restart = false;

	/* A flash turns the light on; a bell turns it the other way, so that it always shows. */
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
