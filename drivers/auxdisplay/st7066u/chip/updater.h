/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Bringing the chips up to date with a screen, and starting them afresh when
 * that fails. Every call may sleep, and one task uses an updater at a time.
 */
#ifndef _ST7066U_UPDATER_H
#define _ST7066U_UPDATER_H

#include <linux/types.h>

#include "../charset/charset.h"
#include "controller.h"
#include "diagnose.h"
#include "planner.h"

/* A chip's refresh is one step to resync, then one for each block. */
#define ST7066U_CHIP_STEPS	(1 + ST7066U_BLOCKS)

/**
 * struct st7066u_health - how the panel is doing
 * @fault: why it cannot be drawn on, if it cannot
 * @repairs: times that it was found wrong and put right
 * @refresh_us: the bus's time that the last whole refresh needed
 */
struct st7066u_health {
	struct st7066u_fault fault;
	unsigned int repairs;
	u32 refresh_us;
};

/**
 * struct st7066u_updater - everything between the screen and the bus
 * @ctrl: the chips
 * @charset: the frame to show
 * @planner: what each chip has been sent
 * @started: @planner can be believed
 * @step: how far the refresh has got
 * @repairing: this refresh has found something wrong
 * @needed_us: the bus's time that it has needed so far
 * @best_us: the shortest time that each of a chip's steps has taken, or 0 if it has not run
 * @health: the outcome of the calls so far
 */
struct st7066u_updater {
	struct st7066u_controller ctrl;
	struct st7066u_charset charset;
	struct st7066u_planner planner[ST7066U_MAX_CHIPS];
	bool started;
	unsigned int step;
	bool repairing;
	u32 needed_us;
	u32 best_us[ST7066U_CHIP_STEPS];
	struct st7066u_health health;
};

static inline bool st7066u_is_well(const struct st7066u_health *health)
{
	return !health->fault.name[0];
}

void st7066u_updater_init(struct st7066u_updater *u, struct st7066u_bus *bus, u32 min_hz);

/* Have the next draw start the chips afresh, and look for the fault anew if that fails. */
void st7066u_updater_restart(struct st7066u_updater *u);

/* The supply has given @error, so nothing can be drawn. */
void st7066u_updater_no_supply(struct st7066u_updater *u, int error);

void st7066u_updater_draw(struct st7066u_updater *u, const struct st7066u_screen *screen,
			  enum st7066u_rom rom);

/*
 * Take one short step of a refresh of what was last drawn, and return whether
 * there are more. Draws may come between the steps.
 */
bool st7066u_updater_refresh(struct st7066u_updater *u, bool first);

#endif
