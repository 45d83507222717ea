// SPDX-License-Identifier: GPL-2.0
/* The detect command: the search that setup makes, and advice in place of its changes. */

#include "setup.h"

static void advise(const struct chip *chip)
{
	struct settings s = no_settings();
	int bus = chip->bus->number;

	describe_chip(chip);
	if (!is_free_backpack(chip))
		return;

	take_size(&s, "16x2");
	s.value[ADDR] = chip->address;
	s.value[IS_MCP23008] = chip->kind == CHIP_MCP23008;

	printf("  To set it up:    sudo lcdctl setup --bus %d addr=0x%02x\n", bus, chip->address);
	printf("  Until a reboot:  echo %s 0x%02x | sudo tee " I2C_DEVICES "/i2c-%d/new_device\n",
	       name_of(&s), chip->address, bus);
	if (find_place() && goes_in_config(chip, &s))
		printf("  For %s:  %s", basename(pi_place()->users), overlay_lines(&s, false));
	else
		printf("  At every boot:   echo '%s' | sudo tee -a " RULES_DIR "/61-lcd.rules\n",
		       rule_for(chip, name_of(&s)));
}

/* One that a GPIO driver has may be a panel of the overlay st7066u-i2c. */
static bool may_be_working(const struct chip *chip)
{
	const char *name = client_name(chip);

	return chip->kind == CHIP_PANEL || strstr(name, "pcf8574") || strstr(name, "mcp23008");
}

void cmd_detect(struct lcd *lcd, const struct args *args)
{
	bool off = is_pi() && !header_bus(), unused = false, working = false;
	const struct chip *chips;

	setlinebuf(stdout);
	if (off)
		puts("I2C is off on the header. 'sudo lcdctl setup' switches it on; so do\n"
		     "dtparam=i2c_arm=on in config.txt and a reboot.");
	else if (!list_buses()->name)
		errx(STATUS_NO_DEVICE, NO_BUS);

	chips = search(NULL, UNSET, advise);
	for (const struct chip *chip = chips; chip->kind; chip++) {
		unused |= is_free_backpack(chip);
		working |= chip->kind != CHIP_SILENT_PANEL && may_be_working(chip);
	}

	if (unused)
		puts("\nSetup finds the size, board and ROM; the other lines are for a 16x2.\n"
		     "Sensors and relay boards read the same, so be sure that it is the panel.");
	else if (!working && off)
		errx(STATUS_NO_DEVICE, "no backpack was found on another bus.");
	else if (!working)
		found_nothing(chips);
}
