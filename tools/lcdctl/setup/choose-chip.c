// SPDX-License-Identifier: GPL-2.0
/* Choosing the chip that setup is to write to, and switching I2C on to reach it. */

#include <stdlib.h>

#include "setup.h"

#define BUS_WAIT_MS	3000

static const struct bus *find_bus(const struct settings *given, int number)
{
	for (const struct bus *bus = list_buses(); bus->name; bus++)
		if ((number == UNSET || bus->number == number) &&
		    (!given->i2c_path || bus_is_at(bus, given->i2c_path)))
			return bus;
	return NULL;
}

/* A chip that another driver has counts if a line makes a panel of it, as st7066u-i2c does. */
static bool is_in_use(const struct chip *chip)
{
	return chip->kind == CHIP_PANEL ||
	       (chip->kind == CHIP_TAKEN && find_kept(chip).theirs.number);
}

static bool is_free(const struct chip *chip, const struct settings *given)
{
	return is_free_backpack(chip) || (chip->kind == CHIP_OTHER && given->value[ADDR] != UNSET);
}

static const char *words_for(const struct chip *chip)
{
	return format("--bus %d addr=0x%02x", chip->bus->number, chip->address);
}

static const struct chip *ask_which(const struct chip *chips, const struct settings *given)
{
	for (const struct chip *chip = chips; chip->kind; chip++)
		if (is_free(chip, given) &&
		    ask_yes(format("\nA relay board reads the same, and would be switched.\n"
				   "Is the chip at 0x%02x on i2c-%d the panel's backpack?",
				   chip->address, chip->bus->number), false))
			return chip;

	for (const struct chip *chip = chips; chip->kind; chip++)
		if (is_in_use(chip) &&
		    ask_yes(format("Set up the panel at 0x%02x on i2c-%d again?", chip->address,
				   chip->bus->number), false))
			return chip;
	return NULL;
}

/* Returns NULL if none of them is the panel. */
static const struct chip *choose(const struct chip *chips, const struct settings *given)
{
	const struct chip *last = NULL;
	const char *choices = "";
	int n = 0;

	for (const struct chip *chip = chips; chip->kind; chip++) {
		if (is_free(chip, given) || is_in_use(chip)) {
			choices = format("%s\n    %s", choices, words_for(chip));
			last = chip;
			n++;
		}
	}
	if (!last || (n == 1 && is_in_use(last)))
		return last;

	if (n > 1 && !can_ask())
		errx(STATUS_USAGE, "more than one chip could be the panel. Give %sone of:%s",
		     asking ? "--yes and " : "", choices);
	if (!asking && given->value[ADDR] == UNSET && (last->address & ~1) == 0x3c)
		errx(STATUS_USAGE, "if that chip is the backpack, give %s", words_for(last));
	return asking ? ask_which(chips, given) : last;
}

static void say_i2c_stays_on(int status, void *unused)
{
	if (status)
		fputs("I2C stays on at each boot. 'sudo lcdctl setup --undo' takes that back,\n"
		      "with all else that setup has written.\n", stderr);
}

/* Returns the header's bus. */
static const struct bus *switch_i2c_on(const struct settings *given)
{
	struct settings none = no_settings(), s = settings_over(&none, given);
	const char *fault = settings_fault(&s, false);

	if (fault)
		errx(STATUS_USAGE, "%s", fault);

	puts("I2C is off on the header.");
	hold_signals();
	if (!ask_yes("Switch it on?", true))
		errx(STATUS_NO_DEVICE, "with I2C off, the header's bus cannot be searched.");
	if (keep_i2c_on())
		on_exit(say_i2c_stays_on, NULL);

	/* This is how raspi-config does it at once, but that also edits a line of config.txt. */
	if (!RUN("dtparam", "i2c_arm=on"))
		for (int ms = 0; ms < BUS_WAIT_MS && !header_bus(); ms += 100)
			nap(100);
	if (!header_bus())
		errx(STATUS_NO_DEVICE, "I2C starts at a boot. Reboot, and run setup again.");

	puts("I2C is now on.");
	return header_bus();
}

const struct chip *find_chip(const struct settings *given, int number)
{
	bool named = number != UNSET || given->i2c_path;
	const struct bus *bus = find_bus(given, number);
	int address = given->value[ADDR];
	const struct chip *chips = bus ? search(named ? bus : NULL, address, describe_chip) : NULL;
	const struct chip *chip = chips ? choose(chips, given) : NULL;

	if (!chip && is_pi() && !header_bus() && (!named || (!bus && number == 1))) {
		chips = search(switch_i2c_on(given), address, describe_chip);
		chip = choose(chips, given);
	}
	if (chip)
		return chip;

	if (chips)
		found_nothing(chips);
	errx(STATUS_NO_DEVICE, "%s", named ? "there is no such I2C bus; see " I2C_DEVICES : NO_BUS);
}
