/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The content is what a panel should show: the terminal that all writers share, and the
 * timeouts of its holds and its backlight. Every function may sleep.
 *
 * A hold freezes what the panel shows while a writer prepares the next screen; see
 * term/hold.h. A layer is a writer's private screen or cursor; see term/layer.h.
 */
#ifndef _ST7066U_CONTENT_H
#define _ST7066U_CONTENT_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/wait.h>

#include "../charset/charset.h"
#include "config.h"

/* The task state for waiting on the panel: killable, and not counted in the load average. */
#define ST7066U_WAITING	(TASK_KILLABLE | TASK_NOLOAD)

/*
 * The backlight's timeouts: a flash, the visual bell, and switching off after a delay.
 * They are not kernel timers, but deadlines that st7066u_content_snapshot() checks.
 */
enum st7066u_timer {
	ST7066U_TIMER_FLASH,
	ST7066U_TIMER_BELL,
	ST7066U_TIMER_LIGHT,
	ST7066U_TIMERS
};

/**
 * struct st7066u_content - the shared terminal, with its lock and its timeouts
 * @changed: woken when the screen changes, a hold ends or @sealed is set
 * @lock: guards the members below, and the writers' holds and layers. It is never
 *	held across a copy to or from userspace or a call to the bus, so neither can
 *	stall a writer.
 * @term: the terminal
 * @rom: the character ROM
 * @restart: a writer has asked for the chips to be initialised again
 * @sealed: the device is gone or shut down, so reads and writes fail
 * @timer: when each enum st7066u_timer expires, or KTIME_MAX if it is stopped
 */
struct st7066u_content {
	wait_queue_head_t changed;
	struct mutex lock;	/* see above */
	struct st7066u_terminal term;
	enum st7066u_rom rom;
	bool restart;
	bool sealed;
	ktime_t timer[ST7066U_TIMERS];
};

/**
 * struct st7066u_snapshot - a copy of the content, from which one frame is drawn
 * @screen: the screen to show
 * @rom: the character ROM
 * @lit: the backlight should be on
 * @restart: the chips should be initialised again before the frame is drawn
 * @expires: when the next hold or timer expires, or KTIME_MAX if there is none
 */
struct st7066u_snapshot {
	struct st7066u_screen screen;
	enum st7066u_rom rom;
	bool lit;
	bool restart;
	ktime_t expires;
};

/**
 * struct st7066u_settings - a copy of the terminal's state, for sysfs
 * @dialect: the dialect
 * @rom: the character ROM
 * @glyphs: how many glyphs the user has defined on the shared screen
 * @obstacles: why written text may not show, as one bit for each enum st7066u_obstacle
 */
struct st7066u_settings {
	enum st7066u_dialect dialect;
	enum st7066u_rom rom;
	unsigned int glyphs;
	unsigned long obstacles;
};

void st7066u_content_init(struct st7066u_content *content, const struct st7066u_config *config);

/* Make every later read and write fail with -ENODEV, and wake the tasks that are waiting. */
void st7066u_content_seal(struct st7066u_content *content);
bool st7066u_content_is_sealed(struct st7066u_content *content);

/* Replace the screen with the boot or halt @message. This works on sealed content too. */
void st7066u_content_announce(struct st7066u_content *content, const char *message);

/* Apply @buf for the writer @parser. Return 0, -ENODEV, or -ENOMEM if a layer cannot be had. */
int st7066u_content_write(struct st7066u_content *content, struct st7066u_parser *parser,
			  const u8 *buf, size_t len);

/* Print whole lines of kernel messages on the shared screen. */
void st7066u_content_log(struct st7066u_content *content, const u8 *text, size_t len);

/* Call st7066u_terminal_close() and free @parser's layers. Return true if a redraw is needed. */
bool st7066u_content_close(struct st7066u_content *content, struct st7066u_parser *parser,
			   bool last);

/* Copy the screen that shows into @text, as UTF-8. Return its length, or -ENODEV. */
ssize_t st7066u_content_read(struct st7066u_content *content, char text[ST7066U_TEXT_MAX]);

/*
 * If other writers hold the shared screen and it is on top, wait for that hold to end.
 * Return 0, or -EINTR at a fatal signal.
 */
int st7066u_content_await_unheld(struct st7066u_content *content,
				 const struct st7066u_parser *parser);

/* Make every timer, and the top screen's hold, expire at the next snapshot. */
void st7066u_content_expire(struct st7066u_content *content);

/* End the hold and the timers that have expired, and then fill in @snapshot. */
void st7066u_content_snapshot(struct st7066u_content *content, struct st7066u_snapshot *snapshot);

struct st7066u_settings st7066u_content_settings(struct st7066u_content *content);
void st7066u_content_set_dialect(struct st7066u_content *content, enum st7066u_dialect dialect);
void st7066u_content_set_rom(struct st7066u_content *content, enum st7066u_rom rom);

#endif
