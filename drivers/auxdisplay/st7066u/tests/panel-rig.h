/* SPDX-License-Identifier: GPL-2.0 */
/* The whole driver bound to a simulated 16x2, with streams that write to it as files do. */
#ifndef _ST7066U_TESTS_PANEL_RIG_H
#define _ST7066U_TESTS_PANEL_RIG_H

#include "../panel/panel.h"
#include "rig.h"

/**
 * struct st7066u_panel_rig - a bound panel
 * @test: the test that it belongs to
 * @rig: the simulator's end
 * @dev: the device that the driver is bound to
 * @panel: the driver's panel
 * @scheduler: the panel's scheduler
 * @stream: a first stream to the panel
 */
struct st7066u_panel_rig {
	struct kunit *test;
	struct st7066u_rig *rig;
	struct device *dev;
	struct st7066u_panel *panel;
	struct st7066u_scheduler *scheduler;
	struct st7066u_stream *stream;
};

/* Bind a panel, and return once its glass is blank and its counters are zeroed. */
struct st7066u_panel_rig *st7066u_panel_rig_create(struct kunit *test,
						   const struct st7066u_wiring *wiring);

/* Connect another stream, which lasts until the test ends. */
struct st7066u_stream *st7066u_panel_rig_open(struct st7066u_panel_rig *p);

/* Write @text, as write() does. */
void st7066u_panel_rig_write(struct st7066u_panel_rig *p, struct st7066u_stream *stream,
			     const char *text);

/* Write @text and wait for the panel, as a write() with O_SYNC does. */
void st7066u_panel_rig_show(struct st7066u_panel_rig *p, struct st7066u_stream *stream,
			    const char *text);

/* Return what the glass shows, in the form of st7066u_rig_glass(). */
const char *st7066u_panel_rig_glass(struct st7066u_panel_rig *p);

/*
 * Return true if a sleep lasts just as long as it is asked to. It does not with a real
 * clock, nor without high-resolution timers, where it lasts until the next tick.
 */
bool st7066u_panel_rig_sleeps_exactly(struct st7066u_panel_rig *p);

/* Return the time @ms from now, or several seconds later if sleeps are not exact. */
ktime_t st7066u_panel_rig_deadline(struct st7066u_panel_rig *p, unsigned int ms);

/* Return true once the glass shows @text, or false at st7066u_panel_rig_deadline(@ms). */
bool st7066u_panel_rig_comes_to_show(struct st7066u_panel_rig *p, const char *text,
				     unsigned int ms);

#endif
