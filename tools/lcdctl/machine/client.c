// SPDX-License-Identifier: GPL-2.0
/* The kernel's device for a chip: looking at it, and making it anew under another name. */

#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "machine.h"

/* The chip that is being tried, and the name that it had before. */
static const struct chip *on_trial;
static const char *first_name;

static const char *client_path(const struct chip *chip, const char *file)
{
	return format(I2C_DEVICES "/%d-%04x/%s", chip->bus->number, chip->address, file);
}

const char *client_name(const struct chip *chip)
{
	return format("%s", read_line("%s", client_path(chip, "name")));
}

const char *client_panel(const struct chip *chip)
{
	const char *panel;
	glob_t found;

	if (glob(client_path(chip, "misc/lcd*"), 0, NULL, &found))
		return NULL;
	panel = format("/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	return panel;
}

bool client_is_from_firmware(const struct chip *chip)
{
	return !access(client_path(chip, "of_node"), F_OK) ||
	       !access(client_path(chip, "firmware_node"), F_OK);
}

static bool rename_client(const struct chip *chip, const char *name)
{
	const char *bus = chip->bus->path, *address = format("0x%02x", chip->address);

	if (*client_name(chip) && !write_attribute(format("%s/delete_device", bus), address))
		return false;
	return !*name ||
	       write_attribute(format("%s/new_device", bus), format("%s %s", name, address));
}

static void take_back(void)
{
	if (on_trial)
		rename_client(on_trial, first_name);
}

const char *client_try(const struct chip *chip, const char *name)
{
	if (!on_trial) {
		on_trial = chip;
		first_name = client_name(chip);
		atexit(take_back);
	}

	if (!rename_client(chip, name))
		err(STATUS_FAULT, "i2c-%d, 0x%02x: cannot add %s", chip->bus->number, chip->address,
		    name);
	if (!client_panel(chip))
		errx(STATUS_FAULT, "the driver did not take %s.\n"
		     "'sudo dmesg | grep st7066u' tells why. If it says nothing, an older\n"
		     "driver is still loaded: reboot.", name);
	return client_panel(chip);
}

void client_keep(void)
{
	on_trial = NULL;
}
