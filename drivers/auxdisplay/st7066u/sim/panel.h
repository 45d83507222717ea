/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated LCD module: the cable, one or two chips, and the glass. Its only inputs are
 * the time and the levels that the host drives. Nothing here locks or sleeps.
 *
 * The simulator shares no header or constant with the driver, so that it cannot
 * inherit a wrong value from the driver and let the tests pass.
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
 * @split: the panel's single row is driven as two lines, the left half and the right half
 * @hz: the frequency of the chips' oscillator
 * @clear_us: how long Clear display takes at 270 kHz, or 0 for the datasheet's time
 * @home_us: the same for Home
 * @grounded: lines that are tied low
 * @rise_ns: how long the data, RS, R/W and enable lines take to rise
 * @switched: the module has power only while %LCDSIM_VDD is high
 * @coarse: lcdsim_now() is too coarse for the nanosecond timing rules, so they are not
 *	checked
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
 * @due: a fault that will be injected when @due.after has counted down to 0
 * @lose: the chip will ignore the next pulse of E
 * @flip: the data lines that will be inverted in the next write
 * @nack: the backpack does not acknowledge
 * @cut_in: bytes on the I2C bus until a transfer is cut off, or 0
 * @cut_lasts: after that cut, the backpack stops acknowledging
 * @blackout: the next lcdsim_apply_blackout() will reset the backpack and the chips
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

/*
 * Pass the rising and the falling edge of E to @chip. lcdsim_pulse_begin() returns false if
 * @chip is busy and the pulse is not a status read.
 */
bool lcdsim_pulse_begin(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now);
void lcdsim_pulse_end(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now, u8 data);

void lcdsim_power_on(struct lcdsim_panel *p, u64 now);

#endif
