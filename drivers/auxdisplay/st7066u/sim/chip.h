/* SPDX-License-Identifier: GPL-2.0 */
/* One simulated ST7066U: its memory, its instructions and their times. pins.c has its pins. */
#ifndef _LCDSIM_CHIP_H
#define _LCDSIM_CHIP_H

#include <linux/prandom.h>
#include <linux/types.h>

/**
 * struct lcdsim_chip - one controller
 * @hz: the oscillator's frequency
 * @clear_us: how long Clear display takes at 270 kHz, or 0 for the datasheet's time
 * @home_us: the same for Home
 * @clone: act like a clone chip whose Clear neither homes the cursor nor undoes a shift
 * @ddram: display RAM, by address
 * @cgram: glyph RAM
 * @ac: the address counter
 * @ac_before: the previous value of @ac, which a status read returns until the new one is
 *	valid
 * @ac_lost: @ac has wrapped around an end of DDRAM. No datasheet defines what happens then,
 *	so an access counts as a bad address until the address is set again.
 * @in_cgram: @ac points into @cgram
 * @fetched: the data register, which a read returns
 * @shift: cells by which the display is shifted left
 * @increment: the datasheet's bit I/D: @ac counts up
 * @autoshift: bit S: a write shifts the display
 * @display: bit D: the display is on
 * @cursor: bit C: the underline shows
 * @blink: bit B: the cursor's cell blinks
 * @wide: bit DL: the interface has eight data lines
 * @two_lines: bit N: two-line mode
 * @big_font: bit F: the 5x11 font
 * @half: in 4-bit mode, the first nibble of a byte has been transferred
 * @latch: the byte that is being transferred
 * @started: when the last instruction came, or 0 if none has
 * @busy_until: when that instruction is done
 */
struct lcdsim_chip {
	u32 hz;
	u32 clear_us, home_us;
	bool clone;
	u8 ddram[128];
	u8 cgram[64];
	u8 ac, ac_before;
	bool ac_lost, in_cgram;
	u8 fetched;
	u8 shift;
	bool increment, autoshift;
	bool display, cursor, blink;
	bool wide, two_lines, big_font;
	bool half;
	u8 latch;
	u64 started, busy_until;
};

void lcdsim_chip_power_on(struct lcdsim_chip *chip, u64 now, struct rnd_state *rnd);
void lcdsim_chip_instruct(struct lcdsim_chip *chip, u64 now, u8 byte);
u8 lcdsim_chip_status(const struct lcdsim_chip *chip, u64 now);

/*
 * Complete a data write or a data read, and step the address counter. Return false if the
 * address counter did not point at valid RAM.
 */
bool lcdsim_chip_finish_write(struct lcdsim_chip *chip, u64 now, u8 byte);
bool lcdsim_chip_finish_read(struct lcdsim_chip *chip, u64 now);

/*
 * Return the DDRAM address shown at @position of the first line, or of the second if @lower
 * is true. Return -1 if the display is off or the chip does not drive that line.
 */
int lcdsim_chip_shown(const struct lcdsim_chip *chip, bool lower, unsigned int position);

#endif
