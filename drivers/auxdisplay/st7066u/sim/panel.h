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

#include <linux/bits.h>
#include <linux/types.h>

#include "chip.h"

struct seq_file;

/* Lines 0 to 7 are DB0 to DB7. */
enum lcdsim_line {
	LCDSIM_RS = 8,
	LCDSIM_RW,
	LCDSIM_E,
	LCDSIM_E2,
	LCDSIM_BACKLIGHT,
	LCDSIM_VDD,
	LCDSIM_LINES
};

#define LCDSIM_DB	0xff

enum lcdsim_rule {
	LCDSIM_T_C,
	LCDSIM_T_PW,
	LCDSIM_T_AS,
	LCDSIM_T_AH,
	LCDSIM_T_DSW,
	LCDSIM_T_H,
	LCDSIM_T_DDR,
	LCDSIM_BUSY,
	LCDSIM_EARLY_POLL,
	LCDSIM_CONTENTION,
	LCDSIM_BAD_ADDRESS,
	LCDSIM_RULES
};

extern const char *const lcdsim_rule_names[LCDSIM_RULES];

/**
 * struct lcdsim_config - how a module is built and wired
 * @cols: columns
 * @rows: rows; more than 80 cells take a second chip
 * @split: the one row is two lines side by side
 * @hz: the oscillator
 * @clear_us: what Clear takes at 270 kHz, or 0 for the datasheet's time
 * @home_us: likewise, Home
 * @grounded: lines that are tied low
 * @switched: the module has power only while %LCDSIM_VDD is high
 * @coarse: the clock is too coarse to judge the nanosecond rules by
 */
struct lcdsim_config {
	u32 cols, rows;
	bool split;
	u32 hz;
	u32 clear_us, home_us;
	u32 grounded;
	bool switched;
	bool coarse;
};

enum lcdsim_float {
	LCDSIM_FLOAT_KEEP,
	LCDSIM_FLOAT_LOW,
	LCDSIM_FLOAT_HIGH,
};

/**
 * struct lcdsim_wires - what lies between host and module; masks are of lines
 * @driven: lines that the host drives
 * @levels: the levels that it drives, or last drove, them to
 * @answering: data lines that a chip drives
 * @answer: the levels that it drives them to
 * @open: data lines that are broken
 * @stuck_low: data lines shorted to ground
 * @stuck_high: data lines shorted to the supply
 * @bridged: data lines shorted to the next one up; low wins
 * @unplugged: nothing is connected
 * @floats: what the host reads on a line that leads nowhere
 */
struct lcdsim_wires {
	u16 driven, levels;
	u8 answering, answer;
	u8 open, stuck_low, stuck_high, bridged;
	bool unplugged;
	enum lcdsim_float floats;
};

/**
 * struct lcdsim_cell - what one cell looks like
 * @height: rows of dots, 8 or 11, or 0 if the cell is dark
 * @code: the code in DDRAM
 * @dots: its rows, if it shows CGRAM
 */
struct lcdsim_cell {
	u8 height;
	u8 code;
	u8 dots[11];
};

/**
 * struct lcdsim_counters - what has happened since they were zeroed
 * @breach: breaches of each rule
 * @first_breach_ns: when each was first broken
 * @pulses: pulses of E
 * @instructions: bytes written with RS low
 * @clears: of those, Clear display
 * @data_writes: bytes written to DDRAM
 * @glyph_writes: bytes written to CGRAM
 * @reads: bytes read
 * @rw_rises: rising edges of R/W
 * @cell_changes: times that a cell came to look different
 * @gpio_calls: calls into the GPIO controller, or messages on the I2C bus
 * @i2c_writes: of those, the writes
 * @i2c_elsewhere: and those to an address that no backpack can have
 * @i2c_longest_ns: the longest that the I2C bus was held
 * @first_pulse_ns: when E first rose
 */
struct lcdsim_counters {
	u64 breach[LCDSIM_RULES];
	u64 first_breach_ns[LCDSIM_RULES];
	u64 pulses, instructions, clears, data_writes, glyph_writes, reads;
	u64 rw_rises, cell_changes, gpio_calls;
	u64 i2c_writes, i2c_elsewhere, i2c_longest_ns;
	u64 first_pulse_ns;
};

#define LCDSIM_FILM		2048
#define LCDSIM_HISTORY		8192

/**
 * struct lcdsim_change - a cell came to look different
 * @ns: when
 * @row: where
 * @col: where
 * @cell: how it looks since
 */
struct lcdsim_change {
	u64 ns;
	u8 row, col;
	struct lcdsim_cell cell;
};

