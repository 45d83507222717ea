/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated module: wires, one or two chips, and glass. It is told the time
 * and the host's levels, and nothing else. It neither locks nor sleeps.
 *
 * The simulator shares no header or constant with the driver, so that one
 * mistake cannot pass in both.
 */
#ifndef _LCDSIM_PANEL_H
#define _LCDSIM_PANEL_H

#include <linux/types.h>

#include "chip.h"
#include "counters.h"
#include "fault.h"
#include "glass.h"
#include "vcd.h"
#include "wires.h"

/**
 * struct lcdsim_config - how a module is built and wired
 * @cols: columns
 * @rows: rows; more than 80 cells take a second chip
 * @split: the one row is two lines side by side
 * @hz: the oscillator
 * @clear_us: what Clear takes at 270 kHz, or 0 for the datasheet's time
 * @home_us: the same for Home
 * @grounded: lines that are tied low
 * @rise_ns: how long the data, RS, R/W and enable lines take to rise
 * @switched: the module has power only while %LCDSIM_VDD is high
 * @coarse: the clock is too coarse to judge the nanosecond rules by
 */
struct lcdsim_config {
	u32 cols, rows;
	bool split;
	u32 hz;
	u32 clear_us, home_us;
	u32 grounded;
	u32 rise_ns;
	bool switched;
	bool coarse;
};

/**
 * struct lcdsim_port - one chip's enable pin
 * @rose: when it last rose, or 0
 * @fell: when it last fell, or 0
 * @wrote: that fall ended a write
 * @deaf: the chip is ignoring this pulse
 */
struct lcdsim_port {
	u64 rose, fell;
	bool wrote, deaf;
};

/**
 * struct lcdsim_panel - the whole module
 * @config: how it is built
 * @chips: how many of @chip it has
 * @chip: the controllers
 * @port: their enable pins
 * @wires: the cable
 * @pins: the levels at the module, leaving out what its chips drive
 * @powered: the chips are running
 * @control_changed: when RS or R/W last changed
 * @data_changed: when a data line last did
 * @due: a fault that is waiting for its pulse
 * @lose: the next pulse is not heard
 * @flip: data lines to be misheard at the next write
 * @nack: the backpack does not acknowledge
 * @cut_in: bytes on the I2C bus until a transfer is cut off, or 0
 * @cut_lasts: after that cut, the backpack stops acknowledging
 * @blackout: backpack and chips are about to be reset together
 * @no_supply: the regulator will not come on
 * @stall_ms: the next transfer on the I2C bus is held up for this long
 * @rnd: the state of the random number generator
 * @glass: what is seen
 * @count: the counters
 * @history: the pins, since the counters were zeroed
 */
struct lcdsim_panel {
	struct lcdsim_config config;
	unsigned int chips;
	struct lcdsim_chip chip[2];
	struct lcdsim_port port[2];
	struct lcdsim_wires wires;
	u16 pins;
	bool powered;
	u64 control_changed, data_changed;
	struct lcdsim_fault due;
	bool lose;
	u8 flip;
	bool nack;
	u32 cut_in;
	bool cut_lasts;
	bool blackout;
	bool no_supply;
	u32 stall_ms;
	struct rnd_state rnd;
	struct lcdsim_glass glass;
	struct lcdsim_counters count;
	struct lcdsim_history history;
};

/* Give @chip the rise and the fall of E. The first returns false if @chip is too busy for it. */
bool lcdsim_pulse_begin(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now);
void lcdsim_pulse_end(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now, u8 data);

void lcdsim_power_on(struct lcdsim_panel *p, u64 now);

#endif
