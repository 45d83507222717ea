// SPDX-License-Identifier: GPL-2.0
/* Setting up a panel on an I2C backpack: settling what it is, starting it, and keeping it. */

#include <fcntl.h>

#include "setup.h"

/* What a line, or the running panel, or else the chip itself, says so far. */
static struct settings known_settings(const struct chip *chip, const struct kept *kept)
{
	struct settings s = settings_from_name(client_name(chip));

	if (kept->theirs.number)
		s = kept->theirs.settings;
	else if (kept->ours.number)
		s = kept->ours.settings;
	else if (chip->kind == CHIP_MCP23008)
		set_board(&s, BOARD_ADAFRUIT);
	s.value[ADDR] = chip->address;
	return s;
}

/* A panel that is already running as it should is not disturbed. */
static void start(const struct chip *chip, const struct settings *s)
{
	struct lcd lcd;

	if (client_panel(chip) && !strcmp(client_name(chip), name_of(s)))
		return;

	lcd_open(&lcd, client_try(chip, name_of(s)), O_WRONLY, explain_absence);
	lcd_sync(&lcd);
	lcd_close(&lcd);
}

/* Whether the panel can be run without a reboot. Until then, it can do without two settings. */
static bool can_start(const struct chip *chip, const struct settings *s)
{
	struct settings now = *s;

	now.value[READ_BACK] = UNSET;
	now.value[OSC_HZ] = UNSET;
	return !client_is_from_firmware(chip) && chip->kind != CHIP_TAKEN && !nameless_part(&now);
}

static void adopt(const struct chip *chip, const struct mention *theirs, const struct settings *s)
{
	point_out(chip, theirs, s);
	if (can_start(chip, s) && has_size(s))
		start(chip, s);
	client_keep();
	if (chip->kind == CHIP_TAKEN)
		welcome("/dev/lcd", false);
	else
		welcome(client_panel(chip), !client_panel(chip));
}

static void complete(const struct chip *chip, const struct settings *given, struct settings *s)
{
	if (asking && !can_ask())
		errx(STATUS_USAGE, "there is no terminal to ask on: give --yes");
	if (asking && can_start(chip, s) && !ask_about_panel(chip, NULL, given, s))
		errx(STATUS_FAULT, "the panel cannot be read, so it was not set up.\n"
		     "Check that it has 5 V, the backpack's solder joints, and its light's jumper.");
	if (!has_size(s))
		errx(STATUS_USAGE, "give the panel's size, such as 16x2 or 20x4");
}

void set_up_backpack(const struct settings *given, int bus)
{
	const struct chip *chip = find_chip(given, bus);
	struct kept kept = find_kept(chip);
	struct settings known = known_settings(chip, &kept), s = settings_over(&known, given);
	bool changed;

	hold_signals();
	if (kept.theirs.number) {
		adopt(chip, &kept.theirs, &s);
		return;
	}
	if (client_is_from_firmware(chip) && !kept.ours.number)
		errx(STATUS_BAD_INPUT, "the device tree describes that chip: change it there.\n"
		     "If its line has been removed since the boot, reboot first.");

	check_keepable(chip, &s);
	complete(chip, given, &s);
	if (can_start(chip, &s))
		start(chip, &s);
	changed = keep_panel(chip, &s);
	if (can_start(chip, &s))
		client_keep();

	if (client_is_from_firmware(chip) && !changed)
		puts("To change it, give a size or parameters.\n"
		     "For the questions, run setup --undo and reboot first.");
	else if (nameless_part(&s))
		printf("Only the overlay can hold %s, so that waits for a reboot.\n",
		       nameless_part(&s));
	else if (!asking && can_start(chip, &s))
		puts("If the panel is blank, turn its contrast, or run setup without --yes.");
	welcome(client_panel(chip), !can_start(chip, &s) && (changed || !client_panel(chip)));
}
