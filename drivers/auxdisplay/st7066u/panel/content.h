/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a panel should show: the terminal that all writers share, and the holds
 * and flashes that run out by themselves. Every call may sleep.
 */
#ifndef _ST7066U_CONTENT_H
#define _ST7066U_CONTENT_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/wait.h>

#include "../charset/charset.h"
#include "config.h"

/* The state in which a writer waits for the panel: that is not load. */
#define ST7066U_WAITING	(TASK_KILLABLE | TASK_NOLOAD)

enum st7066u_timer {
	ST7066U_TIMER_FLASH,
	ST7066U_TIMER_BELL,
	ST7066U_TIMER_LIGHT,
	ST7066U_TIMERS
};

/**
 * struct st7066u_content - the shared terminal
 * @changed: woken when the screen changes, a hold ends or @sealed is set
 * @lock: guards the rest. It is never held across a copy to or from userspace
 *	or a call to the bus, so a writer waits for neither.
 * @term: the terminal
 * @rom: the character ROM
 * @restart: a writer has asked for the chips to be started afresh
 * @sealed: no more is taken or given
 * @timer: when each runs out, or KTIME_MAX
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
 * struct st7066u_snapshot - the content at one moment
 * @screen: the screen to show
 * @rom: the character ROM
 * @lit: the backlight is to be on
 * @restart: the chips are to be started afresh first
 * @expires: when the content next changes by itself, or KTIME_MAX
 */
struct st7066u_snapshot {
	struct st7066u_screen screen;
	enum st7066u_rom rom;
	bool lit;
	bool restart;
	ktime_t expires;
};

/**
 * struct st7066u_settings - what decides how the next write will show
 * @dialect: the dialect
 * @rom: the character ROM
 * @glyphs: how many glyphs the user has defined on the shared screen
 * @obstacles: one bit for each enum st7066u_obstacle
 */
struct st7066u_settings {
	enum st7066u_dialect dialect;
	enum st7066u_rom rom;
	unsigned int glyphs;
	unsigned long obstacles;
};

void st7066u_content_init(struct st7066u_content *content, const struct st7066u_config *config);

/* From now on, the calls that return an error give -ENODEV. */
void st7066u_content_seal(struct st7066u_content *content);
bool st7066u_content_is_sealed(struct st7066u_content *content);

void st7066u_content_announce(struct st7066u_content *content, const char *message);
int st7066u_content_write(struct st7066u_content *content, struct st7066u_parser *parser,
			  const u8 *buf, size_t len);
void st7066u_content_log(struct st7066u_content *content, const u8 *text, size_t len);
bool st7066u_content_close(struct st7066u_content *content, struct st7066u_parser *parser,
			   bool last);
ssize_t st7066u_content_read(struct st7066u_content *content, char text[ST7066U_TEXT_MAX]);

/* Wait for the end of the present hold, unless it is that of @parser. */
int st7066u_content_await_release(struct st7066u_content *content,
				  const struct st7066u_parser *parser);

/* Make every timer, and the hold that shows, run out at the next snapshot. */
void st7066u_content_expire(struct st7066u_content *content);
void st7066u_content_snapshot(struct st7066u_content *content, struct st7066u_snapshot *snapshot);

struct st7066u_settings st7066u_content_settings(struct st7066u_content *content);
void st7066u_content_set_dialect(struct st7066u_content *content, enum st7066u_dialect dialect);
void st7066u_content_set_rom(struct st7066u_content *content, enum st7066u_rom rom);

#endif
