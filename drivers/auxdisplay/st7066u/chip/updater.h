/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The updater draws a screen on the chips, refreshes them, and restarts them after an
 * error. Every function may sleep, and only one task may use an updater at a time.
 */
#ifndef _ST7066U_UPDATER_H
#define _ST7066U_UPDATER_H

#include <linux/types.h>

#include "../charset/charset.h"
#include "controller.h"
#include "diagnose.h"
#include "planner.h"

/* A chip's refresh has one step for st7066u_controller_resync(), and one for each block. */
#define ST7066U_CHIP_STEPS	(1 + ST7066U_BLOCKS)

/**
 * struct st7066u_health - the state of the panel, as far as the driver can tell
 * @fault: why the panel cannot be drawn on; its name is empty if all is well
 * @repairs: how many times the panel was found to be wrong, and put right
 * @refresh_us: the bus time that the last whole refresh needed
 */
struct st7066u_health {
	struct st7066u_fault fault;
	unsigned int repairs;
	u32 refresh_us;
};

/**
 * struct st7066u_updater - everything between the screen and the bus
 * @ctrl: the chips
 * @charset: the screen's translation into codes and glyphs, which is the frame to show
 * @planner: the record of what each chip holds
 * @started: the chips have been initialised, and @planner is valid
 * @step: the next step of the refresh, counted across all chips
 * @repairing: this refresh has found something wrong
 * @needed_us: the bus time that this refresh has needed so far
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

/* Make the next draw initialise the chips, and diagnose them again if that fails. */
void st7066u_updater_restart(struct st7066u_updater *u);

/* Record the fault that the supply failed to come on, with @error. */
void st7066u_updater_no_supply(struct st7066u_updater *u, int error);

/* Show @screen, restarting the chips if need be. The outcome is left in @u->health. */
void st7066u_updater_draw(struct st7066u_updater *u, const struct st7066u_screen *screen,
			  enum st7066u_rom rom);

/*
 * Take one short step in refreshing what was last drawn; @first begins a new refresh.
 * Return true if there are more steps. The caller may draw between two steps.
 */
bool st7066u_updater_refresh(struct st7066u_updater *u, bool first);

#endif
