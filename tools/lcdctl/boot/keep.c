// SPDX-License-Identifier: GPL-2.0
/* Keeping a panel for every boot, in config.txt or in a udev rule. */

#include <unistd.h>

#include "boot.h"

const char *why_not_keepable(const struct chip *chip, const struct settings *s)
{
	if (goes_in_config(chip) || !nameless_part(s))
		return NULL;
	return format("a panel on i2c-%d is kept by a udev rule, which cannot hold %s.\n"
		      "That needs a device tree node: see Installing in the manual",
		      chip->bus->number, nameless_part(s));
}

void check_keepable(const struct chip *chip, const struct settings *s)
{
	const char *fault = settings_fault(s, !chip) ?: why_not_keepable(chip, s);

	if (fault)
		errx(STATUS_USAGE, "%s", fault);
	if (!goes_in_config(chip) && access(RULES_DIR, F_OK))
		errx(STATUS_FAULT, "there is no " RULES_DIR ": install udev");
	check_writable(goes_in_config(chip) ? pi_config_path() : RULES_FILE);
}

static const char *lines_for(const struct chip *chip, const struct settings *s)
{
	if (goes_in_config(chip))
		return overlay_lines(s, !chip);
	return format("%s\n", rule_for(chip, name_of(s)));
}

static void write_entry(const char *path, const char *text, const char *lines)
{
	const char *copy = entries_remove(text);

	printf("\nWriting to %s:\n", path);
	print_lines(lines);
	replace_file(path, text, *copy ? copy : NULL);

	if (strstr(text, "/etc/default/raspi-firmware"))
		puts("Debian makes that file anew at each kernel update. To keep those lines, add\n"
		     "them to /etc/default/raspi-firmware-custom too.");
}

/* Somebody's dtparam line after the entry would still belong to its overlay, and win. */
static void check_outcome(const char *text, const struct chip *chip, const struct settings *s)
{
	struct mention ours = find_in_config(text, chip).ours;

	if (!ours.number || !settings_agree(&ours.settings, s))
		errx(STATUS_BAD_INPUT, "%s has a dtparam line after setup's own, which would\n"
		     "overrule it. Remove that line, and run setup again.", pi_config_path());
}

static void check_overlay_is_there(const char *lines)
{
	const char *name = after(lines, "dtoverlay=");
	const char *file = format("overlays/%.*s.dtbo", (int)strcspn(name, ",\n"), name);

	if (access(beside_config(file), F_OK) &&
	    access(beside_config(format("current/%s", file)), F_OK))
		warnx("%s is missing, and the line needs it: install st7066u again.",
		      beside_config(file));
}

bool keep_panel(const struct chip *chip, const struct settings *s)
{
	bool in_config = goes_in_config(chip);
	const char *path = in_config ? pi_config_path() : RULES_FILE;
	const char *old = load_text(path) ?: "", *lines = lines_for(chip, s), *text;
	struct mention ours = find_kept(chip).ours;

	if (ours.number && !strcmp(ours.file, path))
		text = entry_replace(old, ours.number, lines);
	else
		text = entry_add(old, format("%s%s", in_config ? "[all]\n" : "", lines));

	if (in_config) {
		check_outcome(text, chip, s);
		check_overlay_is_there(lines);
	}

	if (!strcmp(text, old)) {
		printf("\n%s already has this panel.\n", path);
		return false;
	}
	write_entry(path, text, lines);
	if (!in_config)
		rules_reload();
	return true;
}

void keep_i2c_on(void)
{
	static const char line[] = "dtparam=i2c_arm=on\n";
	const char *path = pi_config_path(), *old = load_text(path) ?: "";

	if (find_in_config(old, NULL).i2c_on)
		printf("%s already switches it on at a boot.\n", path);
	else
		write_entry(path, entry_add(old, format("[all]\n%s", line)), line);
}
