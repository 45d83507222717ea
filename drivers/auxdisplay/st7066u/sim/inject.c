// SPDX-License-Identifier: GPL-2.0
/* Injecting a fault into a simulated panel. */

#include "inject.h"

static void lcdsim_stray_pulse(struct lcdsim_panel *p, u64 now, unsigned int chip)
{
	if (p->powered && lcdsim_pulse_begin(p, &p->chip[chip], now))
		lcdsim_pulse_end(p, &p->chip[chip], now, p->pins);
}

static void lcdsim_scramble_mode(struct lcdsim_chip *chip, u32 bits)
{
	chip->increment = bits & BIT(0);
	chip->autoshift = bits & BIT(1);
	chip->display = bits & BIT(2);
	chip->cursor = bits & BIT(3);
	chip->blink = bits & BIT(4);
	chip->wide = bits & BIT(5);
	chip->two_lines = bits & BIT(6);
	chip->big_font = bits & BIT(7);
	chip->half = !chip->wide && (bits & BIT(8));
	chip->shift = (bits >> 9) % 80;
	chip->latch = bits >> 24;
}

/* Inject one of the faults that strike a single chip, here chip @i. */
static void lcdsim_inject_one_chip(struct lcdsim_panel *p, u64 now, enum lcdsim_fault_kind kind,
				   unsigned int i)
{
	struct lcdsim_chip *chip = &p->chip[i];

	if (kind == LCDSIM_STRAY)
		lcdsim_stray_pulse(p, now, i);
	else if (kind == LCDSIM_SCRAMBLE_CGRAM)
		prandom_bytes_state(&p->rnd, chip->cgram, sizeof(chip->cgram));
	else if (kind == LCDSIM_SCRAMBLE_DDRAM)
		prandom_bytes_state(&p->rnd, chip->ddram, sizeof(chip->ddram));
	else
		lcdsim_scramble_mode(chip, prandom_u32_state(&p->rnd));
}

/* Apply LCDSIM_CLONE, LCDSIM_OSCILLATOR, LCDSIM_WIDTH or LCDSIM_HALF to @chip. */
static void lcdsim_set_chip_state(struct lcdsim_chip *chip, const struct lcdsim_fault *fault)
{
	if (fault->kind == LCDSIM_CLONE) {
		chip->clone = true;
	} else if (fault->kind == LCDSIM_OSCILLATOR) {
		chip->hz = fault->arg;
	} else {
		chip->half = fault->kind == LCDSIM_HALF;
		chip->wide = !chip->half && fault->arg == 8;
		chip->latch = fault->arg << 4;
	}
}

void lcdsim_fault_inject(struct lcdsim_panel *p, u64 now, const struct lcdsim_fault *fault)
{
	struct lcdsim_wires *w = &p->wires;

	if (fault->after) {
		p->due = *fault;
		return;
	}

	switch (fault->kind) {
	case LCDSIM_STRAY:
	case LCDSIM_SCRAMBLE_CGRAM:
	case LCDSIM_SCRAMBLE_DDRAM:
	case LCDSIM_SCRAMBLE_MODE:
		lcdsim_inject_one_chip(p, now, fault->kind, fault->arg % p->chips);
		break;
	case LCDSIM_CLONE:
	case LCDSIM_OSCILLATOR:
	case LCDSIM_WIDTH:
	case LCDSIM_HALF:
		for (unsigned int i = 0; i < p->chips; i++)
			lcdsim_set_chip_state(&p->chip[i], fault);
		break;
	case LCDSIM_LOSE:
		p->lose = true;
		break;
	case LCDSIM_FLIP:
		p->flip = BIT(fault->arg);
		break;
	case LCDSIM_DIP:
		lcdsim_power_on(p, now);
		break;
	case LCDSIM_UNPLUG:
	case LCDSIM_PLUG:
		w->unplugged = fault->kind == LCDSIM_UNPLUG;
		break;
	case LCDSIM_OPEN:
		w->open |= BIT(fault->arg);
		break;
	case LCDSIM_STUCK_LOW:
		w->stuck_low |= BIT(fault->arg);
		break;
	case LCDSIM_STUCK_HIGH:
		w->stuck_high |= BIT(fault->arg);
		break;
	case LCDSIM_BRIDGE:
		w->bridged |= BIT(fault->arg);
		break;
	case LCDSIM_FLOAT:
		w->floats = fault->arg;
		break;
	case LCDSIM_RISE:
		w->rise_ns = fault->arg;
		break;
	case LCDSIM_NACK:
		p->nack = true;
		break;
	case LCDSIM_CUT:
	case LCDSIM_DROP:
		p->cut_in = fault->arg;
		p->cut_lasts = fault->kind == LCDSIM_DROP;
		break;
	case LCDSIM_BLACKOUT:
		p->blackout = true;
		break;
	case LCDSIM_NO_SUPPLY:
		p->no_supply = true;
		break;
	case LCDSIM_STALL:
		p->stall_ms = fault->arg;
		break;
	case LCDSIM_MEND:
		p->no_supply = false;
		p->cut_in = 0;
		w->open = 0;
		w->stuck_low = 0;
		w->stuck_high = 0;
		w->bridged = 0;
		p->nack = false;
		break;
	default:
		break;
	}
	lcdsim_glass_update(&p->glass, now);
}
