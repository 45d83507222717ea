// SPDX-License-Identifier: GPL-2.0
/* The updater draws a screen on the chips, refreshes them, and restarts them after an error. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "updater.h"

/*
 * Starting the chips takes about this long. It stands in for @refresh_us if a refresh
 * ends in a restart before any whole refresh has been timed.
 */
#define START_US	65000

#define RESYNC_STEP		0
#define FIRST_BLOCK_STEP	1

static int st7066u_updater_send_plan(struct st7066u_updater *u, unsigned int chip)
{
	struct st7066u_plan plan;

	st7066u_planner_plan(&u->planner[chip], &u->charset.frame, &plan);
	return st7066u_controller_run(&u->ctrl, chip, &plan);
}

/* Send what differs from the frame. With read-back, also check that the chip received it. */
static int st7066u_updater_send_chip(struct st7066u_updater *u, unsigned int chip)
{
	int ret;

	ret = st7066u_updater_send_plan(u, chip);
	if (ret || !u->ctrl.bus->read_back)
		return ret;

	ret = st7066u_controller_ping(&u->ctrl, chip, u->planner[chip].address);
	if (ret)
		return ret;

	/* The ping moved the address counter, so a visible cursor must be put back. */
	st7066u_planner_forget_address(&u->planner[chip]);
	return st7066u_updater_send_plan(u, chip);
}

static int st7066u_updater_send(struct st7066u_updater *u)
{
	int ret;

	for (unsigned int chip = 0; chip < u->ctrl.bus->chips; chip++) {
		ret = st7066u_updater_send_chip(u, chip);
		if (ret)
			return ret;
	}
	return 0;
}

/* Every error is handled here: initialise the chips again, and send the whole frame. */
static void st7066u_updater_recover(struct st7066u_updater *u)
{
	int ret;

	for (unsigned int chip = 0; chip < u->ctrl.bus->chips; chip++)
		st7066u_planner_init(&u->planner[chip], chip);

	ret = st7066u_controller_start(&u->ctrl);
	if (!ret)
		ret = st7066u_updater_send(u);

	if (ret) {
		u->started = false;
		st7066u_diagnose(&u->ctrl, &u->health.fault);
		return;
	}

	/* Starting the chips counts as a repair only if they were thought to be working. */
	if (u->started)
		u->health.repairs++;
	u->started = true;
	u->health.fault = (struct st7066u_fault) { };
}

void st7066u_updater_init(struct st7066u_updater *u, struct st7066u_bus *bus, u32 min_hz)
{
	memset(u, 0, sizeof(*u));
	st7066u_controller_init(&u->ctrl, bus, min_hz);
}

void st7066u_updater_restart(struct st7066u_updater *u)
{
	u->started = false;
	u->health.fault = (struct st7066u_fault) { };
}

void st7066u_updater_no_supply(struct st7066u_updater *u, int error)
{
	struct st7066u_fault *fault = &u->health.fault;

	u->started = false;
	snprintf(fault->name, sizeof(fault->name), "supply error %d", error);
	fault->on_bus = true;
}

void st7066u_updater_draw(struct st7066u_updater *u, const struct st7066u_screen *screen,
			  enum st7066u_rom rom)
{
	st7066u_charset_map(&u->charset, screen, rom);
	if (!u->started || st7066u_controller_check(&u->ctrl) || st7066u_updater_send(u))
		st7066u_updater_recover(u);
}

/* Read @block back. If it is wrong, return -EBADMSG; the next plan then rewrites it. */
static int st7066u_updater_verify(struct st7066u_updater *u, unsigned int chip, unsigned int block)
{
	u8 found[ST7066U_BLOCK_BYTES];
	int ret;

	st7066u_planner_forget_address(&u->planner[chip]);
	ret = st7066u_controller_read(&u->ctrl, chip, st7066u_planner_seek(block), found,
				      sizeof(found));
	if (ret)
		return ret;

	return st7066u_planner_verify(&u->planner[chip], block, found) ? 0 : -EBADMSG;
}

static int st7066u_updater_repair(struct st7066u_updater *u, unsigned int chip, unsigned int block)
{
	int ret;

	ret = st7066u_updater_verify(u, chip, block);
	if (ret != -EBADMSG)
		return ret;

	u->repairing = true;
	ret = st7066u_updater_send_plan(u, chip);
	if (ret)
		return ret;

	/* If the block is still wrong, the error makes the caller restart the chips. */
	return st7066u_updater_verify(u, chip, block);
}

/*
 * Add a step that took @took_us to the time that this refresh needs. Anything beyond
 * a step's best time was spent waiting for the CPU or the bus, and is left out. So is
 * the first timing of a step, as there is nothing yet to tell whether it was held up.
 */
static void st7066u_updater_time_step(struct st7066u_updater *u, unsigned int step, u32 took_us)
{
	u32 best_us = u->best_us[step];

	if (best_us)
		u->needed_us += min(best_us, took_us);
	u->best_us[step] = min_not_zero(best_us, took_us);
}

/* Take the step numbered @step of a chip's refresh: the resync, or one block of its RAM. */
static int st7066u_updater_step(struct st7066u_updater *u, unsigned int chip, unsigned int step)
{
	struct st7066u_planner *planner = &u->planner[chip];
	unsigned int block = step - FIRST_BLOCK_STEP;
	ktime_t began = ktime_get();
	int ret;

	/* A block that does not show is only marked, to be sent again before it next shows. */
	if (step != RESYNC_STEP && !st7066u_planner_uses(planner, &u->charset.frame, block)) {
		st7066u_planner_invalidate(planner, block);
		return 0;
	}

	ret = st7066u_controller_check(&u->ctrl);
	if (ret)
		return ret;

	if (step == RESYNC_STEP) {
		st7066u_planner_forget_address(planner);
		ret = st7066u_controller_resync(&u->ctrl, chip);
	} else if (u->ctrl.bus->read_back) {
		ret = st7066u_updater_repair(u, chip, block);
	} else {
		st7066u_planner_invalidate(planner, block);
	}
	if (ret)
		return ret;

	ret = st7066u_updater_send(u);
	if (ret)
		return ret;

	st7066u_updater_time_step(u, step, ktime_us_delta(ktime_get(), began));
	return 0;
}

bool st7066u_updater_refresh(struct st7066u_updater *u, bool first)
{
	unsigned int chip, step;

	if (first) {
		u->step = 0;
		u->repairing = false;
		u->needed_us = 0;
	}

	chip = u->step / ST7066U_CHIP_STEPS;
	step = u->step % ST7066U_CHIP_STEPS;
	if (!u->started || st7066u_updater_step(u, chip, step)) {
		st7066u_updater_recover(u);
		if (!u->health.refresh_us)
			u->health.refresh_us = START_US;
		return false;
	}

	u->step++;
	if (u->step < u->ctrl.bus->chips * ST7066U_CHIP_STEPS)
		return true;

	if (u->repairing)
		u->health.repairs++;
	u->health.refresh_us = u->needed_us;
	return false;
}
