// SPDX-License-Identifier: GPL-2.0
/* One simulated ST7066U: its memory, its instructions and their times. */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"

#define RESET_NS	(40 * NSEC_PER_MSEC)

/* Make the chip busy. @us is the datasheet's time, which is for an oscillator of 270 kHz. */
static void lcdsim_chip_set_busy(struct lcdsim_chip *chip, u64 now, u64 us)
{
	chip->ac_before = chip->ac;
	chip->started = now;
	chip->busy_until = now + div_u64(us * NSEC_PER_USEC * 270000, chip->hz);
}

static bool lcdsim_chip_points_at_ram(const struct lcdsim_chip *chip)
{
	if (chip->in_cgram)
		return true;
	if (chip->ac_lost)
		return false;
	return chip->two_lines ? (chip->ac & 0x3f) <= 0x27 : chip->ac <= 0x4f;
}

static u8 *lcdsim_chip_ram(struct lcdsim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->ac & 0x3f] : &chip->ddram[chip->ac];
}

static void lcdsim_chip_set_address(struct lcdsim_chip *chip, bool cgram, u8 address)
{
	chip->in_cgram = cgram;
	chip->ac = address;
	chip->ac_lost = false;
	chip->fetched = *lcdsim_chip_ram(chip);
}

static void lcdsim_chip_step(struct lcdsim_chip *chip, bool up)
{
	u8 last = chip->two_lines ? 0x67 : 0x4f;

	if (chip->in_cgram) {
		chip->ac = (chip->ac + (up ? 1 : -1)) & 0x3f;
	} else if (chip->ac == (up ? last : 0)) {
		chip->ac = up ? 0 : last;
		chip->ac_lost = true;
	} else if (chip->two_lines && chip->ac == (up ? 0x27 : 0x40)) {
		chip->ac = up ? 0x40 : 0x27;
	} else {
		chip->ac = (chip->ac + (up ? 1 : -1)) & 0x7f;
	}
}

static void lcdsim_chip_shift(struct lcdsim_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static void lcdsim_chip_home(struct lcdsim_chip *chip)
{
	lcdsim_chip_set_address(chip, false, 0);
	chip->shift = 0;
}

void lcdsim_chip_power_on(struct lcdsim_chip *chip, u64 now, struct rnd_state *rnd)
{
	*chip = (struct lcdsim_chip) {
		.hz = chip->hz,
		.clear_us = chip->clear_us,
		.home_us = chip->home_us,
		.clone = chip->clone,
		.increment = true,
		.wide = true,
		.busy_until = now + RESET_NS,
	};
	memset(chip->ddram, 0x20, sizeof(chip->ddram));
	prandom_bytes_state(rnd, chip->cgram, sizeof(chip->cgram));
}

static u32 lcdsim_chip_time_us(const struct lcdsim_chip *chip, u8 byte)
{
	if (byte == 1)
		return chip->clear_us ?: 1520;
	if (byte == 2 || byte == 3)
		return chip->home_us ?: 1520;
	return 37;
}

void lcdsim_chip_instruct(struct lcdsim_chip *chip, u64 now, u8 byte)
{
	lcdsim_chip_set_busy(chip, now, lcdsim_chip_time_us(chip, byte));

	switch (fls(byte)) {
	case 1:		/* Clear display */
		memset(chip->ddram, 0x20, sizeof(chip->ddram));
		chip->increment = true;
		if (!chip->clone)
			lcdsim_chip_home(chip);
		break;
	case 2:		/* Return home */
		lcdsim_chip_home(chip);
		break;
	case 3:		/* Entry mode */
		chip->increment = byte & 0x02;
		chip->autoshift = byte & 0x01;
		break;
	case 4:		/* Display on/off */
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
		break;
	case 5:		/* Cursor or display shift */
		if (byte & 0x08) {
			lcdsim_chip_shift(chip, !(byte & 0x04));
		} else {
			lcdsim_chip_step(chip, byte & 0x04);
			chip->fetched = *lcdsim_chip_ram(chip);
		}
		break;
	case 6:		/* Function set */
		chip->wide = byte & 0x10;
		chip->two_lines = byte & 0x08;
		chip->big_font = byte & 0x04;
		break;
	case 7:		/* Set CGRAM address */
		lcdsim_chip_set_address(chip, true, byte & 0x3f);
		break;
	case 8:		/* Set DDRAM address */
		lcdsim_chip_set_address(chip, false, byte & 0x7f);
		break;
	}
}

u8 lcdsim_chip_status(const struct lcdsim_chip *chip, u64 now)
{
	u64 settled = chip->busy_until + div_u64(3 * NSEC_PER_SEC / 2, chip->hz);

	return (now < chip->busy_until ? 0x80 : 0) | (now < settled ? chip->ac_before : chip->ac);
}

bool lcdsim_chip_finish_write(struct lcdsim_chip *chip, u64 now, u8 byte)
{
	bool valid = lcdsim_chip_points_at_ram(chip);

	lcdsim_chip_set_busy(chip, now, 37);
	if (valid)
		*lcdsim_chip_ram(chip) = byte;
	/*
	 * A write leaves its byte in the data register and does not prefetch the next
	 * address. A read straight after a write therefore returns stale data.
	 */
	chip->fetched = byte;
	lcdsim_chip_step(chip, chip->increment);
	if (chip->autoshift && !chip->in_cgram)
		lcdsim_chip_shift(chip, chip->increment);
	return valid;
}

bool lcdsim_chip_finish_read(struct lcdsim_chip *chip, u64 now)
{
	bool valid = lcdsim_chip_points_at_ram(chip);

	lcdsim_chip_set_busy(chip, now, 37);
	lcdsim_chip_step(chip, chip->increment);
	chip->fetched = *lcdsim_chip_ram(chip);
	return valid;
}

int lcdsim_chip_shown(const struct lcdsim_chip *chip, bool lower, unsigned int position)
{
	if (!chip->display || (lower && !chip->two_lines))
		return -1;
	if (!chip->two_lines)
		return (position + chip->shift) % 80;
	return (lower ? 0x40 : 0) + (position + chip->shift) % 40;
}
