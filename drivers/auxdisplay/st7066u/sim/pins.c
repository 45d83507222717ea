// SPDX-License-Identifier: GPL-2.0
/* Find the edges on the module's pins, and check their timing against the datasheet. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "inject.h"
#include "pins.h"

#define RS		BIT(LCDSIM_RS)
#define RW		BIT(LCDSIM_RW)
#define E(chip)		BIT(LCDSIM_E + (chip))

/*
 * The minimum times, in ns. Each is the strictest that the ST7066U and the HD44780U
 * datasheets give, at either supply voltage.
 */
static const u32 lcdsim_minimum[] = {
	[LCDSIM_T_C] = 1200,
	[LCDSIM_T_PW] = 480,
	[LCDSIM_T_AS] = 60,
	[LCDSIM_T_AH] = 20,
	[LCDSIM_T_DSW] = 195,
	[LCDSIM_T_H] = 10,
	[LCDSIM_T_DDR] = 360,
	[LCDSIM_EARLY_POLL] = 80000,
};

/*
 * Count a breach of @rule if less than its minimum time has passed from @since to @now. A
 * @since of 0 means that the earlier event has not happened, so nothing is checked.
 */
static void lcdsim_check_time(struct lcdsim_panel *p, enum lcdsim_rule rule, u64 since, u64 now)
{
	if (p->config.coarse && rule != LCDSIM_EARLY_POLL)
		return;
	if (since && now - since < lcdsim_minimum[rule])
		lcdsim_breach(&p->count, rule, now);
}

static void lcdsim_enable_rise(struct lcdsim_panel *p, unsigned int i, u64 now)
{
	struct lcdsim_chip *chip = &p->chip[i];
	struct lcdsim_port *port = &p->port[i];

	if (!p->count.pulses++)
		p->count.first_pulse_ns = now;
	if (p->due.after && !--p->due.after)
		lcdsim_fault_inject(p, now, &p->due);

	lcdsim_check_time(p, LCDSIM_T_C, port->rose, now);
	lcdsim_check_time(p, LCDSIM_T_AS, p->control_changed, now);
	if ((p->pins & (RS | RW)) == RW)
		lcdsim_check_time(p, LCDSIM_EARLY_POLL, chip->started, now);
	port->rose = now;

	port->deaf = p->lose || !p->powered;
	p->lose = false;
	if (!port->deaf && !lcdsim_pulse_begin(p, chip, now)) {
		lcdsim_breach(&p->count, LCDSIM_BUSY, now);
		port->deaf = true;
	}
}

/* This is called while @p->pins still has the levels from before the fall. */
static void lcdsim_enable_fall(struct lcdsim_panel *p, unsigned int i, u64 now)
{
	struct lcdsim_port *port = &p->port[i];

	port->fell = now;
	port->wrote = !(p->pins & RW);
	lcdsim_check_time(p, LCDSIM_T_PW, port->rose, now);
	if (port->wrote)
		lcdsim_check_time(p, LCDSIM_T_DSW, p->data_changed, now);
	if (port->deaf)
		return;

	lcdsim_pulse_end(p, &p->chip[i], now, p->pins ^ p->flip);
	if (port->wrote)
		p->flip = 0;
}

/*
 * Check the hold times of the pins in @changed. @steady has the pins that were high before
 * the change and still are. RS and R/W must not change while E is among them.
 */
static void lcdsim_check_hold_times(struct lcdsim_panel *p, u16 changed, u16 steady, u64 now)
{
	for (unsigned int i = 0; i < p->chips; i++) {
		if (changed & (RS | RW))
			lcdsim_check_time(p, LCDSIM_T_AH,
					  steady & E(i) ? now : p->port[i].fell, now);
		if ((changed & LCDSIM_DB) && p->port[i].wrote)
			lcdsim_check_time(p, LCDSIM_T_H, p->port[i].fell, now);
	}

	if (changed & (RS | RW))
		p->control_changed = now;
	if (changed & LCDSIM_DB)
		p->data_changed = now;
}

