/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Getting a screen onto the glass and keeping it there: joins the charset,
 * render and controller stages. Only the worker calls this, without any lock.
 */
#ifndef _ST7066U_PAINTER_H
#define _ST7066U_PAINTER_H

#include <linux/types.h>

#include "charset.h"
#include "controller.h"
#include "diagnose.h"
#include "render.h"

/**
 * struct st7066u_health - how the panel is doing
 * @fault: why it cannot be drawn on, if it cannot
 * @repairs: times that it was found wrong and put right
 */
struct st7066u_health {
	struct st7066u_fault fault;
	unsigned int repairs;
};

/**
 * struct st7066u_painter - everything between the screen and the pins
 * @ctrl: the chips; the rest starts as zeroes
 * @charset: the frame to show
 * @render: what each chip has been sent
 * @started: @render can be believed
 * @step: how far the refresh has got, or 0 if there is none
 * @repairing: this refresh has found something wrong
 * @health: the outcome of the calls so far
 */
struct st7066u_painter {
	struct st7066u_controller ctrl;
	struct st7066u_charset charset;
	struct st7066u_render render[ST7066U_MAX_CHIPS];
	bool started;
	unsigned int step;
	bool repairing;
	struct st7066u_health health;
};

/* Have the next draw start the chips afresh, and look for the fault anew if that fails. */
void st7066u_painter_restart(struct st7066u_painter *p);

void st7066u_painter_draw(struct st7066u_painter *p, const struct st7066u_screen *screen,
			  enum st7066u_rom rom);

/*
 * Take one short step of a refresh of what was last drawn, and return whether
 * there are more. Draws may come between the steps.
 */
bool st7066u_painter_refresh(struct st7066u_painter *p);

/* Leave every line low, so that none feeds a panel whose power is cut. */
void st7066u_painter_park(struct st7066u_painter *p);

#endif
