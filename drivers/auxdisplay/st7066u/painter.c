// SPDX-License-Identifier: GPL-2.0
/* Getting a screen onto the glass and keeping it there. */

#include <linux/errno.h>

#include "painter.h"

/* A chip's refresh is one step to resync, then one for each block. */
#define CHIP_STEPS	(1 + ST7066U_BLOCKS)

static int st7066u_painter_update(struct st7066u_painter *p, unsigned int chip)
{
	struct st7066u_plan plan;

	st7066u_render_plan(&p->render[chip], &p->charset.frame, &plan);
	return st7066u_controller_run(&p->ctrl, chip, &plan);
}

/* Send whatever differs and, if we may read, make sure that someone was listening. */
static int st7066u_painter_send(struct st7066u_painter *p)
{
	int ret = 0;

	for (unsigned int chip = 0; chip < p->ctrl.bus.chips && !ret; chip++) {
		ret = st7066u_painter_update(p, chip);
		if (!ret && p->ctrl.bus.read_back) {
			ret = st7066u_controller_ping(&p->ctrl, chip, p->render[chip].address);
			/* All that is left to plan is putting a visible cursor back. */
			st7066u_render_forget_address(&p->render[chip]);
			ret = ret ?: st7066u_painter_update(p, chip);
		}
	}
	return ret;
}

/* The one answer to every error: start again from nothing. */
static void st7066u_painter_recover(struct st7066u_painter *p)
{
	bool was_started = p->started;

	for (unsigned int chip = 0; chip < p->ctrl.bus.chips; chip++)
		st7066u_render_init(&p->render[chip], chip);
	p->step = 0;
	p->started = !st7066u_controller_start(&p->ctrl) && !st7066u_painter_send(p);

	if (p->started) {
		p->health.repairs += was_started;
		p->health.fault = (struct st7066u_fault) { };
	} else if (!p->health.fault.name[0]) {
		st7066u_diagnose(&p->ctrl, &p->health.fault);
	}
}

void st7066u_painter_restart(struct st7066u_painter *p)
{
	p->started = false;
	p->health.fault = (struct st7066u_fault) { };
}

void st7066u_painter_draw(struct st7066u_painter *p, const struct st7066u_screen *screen,
			  enum st7066u_rom rom)
{
	st7066u_charset_map(&p->charset, screen, rom);
	if (!p->started || st7066u_painter_send(p))
		st7066u_painter_recover(p);
}

/* Returns -EBADMSG if the block is wrong, in which case the next plan rewrites it. */
static int st7066u_painter_verify(struct st7066u_painter *p, unsigned int chip, unsigned int block)
{
	u8 found[ST7066U_BLOCK_BYTES];
	int ret;

	st7066u_render_forget_address(&p->render[chip]);
	ret = st7066u_controller_read(&p->ctrl, chip, st7066u_render_seek(block), found,
				      sizeof(found));
	return ret ?: st7066u_render_verify(&p->render[chip], block, found) ? 0 : -EBADMSG;
}

static int st7066u_painter_repair(struct st7066u_painter *p, unsigned int chip, unsigned int block)
{
	int ret = st7066u_painter_verify(p, chip, block);

	if (ret != -EBADMSG)
		return ret;

	/* A block that is wrong twice running has more than a passing fault. */
	p->repairing = true;
	return st7066u_painter_update(p, chip) ?: st7066u_painter_verify(p, chip, block);
}

static int st7066u_painter_step(struct st7066u_painter *p, unsigned int chip, unsigned int step)
{
	struct st7066u_render *r = &p->render[chip];
	unsigned int block = step - 1;
	bool used;

	if (!step) {
		st7066u_render_forget_address(r);
		return st7066u_controller_resync(&p->ctrl, chip) ?: st7066u_painter_send(p);
	}

	used = st7066u_render_uses(r, &p->charset.frame, block);
	if (used && p->ctrl.bus.read_back)
		return st7066u_painter_repair(p, chip, block) ?: st7066u_painter_send(p);

	st7066u_render_distrust(r, block);
	return used ? st7066u_painter_send(p) : 0;
}

bool st7066u_painter_refresh(struct st7066u_painter *p)
{
	if (!p->step)
		p->repairing = false;

	if (!p->started || st7066u_painter_step(p, p->step / CHIP_STEPS, p->step % CHIP_STEPS)) {
		st7066u_painter_recover(p);
	} else if (++p->step == p->ctrl.bus.chips * CHIP_STEPS) {
		p->step = 0;
		p->health.repairs += p->repairing;
	}
	return p->step;
}

void st7066u_painter_park(struct st7066u_painter *p)
{
	st7066u_bus_idle(&p->ctrl.bus);
}
