// SPDX-License-Identifier: GPL-2.0
/* The chip on a simulated backpack. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "expander.h"
#include "pins.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_SEQOP	0x20

static void lcdsim_expander_drive(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now)
{
	u16 driven = 0, levels = 0;

	for (int pin = 0; pin < 8; pin++) {
		u16 line = BIT(x->wiring[pin]) & (BIT(LCDSIM_LINES) - 1);
		bool high = (x->mcp23008 ? x->reg[OLAT] : x->port) & BIT(pin);

		/*
		 * A PCF8574 has only a weak pull-up. A high pin counts as released on a
		 * data line, where the chip can pull it low, but as driven on any other
		 * line.
		 */
		if (x->mcp23008 ? !(x->reg[IODIR] & BIT(pin)) : !high || !(line & LCDSIM_DB))
			driven |= line;
		if (high != (x->light_low && x->wiring[pin] == LCDSIM_BACKLIGHT))
			levels |= line;
	}
	lcdsim_drive(p, now, driven, levels);
}

static u8 lcdsim_expander_sense(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now)
{
	u16 levels = lcdsim_sense(p, now, BIT(LCDSIM_LINES) - 1);
	u8 port = 0;

	if (x->light_low)
		levels ^= BIT(LCDSIM_BACKLIGHT);
	for (int pin = 0; pin < 8; pin++)
		if (levels & BIT(x->wiring[pin]))
			port |= BIT(pin);
	return port;
}

bool lcdsim_expander_is_sequential(const struct lcdsim_expander *x)
{
	return !(x->reg[IOCON] & IOCON_SEQOP);
}

/* Return the current register, and move on to the next one unless IOCON_SEQOP is set. */
static unsigned int lcdsim_expander_step(struct lcdsim_expander *x)
{
	unsigned int reg = x->pointer;

	if (lcdsim_expander_is_sequential(x))
		x->pointer = (x->pointer + 1) % ARRAY_SIZE(x->reg);
	return reg;
}

void lcdsim_expander_power_on(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now)
{
	x->port = 0xff;
	memset(x->reg, 0, sizeof(x->reg));
	x->reg[IODIR] = 0xff;
	x->pointer = 0;
	lcdsim_expander_drive(x, p, now);
}

void lcdsim_expander_write(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now, u8 byte,
			   bool first)
{
	if (!x->mcp23008) {
		x->port = byte;
	} else if (first) {
		x->pointer = byte % ARRAY_SIZE(x->reg);
	} else {
		unsigned int reg = lcdsim_expander_step(x);

		if (reg != INTF && reg != INTCAP)
			x->reg[reg == GPIO ? OLAT : reg] = byte;
	}
	lcdsim_expander_drive(x, p, now);
}

u8 lcdsim_expander_read(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now)
{
	unsigned int reg;

	if (!x->mcp23008)
		return lcdsim_expander_sense(x, p, now);

	reg = lcdsim_expander_step(x);
	if (reg == GPIO)
		return lcdsim_expander_sense(x, p, now) ^ (x->reg[IPOL] & x->reg[IODIR]);
	return x->reg[reg];
}
