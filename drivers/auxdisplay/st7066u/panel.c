// SPDX-License-Identifier: GPL-2.0
/* A panel as its users see it: its life, and the terminal under its lock. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/slab.h>

#include "panel.h"
#include "worker.h"

#define DEFAULT_REFRESH_MS	10000

static void st7066u_panel_free(struct kref *ref)
{
	struct st7066u_panel *panel = container_of(ref, struct st7066u_panel, ref);

	mutex_destroy(&panel->lock);
	kfree(panel);
}

void st7066u_panel_get(struct st7066u_panel *panel)
{
	kref_get(&panel->ref);
}

void st7066u_panel_put(struct st7066u_panel *panel)
{
	kref_put(&panel->ref, st7066u_panel_free);
}

bool st7066u_panel_is_gone(struct st7066u_panel *panel)
{
	return READ_ONCE(panel->state) == ST7066U_GONE;
}

/* The driver core runs the callbacks that lead here, and to resume, one at a time. */
static void st7066u_panel_stop(struct st7066u_panel *panel, enum st7066u_state state)
{
	bool was_running;

	scoped_guard(mutex, &panel->lock) {
		was_running = panel->state == ST7066U_RUNNING;
		if (!st7066u_panel_is_gone(panel))
			WRITE_ONCE(panel->state, state);
	}
	wake_up_all(&panel->wait);

	if (was_running)
		st7066u_worker_finish(panel);
}

static void st7066u_panel_power_down(struct st7066u_panel *panel, enum st7066u_state state)
{
	st7066u_panel_stop(panel, state);
	st7066u_painter_park(&panel->painter);
	st7066u_power_off(&panel->power);
}

void st7066u_panel_suspend(struct st7066u_panel *panel)
{
	st7066u_panel_power_down(panel, ST7066U_PAUSED);
}

void st7066u_panel_halt(struct st7066u_panel *panel)
{
	st7066u_panel_stop(panel, ST7066U_GONE);
}

int st7066u_panel_resume(struct st7066u_panel *panel)
{
	int ret;

	if (st7066u_panel_is_gone(panel))
		return 0;

	ret = st7066u_power_on(&panel->power);
	if (ret) {
		/* With no supply and no worker, a wait for the panel would never end. */
		st7066u_panel_halt(panel);
		return ret;
	}

	guard(mutex)(&panel->lock);
	WRITE_ONCE(panel->state, ST7066U_RUNNING);
	panel->restart = true;
	st7066u_worker_hurry(panel);
	st7066u_worker_rearm(panel);
	return 0;
}

static void st7066u_panel_unbind(void *data)
{
	struct st7066u_panel *panel = data;

	st7066u_panel_power_down(panel, ST7066U_GONE);
	st7066u_panel_put(panel);
}

struct st7066u_panel *devm_st7066u_panel_create(struct device *dev,
						const struct st7066u_config *config)
{
	struct st7066u_panel *panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	int ret;

	if (!panel)
		return ERR_PTR(-ENOMEM);

	kref_init(&panel->ref);
	mutex_init(&panel->lock);
	init_waitqueue_head(&panel->wait);
	st7066u_terminal_init(&panel->term, &config->geo, config->dialect);
	st7066u_worker_init(panel);
	panel->dev = dev;
	panel->geo = config->geo;
	panel->rom = config->rom;
	panel->refresh_ms = DEFAULT_REFRESH_MS;
	panel->power = config->power;
	panel->painter.ctrl.bus = config->bus;
	panel->painter.ctrl.min_hz = config->min_hz;

	ret = devm_add_action_or_reset(dev, st7066u_panel_unbind, panel);
	return ret ? ERR_PTR(ret) : panel;
}

void st7066u_panel_announce(struct st7066u_panel *panel, const char *message)
{
	guard(mutex)(&panel->lock);

	st7066u_terminal_announce(&panel->term, message);
	panel->greeting = true;
	st7066u_worker_notify(panel);
}

int st7066u_panel_write(struct st7066u_panel *panel, struct st7066u_parser *parser,
			const u8 *buf, size_t len)
{
	guard(mutex)(&panel->lock);

	if (st7066u_panel_is_gone(panel))
		return -ENODEV;

	if (panel->greeting)
		st7066u_terminal_reset(&panel->term);
	panel->greeting = false;

	st7066u_terminal_write(&panel->term, parser, buf, len);
	st7066u_worker_notify(panel);
	return 0;
}

bool st7066u_panel_close(struct st7066u_panel *panel, struct st7066u_parser *parser)
{
	guard(mutex)(&panel->lock);

	if (!st7066u_terminal_close(&panel->term, parser))
		return false;

	st7066u_worker_notify(panel);
	return true;
}

/* Another hold may follow at once, but what it shows includes all text written before it. */
static bool st7066u_panel_hold_is_over(struct st7066u_panel *panel, unsigned long epoch)
{
	return READ_ONCE(panel->hold_epoch) != epoch || st7066u_panel_is_gone(panel);
}

static bool st7066u_panel_frame_is_done(struct st7066u_panel *panel, unsigned long frame)
{
	return (long)(READ_ONCE(panel->done) - frame) >= 0 || st7066u_panel_is_gone(panel);
}

/*
 * The waits are bounded, and close() cannot be restarted, so only a fatal signal
 * ends them early. They are not freezable, as the caller may hold a pipe's lock.
 */
int st7066u_panel_sync(struct st7066u_panel *panel, const struct st7066u_parser *parser)
{
	unsigned long epoch, frame;
	bool held;

	scoped_guard(mutex, &panel->lock) {
		held = panel->term.holder && panel->term.holder != parser;
		epoch = panel->hold_epoch;
	}
	if (held && wait_event_killable(panel->wait, st7066u_panel_hold_is_over(panel, epoch)))
		return -EINTR;

	scoped_guard(mutex, &panel->lock) {
		frame = panel->begun + 1;
		st7066u_worker_hurry(panel);
	}
	if (wait_event_killable(panel->wait, st7066u_panel_frame_is_done(panel, frame)))
		return -EINTR;

	guard(mutex)(&panel->lock);
	if (st7066u_panel_is_gone(panel))
		return -ENODEV;
	return panel->health.fault.name[0] ? -EIO : 0;
}

ssize_t st7066u_panel_read(struct st7066u_panel *panel, char text[ST7066U_TEXT_MAX])
{
	guard(mutex)(&panel->lock);

	if (st7066u_panel_is_gone(panel))
		return -ENODEV;
	return st7066u_charset_text(st7066u_terminal_shown(&panel->term), panel->rom, text);
}

struct st7066u_info st7066u_panel_info(struct st7066u_panel *panel)
{
	guard(mutex)(&panel->lock);

	return (struct st7066u_info) {
		.dialect = panel->term.dialect,
		.rom = panel->rom,
		.refresh_ms = panel->refresh_ms,
		.health = panel->health,
	};
}

void st7066u_panel_set_dialect(struct st7066u_panel *panel, enum st7066u_dialect dialect)
{
	guard(mutex)(&panel->lock);

	st7066u_terminal_set_dialect(&panel->term, dialect);
	st7066u_worker_notify(panel);
}

void st7066u_panel_set_rom(struct st7066u_panel *panel, enum st7066u_rom rom)
{
	guard(mutex)(&panel->lock);

	panel->rom = rom;
	st7066u_worker_notify(panel);
}

void st7066u_panel_set_refresh(struct st7066u_panel *panel, unsigned int ms)
{
	guard(mutex)(&panel->lock);

	panel->refresh_ms = ms;
	st7066u_worker_rearm(panel);
}
