// SPDX-License-Identifier: GPL-2.0
/* Setting up a panel on a Raspberry Pi's header, and saying how to wire it. */

#include "setup.h"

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

static void print_wiring(const struct settings *s)
{
	puts("\nWire it like this, with the power off:\n\n"
	     "    Raspberry Pi       Module\n"
	     "    ground (pin  6)     1  VSS\n"
	     "    +5 V   (pin  2)     2  VDD\n"
	     "                        3  VO, to the wiper of a 10k trimmer across those two");
	for (int p = PIN_RS; p < PARAMETERS; p++) {
		int gpio = pin_of(s, p, true);

		if (gpio != UNSET)
			printf("    GPIO%-2d (pin %2d)    %s\n", gpio, header_pin[gpio],
			       module_pin[p]);
		else if (p == PIN_RW)
			printf("    ground (pin 39)    %s\n", module_pin[p]);
	}

	puts("\nCheck pins 1 and 2 against the module's marks: a PC1602ARS has them swapped,\n"
	     "and is destroyed by the wiring above. Feed a backlight through a resistor.");
	if (s->value[WIDTH] * s->value[HEIGHT] > 80)
		puts("A module with two controllers has other pin numbers: go by the names.");
	if (s->value[READ_BACK] > 0)
		puts("With read_back, the data lines need a level shifter, or 5 V reaches the Pi.");
	print_clashes(s);
}

static void ask_size(struct settings *s)
{
	if (!asking)
		errx(STATUS_USAGE, "give the panel's size, such as 16x2 or 20x4");

	for (;;) {
		const char *fault = take_size(s, ask("The panel's size, such as 16x2:",
						     "--yes and a size, such as 16x2"));

		if (!fault)
			return;
		printf("That will not do: %s.\n", fault);
	}
}

void set_up_header(const struct settings *given)
{
	struct kept kept = find_kept(NULL);
	const struct mention *known = kept.theirs.number ? &kept.theirs : &kept.ours;
	struct settings old = known->number ? known->settings : no_settings();
	struct settings s = settings_over(&old, given);

	hold_signals();
	if (kept.theirs.number) {
		point_out(NULL, &kept.theirs, &s);
		print_wiring(&s);
		welcome(NULL, true);
		return;
	}

	if (!has_size(&s))
		ask_size(&s);
	check_keepable(NULL, &s);
	print_wiring(&s);

	if (kept.ours.number && !settings_agree(&kept.ours.settings, &s))
		printf("\nThe overlays allow one panel on the header, so this replaces:\n    %s\n",
		       kept.ours.line);
	if (!ask_yes("\nDrive those pins from the next boot on?", true))
		errx(STATUS_FAULT, "nothing was written.");
	keep_panel(NULL, &s);
	welcome(NULL, true);
}
