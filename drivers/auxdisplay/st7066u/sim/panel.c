// SPDX-License-Identifier: GPL-2.0
/* Turn pulses of E into whole bytes for the module's chips, in 4-bit or 8-bit mode. */

#include "panel.h"

#define RS	BIT(LCDSIM_RS)
#define RW	BIT(LCDSIM_RW)

static void lcdsim_take_byte(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now, u8 byte)
{
	bool valid = true;

	if (p->pins & RW) {
		p->count.reads++;
		if (p->pins & RS)
			valid = lcdsim_chip_finish_read(chip, now);
	} else if (p->pins & RS) {
		if (chip->in_cgram)
			p->count.glyph_writes++;
		else
			p->count.data_writes++;
		valid = lcdsim_chip_finish_write(chip, now, byte);
	} else {
		p->count.instructions++;
		p->count.clears += byte == 0x01;
		lcdsim_chip_instruct(chip, now, byte);
	}

	if (!valid)
		lcdsim_breach(&p->count, LCDSIM_BAD_ADDRESS, now);
	if (!(p->pins & RW))
		lcdsim_glass_update(&p->glass, now);
}

bool lcdsim_pulse_begin(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now)
{
	bool status = (p->pins & (RS | RW)) == RW;

	if ((p->pins & RW) && !chip->half)
		chip->latch = status ? lcdsim_chip_status(chip, now) : chip->fetched;
	return status || now >= chip->busy_until;
}

void lcdsim_pulse_end(struct lcdsim_panel *p, struct lcdsim_chip *chip, u64 now, u8 data)
{
	if (chip->wide) {
		lcdsim_take_byte(p, chip, now, data);
		return;
	}

	chip->half = !chip->half;
	if (!chip->half)
		lcdsim_take_byte(p, chip, now, (chip->latch & 0xf0) | data >> 4);
	else if (!(p->pins & RW))
		chip->latch = data;
}

void lcdsim_power_on(struct lcdsim_panel *p, u64 now)
{
	for (unsigned int i = 0; i < p->chips; i++) {
		lcdsim_chip_power_on(&p->chip[i], now, &p->rnd);
		p->port[i] = (struct lcdsim_port) { .deaf = true };
	}
	lcdsim_glass_update(&p->glass, now);
}
