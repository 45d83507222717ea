// SPDX-License-Identifier: GPL-2.0
/*
 * Replays QEMU's trace of writes to the Raspberry Pi's GPIO set and clear
 * registers on the simulator's chip, wired as the st7066u overlay says. Prints
 * the 16x2 screen, in ROM codes, each time that it changes.
 */

#include <stdio.h>
#include <stdlib.h>

#include "sim/chip.h"

#define GPSET0	0x3f20001c
#define GPCLR0	0x3f200028
#define PIN_RS	20
#define PIN_E	21

static const int data_pins[] = { 6, 13, 19, 26 };

static void show(const struct lcdsim_chip *chip)
{
	static char last[40];
	char screen[40] = "";

	for (int i = 0; i < 32; i++) {
		int address = lcdsim_chip_shown(chip, i >= 16, i % 16);

		screen[i + i / 16] = (char)(address < 0 ? ' ' : chip->ddram[address] ?: 8);
	}
	screen[16] = '|';
	if (strcmp(screen, last) != 0)
		puts(screen);
	memcpy(last, screen, sizeof(last));
}

static void latch(struct lcdsim_chip *chip, unsigned long pins)
{
	u8 byte = 0x0f;	/* DB0 to DB3 are pulled up */

	for (int i = 0; i < 4; i++)
		byte |= (pins >> data_pins[i] & 1) << (4 + i);

	if (!chip->wide) {
		chip->half = !chip->half;
		if (chip->half) {
			chip->latch = byte;
			return;
		}
		byte = (chip->latch & 0xf0) | byte >> 4;
	}

	if (pins & BIT(PIN_RS))
		lcdsim_chip_finish_write(chip, 0, byte);
	else
		lcdsim_chip_instruct(chip, 0, byte);
	show(chip);
}

int main(void)
{
	struct lcdsim_chip chip = { .hz = 270000 };
	unsigned long pins = 0;
	char line[256];

	lcdsim_chip_power_on(&chip, 0, &(struct rnd_state) { 1 });
	while (fgets(line, sizeof(line), stdin)) {
		const char *address = strstr(line, " addr "), *value = strstr(line, " value ");
		unsigned long mask;

		if (!address || !value)
			continue;
		mask = strtoul(value + 7, NULL, 16);
		if (strtoul(address + 6, NULL, 16) == GPSET0) {
			pins |= mask;
		} else if (strtoul(address + 6, NULL, 16) == GPCLR0) {
			if (pins & mask & BIT(PIN_E))
				latch(&chip, pins);
			pins &= ~mask;
		}
	}
	return 0;
}
