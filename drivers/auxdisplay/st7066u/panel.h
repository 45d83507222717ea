/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel: the terminal that its files share, and the worker that draws it.
 * Every call may sleep. Those that return an error give -ENODEV once the
 * device has gone.
 */
#ifndef _ST7066U_PANEL_H
#define _ST7066U_PANEL_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "painter.h"
#include "power.h"
#include "terminal.h"

/**
 * struct st7066u_config - what a panel is made from
 * @geo: its shape
 * @bus: its lines
 * @power: its supply and backlight
 * @min_hz: the slowest that its oscillator runs
 * @rom: its character ROM
 * @dialect: the dialect that it starts in
 * @label: its name
 */
struct st7066u_config {
	struct st7066u_geometry geo;
	struct st7066u_bus bus;
	struct st7066u_power power;
	u32 min_hz;
	enum st7066u_rom rom;
	enum st7066u_dialect dialect;
	const char *label;
};

enum st7066u_state {
	ST7066U_PAUSED,
	ST7066U_RUNNING,
	ST7066U_GONE,
};

/* What the worker must wake up for by itself. */
enum st7066u_timer {
	ST7066U_TIMER_HOLD,
	ST7066U_TIMER_FLASH,
	ST7066U_TIMER_BELL,
	ST7066U_TIMER_REFRESH,
	ST7066U_TIMERS
};

/**
 * struct st7066u_panel - one panel
 * @ref: the bound device holds one, and so does each open file
 * @geo: its shape
 * @wait: woken when the screen changes, a frame is done or @state changes
 * @lock: guards the members from @state to @timer. It is never held across a
 *	copy to or from userspace or a GPIO call, so a writer waits for neither.
 * @state: the worker is queued only while this is %ST7066U_RUNNING
 * @term: the terminal
 * @rom: the character ROM
 * @refresh_ms: time between refreshes, or 0 for none
 * @greeting: the boot message is showing
 * @dirty: there may be something to draw
 * @urgent: someone is waiting for it
 * @restart: the chips are to be started afresh first
 * @written: when the last write was
 * @hold_epoch: stays the same only while one and the same hold lasts
 * @begun: frames begun so far
 * @done: frames done so far, well or not
 * @health: the worker's last report
 * @timer: when each runs out, or KTIME_MAX
 * @hurry: where the worker waits for the writes to pause
 * @work: the worker. The members below are its own while it may be queued.
 *	They point into the device's managed resources, and so are not touched
 *	once @state is %ST7066U_GONE and the device is unbound.
 * @dev: for messages
 * @snapshot: the screen that is being drawn
 * @power: the supply and the backlight
 * @painter: the later stages
 */
struct st7066u_panel {
	struct kref ref;
	struct st7066u_geometry geo;
	wait_queue_head_t wait;

	struct mutex lock;	/* see above */
	enum st7066u_state state;
	struct st7066u_terminal term;
	enum st7066u_rom rom;
	unsigned int refresh_ms;
	bool greeting;
	bool dirty;
	bool urgent;
	bool restart;
	ktime_t written;
	unsigned long hold_epoch;
	unsigned long begun;
	unsigned long done;
	struct st7066u_health health;
	ktime_t timer[ST7066U_TIMERS];

	wait_queue_head_t hurry;
	struct delayed_work work;
	struct device *dev;
	struct st7066u_screen snapshot;
	struct st7066u_power power;
	struct st7066u_painter painter;
};

/* For the platform driver. A new panel is suspended; unbinding @dev makes it go. */
struct st7066u_panel *devm_st7066u_panel_create(struct device *dev,
						const struct st7066u_config *config);
int st7066u_panel_resume(struct st7066u_panel *panel);
void st7066u_panel_suspend(struct st7066u_panel *panel);

/* Show @message until the next write. */
void st7066u_panel_announce(struct st7066u_panel *panel, const char *message);

/* Draw what is pending and leave it showing. Files get -ENODEV from now on. */
void st7066u_panel_halt(struct st7066u_panel *panel);

/* For files, each of which has a reference and a parser. */
void st7066u_panel_get(struct st7066u_panel *panel);
void st7066u_panel_put(struct st7066u_panel *panel);
bool st7066u_panel_is_gone(struct st7066u_panel *panel);

/* Apply all of @buf with no other writer in between. */
int st7066u_panel_write(struct st7066u_panel *panel, struct st7066u_parser *parser,
			const u8 *buf, size_t len);

/* Must be called before @parser is freed. Returns whether it left something to draw. */
bool st7066u_panel_close(struct st7066u_panel *panel, struct st7066u_parser *parser);

/* Wait until the glass shows what is written, short of @parser's own held frame. */
int st7066u_panel_sync(struct st7066u_panel *panel, const struct st7066u_parser *parser);

/* Returns the length of the screen's text. */
ssize_t st7066u_panel_read(struct st7066u_panel *panel, char text[ST7066U_TEXT_MAX]);

/**
 * struct st7066u_info - a panel's settings and health at one moment
 * @dialect: the dialect
 * @rom: the character ROM
 * @refresh_ms: time between refreshes, or 0 for none
 * @health: how it is doing
 */
struct st7066u_info {
	enum st7066u_dialect dialect;
	enum st7066u_rom rom;
	unsigned int refresh_ms;
	struct st7066u_health health;
};

/* For sysfs. */
struct st7066u_info st7066u_panel_info(struct st7066u_panel *panel);
void st7066u_panel_set_dialect(struct st7066u_panel *panel, enum st7066u_dialect dialect);
void st7066u_panel_set_rom(struct st7066u_panel *panel, enum st7066u_rom rom);
void st7066u_panel_set_refresh(struct st7066u_panel *panel, unsigned int ms);

#endif
