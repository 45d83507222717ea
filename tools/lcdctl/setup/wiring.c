// SPDX-License-Identifier: GPL-2.0
/* Saying how to wire a panel to a Raspberry Pi's header, and which wires to check. */

#include <ctype.h>

#include "setup.h"

#define HEADING		"    Raspberry Pi       Module"
#define POWER_WIRES	"\n    ground (pin  6)     1  VSS\n" \
			"    +5 V   (pin  2)     2  VDD\n" \
			"                        3  VO, to the wiper of a 10k trimmer across those two"

/* Where each GPIO is on the header. */
static const int header_pin[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static const char *const module_pin[PARAMETERS] = {
	[PIN_RS] = " 4  RS", " 5  R/W", " 6  E", "    E2",
	" 7  DB0", " 8  DB1", " 9  DB2", "10  DB3", "11  DB4", "12  DB5", "13  DB6", "14  DB7",
	"    the gate of a transistor that switches the backlight",
};

static const struct {
	int first, last;
	const char *user;
} other_uses[] = {
	{ 0, 1, "A HAT's EEPROM" },
	{ 2, 3, "The I2C bus" },
	{ 7, 11, "The SPI bus" },
	{ 14, 15, "The serial port" },
	{ 18, 21, "An I2S sound card" },
};

static void print_clashes(const struct settings *s)
{
	for (size_t i = 0; i < COUNT(other_uses); i++) {
		const char *names = "";

		for (int p = PIN_RS; p < PARAMETERS; p++)
			if (pin_of(s, p, true) >= other_uses[i].first &&
			    pin_of(s, p, true) <= other_uses[i].last)
				names = format("%s, %s", names, parameter_name(p));
		if (*names)
			printf("%s needs GPIO %d-%d. If you use that, give other pins to\n%s.\n",
			       other_uses[i].user, other_uses[i].first, other_uses[i].last,
			       names + 2);
	}
}

static void print_wires(const struct settings *s, enum parameter first, enum parameter last)
{
	for (enum parameter p = first; p <= last; p++) {
		int gpio = pin_of(s, p, true);

		if (gpio != UNSET)
			printf("    GPIO%-2d (pin %2d)    %s\n", gpio, header_pin[gpio],
			       module_pin[p]);
		else if (p == PIN_RW)
			printf("    ground (pin 39)    %s\n", module_pin[p]);
	}
}

void print_wiring(const struct settings *s)
{
	puts("\nWire it like this, with the power off:\n\n" HEADING POWER_WIRES);
	print_wires(s, PIN_RS, PIN_BL);

	puts("\nCheck pins 1 and 2 against the module's marks: a PC1602ARS has them swapped,\n"
	     "and is destroyed by the wiring above. Feed a backlight through a resistor.");
	if (s->value[WIDTH] * s->value[HEIGHT] > 80)
		puts("A module with two controllers has other pin numbers: go by the names.");
	if (s->value[READ_BACK] > 0)
		puts("With read_back, the data lines need a level shifter, or 5 V reaches the Pi.");
	print_clashes(s);
}

void help_with_wiring(const struct settings *s)
{
	const char *answer = "";

	puts("\nWhat does the panel show?\n"
	     "  1  nothing, wherever the trimmer is\n"
	     "  2  a row of blocks\n"
	     "  3  garbage, or the wrong letters");
	while (!*answer || !strchr("123nbg", tolower((unsigned char)*answer)))
		answer = ask("Which? [1, 2 or 3]", "--yes");

	if (strchr("1nN", *answer)) {
		puts("\nIt may have no power, or no contrast. With the power off, check:\n\n"
		     HEADING POWER_WIRES "\n\n"
		     "A PC1602ARS has pins 1 and 2 swapped, and a PC1604LRS needs VO below ground.\n"
		     "If those are sound, a bad data line can leave the display off:\n");
	} else if (strchr("2bB", *answer)) {
		puts("\nIt has power, but has not been started. With the power off, check:\n\n"
		     HEADING);
		print_wires(s, PIN_RS, PIN_EN2);
		puts("\nIf those are sound, check the data lines:\n");
	} else {
		puts("\nA data line is open, or two are swapped. With the power off, check:\n\n"
		     HEADING);
	}
	print_wires(s, PIN_D0, PIN_D7);
	puts("\nIf every wire is sound, 3.3 V may be too little for this module, or its chip may\n"
	     "be slow: add a 74HCT245, or give osc_hz=120000.");
}