static void lcdsim_drive_read_data(struct lcdsim_panel *p, u64 now)
{
	struct lcdsim_wires *w = &p->wires;
	u8 taken = w->driven & ~w->open;
	bool clash = false;

	w->answering = 0;
	for (unsigned int i = 0; i < p->chips; i++) {
		const struct lcdsim_chip *chip = &p->chip[i];

		if (!p->powered || !(p->pins & E(i)) || !(p->pins & RW))
			continue;
		w->answering = chip->wide ? 0xff : 0xf0;
		w->answer = chip->half ? chip->latch << 4 : chip->latch;
		clash |= !!(w->answering & taken);
		taken |= w->answering;
	}
	if (clash)
		lcdsim_breach(&p->count, LCDSIM_CONTENTION, now);
}

/* Bring the pins to the levels that the wires now have, and act on their edges. */
static void lcdsim_follow_wires(struct lcdsim_panel *p, u64 now)
{
	u16 before = p->pins, after = lcdsim_wires_at_module(&p->wires, false);
	bool was_powered = p->powered;

	p->powered = !p->wires.unplugged && (!p->config.switched || (after & BIT(LCDSIM_VDD)));
	if (p->powered != was_powered) {
		lcdsim_power_on(p, now);
		/* A pin that changes together with the supply does not count as an edge. */
		before = after;
	}

	for (unsigned int i = 0; i < p->chips && p->powered; i++)
		if (before & ~after & E(i))
			lcdsim_enable_fall(p, i, now);

	p->pins = after;
	p->count.rw_rises += !!(~before & after & RW);
	if (p->powered)
		lcdsim_check_hold_times(p, before ^ after, before & after, now);

	for (unsigned int i = 0; i < p->chips && p->powered; i++)
		if (~before & after & E(i))
			lcdsim_enable_rise(p, i, now);

	lcdsim_drive_read_data(p, now);
	lcdsim_vcd_record(&p->history, now, lcdsim_wires_at_module(&p->wires, true));
}

/*
 * No timer runs while a slow line rises. Instead, each call from the host first replays the
 * rising edges that have become due, each at its own time.
 */
static void lcdsim_catch_up(struct lcdsim_panel *p, u64 now)
{
	u64 due;

	while ((due = lcdsim_wires_next_rise(&p->wires, now)))
		lcdsim_follow_wires(p, due);
}

void lcdsim_drive(struct lcdsim_panel *p, u64 now, u16 driven, u16 levels)
{
	lcdsim_catch_up(p, now);
	lcdsim_wires_drive(&p->wires, now, driven, levels);
	lcdsim_follow_wires(p, now);
}

u16 lcdsim_sense(struct lcdsim_panel *p, u64 now, u16 mask)
{
	u32 rise_ns = p->wires.rise_ns;
	u64 rose;

	lcdsim_catch_up(p, now);
	rose = max(p->port[0].rose, p->port[1].rose);
	if (mask & p->wires.answering)
		lcdsim_check_time(p, LCDSIM_T_DDR, rose, now);

	/* A line that a chip drives also takes rise_ns to rise, and reads low until then. */
	if (rise_ns && now - rose < lcdsim_minimum[LCDSIM_T_DDR] + rise_ns)
		mask &= ~p->wires.answering;
	return lcdsim_wires_at_host(&p->wires) & mask;
}

void lcdsim_zero_counters(struct lcdsim_panel *p, u64 now)
{
	memset(&p->count, 0, sizeof(p->count));
	p->glass.changes = 0;
	p->history.samples = 0;
	lcdsim_vcd_record(&p->history, now, lcdsim_wires_at_module(&p->wires, true));
}

void lcdsim_init(struct lcdsim_panel *p, const struct lcdsim_config *config, u64 now)
{
	p->config = *config;
	p->chips = config->cols * config->rows > 80 ? 2 : 1;
	for (unsigned int i = 0; i < p->chips; i++) {
		p->chip[i].hz = config->hz;
		p->chip[i].clear_us = config->clear_us;
		p->chip[i].home_us = config->home_us;
	}
	p->wires.grounded = config->grounded;
	p->wires.rise_ns = config->rise_ns;
	p->glass.cols = config->cols;
	p->glass.rows = config->rows;
	p->glass.split = config->split;
	p->glass.chips = p->chips;
	p->glass.chip = p->chip;
	prandom_seed_state(&p->rnd, 7066);

	p->pins = lcdsim_wires_at_module(&p->wires, false);
	lcdsim_drive(p, now, 0, 0);
}
