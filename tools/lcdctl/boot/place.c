// SPDX-License-Identifier: GPL-2.0
/* Which file this Raspberry Pi's system leaves to its users, and where it has its overlays. */

#include <libgen.h>
#include <unistd.h>

#include "boot.h"

#define DEBIAN_HOOK	"/etc/kernel/postinst.d/z50-raspi-firmware"
#define DEBIAN_USERS	"/etc/default/raspi-firmware-custom"

/* boot-overlays puts this there. */
#define OVERLAYS_HOOK	"/etc/apt/apt.conf.d/99st7066u"

static struct place place;

static const char *find_config(void)
{
	const char *old;

	if (!access("/boot/firmware/config.txt", F_OK))
		return "/boot/firmware/config.txt";

	/* Newer systems leave a note in the old place. */
	old = load_text("/boot/config.txt");
	if (!old || (strstr(old, "DO NOT EDIT") && strstr(old, "/boot/firmware")))
		return NULL;
	return "/boot/config.txt";
}

const char *beside_config(const char *name)
{
	return *name == '/' ? name : format("%s/%s", dirname(format("%s", place.config)), name);
}

static const char *load_included(const char *name)
{
	return load_text(beside_config(name));
}

struct config_reading read_config(const char *path,
				  void (*found)(const struct mention *, void *), void *context)
{
	struct config_reading reading = { pi_sections(), load_included, found, context };

	config_read(&reading, path, load_text(path) ?: "");
	return reading;
}

const struct place *find_place(void)
{
	const char *text;

	if (place.config)
		return &place;
	place.config = is_pi() ? find_config() : NULL;
	if (!place.config)
		return NULL;

	text = load_text(place.config) ?: "";
	place.generated = strstr(text, DEBIAN_USERS) ||
			  strstr(load_text(DEBIAN_HOOK) ?: "", DEBIAN_USERS);
	place.rotated = after(read_config(place.config, NULL, NULL).os_prefix ?: "", "current/");

	if (place.generated)
		place.users = DEBIAN_USERS;
	else if (strcasestr(text, "DO NOT EDIT") && strstr(text, "\ninclude userconfig.txt"))
		place.users = beside_config("userconfig.txt");
	else
		place.users = place.config;
	return &place;
}

const struct place *pi_place(void)
{
	if (!find_place())
		errx(STATUS_FAULT, "config.txt is in neither /boot/firmware nor /boot.\n"
		     "Mount the boot partition there, and try again.");
	return &place;
}

static void check_there(const char *path, const char *name)
{
	if (access(path, F_OK))
		errx(STATUS_FAULT, "%s is missing, and a boot needs that for the overlay %s.\n"
		     "Install st7066u again; or, if config.txt names a folder of your own,\n"
		     "copy the overlay there from share/st7066u.", path, name);
}

void check_overlay(const char *name)
{
	struct config_reading reading = read_config(pi_place()->config, NULL, NULL);
	const char *file = format("%s%s.dtbo", reading.overlay_prefix ?: "overlays/", name);
	const char *own = beside_config(format("%s%s", reading.os_prefix ?: "", file));

	/* A system under a prefix may share the overlays at the top. */
	check_there(access(dirname(format("%s", own)), F_OK) ? beside_config(file) : own, name);
	if (!place.rotated)
		return;

	check_there(OVERLAYS_HOOK, name);
	if (!access(beside_config("new/overlays"), F_OK))
		check_there(beside_config(format("new/%s", file)), name);
}