/**
 * struct lcdsim_sample - the module's pins changed
 * @ns: when
 * @pins: to what
 */
struct lcdsim_sample {
	u64 ns;
	u16 pins;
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

enum lcdsim_fault_kind {
	LCDSIM_NO_FAULT,
	LCDSIM_STRAY,
	LCDSIM_LOSE,
	LCDSIM_FLIP,
	LCDSIM_SCRAMBLE_CGRAM,
	LCDSIM_SCRAMBLE_DDRAM,
	LCDSIM_SCRAMBLE_MODE,
	LCDSIM_DIP,
	LCDSIM_UNPLUG,
	LCDSIM_PLUG,
	LCDSIM_OPEN,
	LCDSIM_STUCK_LOW,
	LCDSIM_STUCK_HIGH,
	LCDSIM_BRIDGE,
	LCDSIM_FLOAT,
	LCDSIM_MEND,
	LCDSIM_CLONE,
	LCDSIM_OSCILLATOR,
	LCDSIM_WIDTH,
	LCDSIM_HALF,
	LCDSIM_NACK,
	LCDSIM_CUT,
	LCDSIM_DROP,
	LCDSIM_BLACKOUT,
	LCDSIM_FAULTS
};

/**
 * struct lcdsim_fault - something to go wrong
 * @kind: what
 * @arg: its argument
 * @after: just before which pulse from now, or 0 for at once
 */
struct lcdsim_fault {
	enum lcdsim_fault_kind kind;
	u32 arg;
	u32 after;
};

/**
 * struct lcdsim_panel - the whole module
 * @config: how it is built
 * @chips: how many of @chip it has
 * @chip: the controllers
 * @port: their enable pins
 * @wires: the cable
 * @pins: the levels at the module, but for what a chip drives
 * @powered: the chips are running
 * @control_changed: when RS or R/W last changed
 * @data_changed: when a data line last did
 * @due: a fault that is waiting for its pulse
 * @lose: the next pulse is not heard
 * @flip: data lines to be misheard at the next write
 * @nack: the backpack does not acknowledge
 * @cut_in: bytes on the I2C bus until a transfer is cut off, or 0
 * @cut_lasts: and the backpack then acknowledges no more
 * @blackout: backpack and chips are about to be reset together
 * @rnd: the source of all chance
 * @glass: the cells
 * @count: the counters
 * @film: the latest of @count.cell_changes
 * @samples: changes of the pins since the counters were zeroed
 * @history: the latest of those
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
	struct rnd_state rnd;
	struct lcdsim_cell glass[4][40];
	struct lcdsim_counters count;
	struct lcdsim_change film[LCDSIM_FILM];
	u64 samples;
	struct lcdsim_sample history[LCDSIM_HISTORY];
};

/* pins.c. @p must start as zeroes, and @now be above zero. */
void lcdsim_init(struct lcdsim_panel *p, const struct lcdsim_config *config, u64 now);
void lcdsim_zero_counters(struct lcdsim_panel *p, u64 now);

/* The host now drives the lines in @driven to @levels, and has let go of the others. */
void lcdsim_drive(struct lcdsim_panel *p, u64 now, u16 driven, u16 levels);

/* The host reads the lines in @mask. */
u16 lcdsim_sense(struct lcdsim_panel *p, u64 now, u16 mask);

/* For fault.c: a pulse that the host did not make, and a reset of the chips. */
void lcdsim_stray_pulse(struct lcdsim_panel *p, u64 now, unsigned int chip);
void lcdsim_power_on(struct lcdsim_panel *p, u64 now);

/* wires.c. The levels at each end, with or without what a chip is driving. */
u16 lcdsim_wires_at_module(const struct lcdsim_panel *p, bool with_answer);
u16 lcdsim_wires_at_host(const struct lcdsim_panel *p);

/* glass.c */
void lcdsim_glass_update(struct lcdsim_panel *p, u64 now);
void lcdsim_glass_show(struct seq_file *s, const struct lcdsim_panel *p);
void lcdsim_film_show(struct seq_file *s, const struct lcdsim_panel *p);

/* fault.c */
int lcdsim_fault_parse(const char *text, struct lcdsim_fault *fault);
void lcdsim_fault_inject(struct lcdsim_panel *p, u64 now, const struct lcdsim_fault *fault);

/* vcd.c */
void lcdsim_vcd_record(struct lcdsim_panel *p, u64 now);
void lcdsim_vcd_show(struct seq_file *s, const struct lcdsim_panel *p);

#endif
