// SPDX-License-Identifier: GPL-2.0
/* Where a Raspberry Pi has its config.txt. */

#include <libgen.h>
#include <unistd.h>

#include "boot.h"

const char *find_config(void)
{
	const char *old;

	if (!is_pi())
		return NULL;
	if (!access("/boot/firmware/config.txt", F_OK))
		return "/boot/firmware/config.txt";

	/* Newer systems leave a note in the old place. */
	old = load_text("/boot/config.txt");
	if (!old || (strstr(old, "DO NOT EDIT") && strstr(old, "/boot/firmware")))
		return NULL;
	return "/boot/config.txt";
}

const char *pi_config_path(void)
{
	const char *path = find_config();

	if (!path)
		errx(STATUS_FAULT, "config.txt is in neither /boot/firmware nor /boot.\n"
		     "Mount the boot partition there, and try again.");
	return path;
}

const char *beside_config(const char *name)
{
	return format("%s/%s", dirname(format("%s", pi_config_path())), name);
}
