/* SPDX-License-Identifier: GPL-2.0 */
/* The chip on a simulated backpack: a PCF8574 or an MCP23008. It neither locks nor sleeps. */
#ifndef _LCDSIM_EXPANDER_H
#define _LCDSIM_EXPANDER_H

#include "panel.h"

/**
 * struct lcdsim_expander - one chip
 * @mcp23008: it is an MCP23008, not a PCF8574
 * @wiring: the module's line on each pin, or %LCDSIM_LINES for none
 * @light_low: the backlight is on while its pin is low
 * @port: a PCF8574's latch
 * @reg: an MCP23008's registers
 * @pointer: the register that the next byte is for
 */
struct lcdsim_expander {
	bool mcp23008;
	u32 wiring[8];
	bool light_low;
	u8 port;
	u8 reg[11];
	u8 pointer;
};

void lcdsim_expander_power_on(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now);

/* Return true if an MCP23008 steps through its registers, as it does from power-on. */
bool lcdsim_expander_is_sequential(const struct lcdsim_expander *x);

/* These transfer one byte of a message. @first is true for the byte after the address. */
void lcdsim_expander_write(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now, u8 byte,
			   bool first);
u8 lcdsim_expander_read(struct lcdsim_expander *x, struct lcdsim_panel *p, u64 now);

#endif
