// SPDX-License-Identifier: GPL-2.0
/* Keeping a panel for every boot, in config.txt or in a udev rule. */

#include <unistd.h>

#include "boot.h"

/* Debian's device trees lack the label that the overlay needs, unless the firmware adds it. */
static bool overlay_reaches(const struct chip *chip)
{
	return !chip || (chip->bus->on_header && (!pi_place()->generated || tree_node("i2c_arm")));
}

/* Where updates rewrite the boot partition, a rule is safer. But an entry stays where it is. */
bool goes_in_config(const struct chip *chip, const struct settings *s)
{
	const struct place *place = overlay_reaches(chip) ? pi_place() : NULL;

	return place && (!chip || !(place->generated || place->rotated) || nameless_part(s) ||
			 find_kept(chip).ours.overlay);
}

const char *why_not_keepable(const struct chip *chip, const struct settings *s)
{
	if (goes_in_config(chip, s) || !nameless_part(s))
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

	if (goes_in_config(chip, s)) {
		check_writable(pi_place()->users);
		check_overlay(overlay_name(s, !chip));
	} else if (access(RULES_DIR, F_OK)) {
		errx(STATUS_FAULT, "there is no " RULES_DIR ": install udev");
	} else {
		check_writable(RULES_FILE);
	}
}

/* Have @path keep the panel by @lines or, with none, keep it no more. */
static void stage_entry(const char *path, const struct chip *chip, const char *lines)
{
	struct mention ours = find_in_file(path, chip).ours;
	const char *old = load_text(path) ?: "";

	if (ours.number && !strcmp(ours.file, path))
		stage_file(path, lines ? entry_replace(old, ours.number, lines) :
				 entry_remove(old, ours.number));
	else if (lines)
		stage_file(path, entry_add(old, format("%s%s", after(path, RULES_DIR) ? "" :
						       "[all]\n", lines)));
}

/* Reading @path must give the panel. Somebody's dtparam line after the entry would win. */
static void check_outcome(const char *path, const struct chip *chip, const struct settings *s)
{
	struct mention ours = find_in_file(path, chip).ours;

	if (!ours.number)
		errx(STATUS_BAD_INPUT, "%s includes %s only for another model.\n"
		     "Put [all] before that line, and run setup again.", path, pi_place()->users);
	if (!settings_agree(&ours.settings, s))
		errx(STATUS_BAD_INPUT, "%s has a dtparam line after setup's own, which would\n"
		     "overrule it. Remove that line, and run setup again.", path);
}

static void stage_i2c_on(void)
{
	const struct place *place = pi_place();
	const char *const paths[] = { place->users, place->generated ? place->config : NULL };

	if (read_config(place->config, NULL, NULL).i2c_on)
		return;
	for (size_t i = 0; i < COUNT(paths) && paths[i]; i++)
		stage_file(paths[i], entry_add(load_text(paths[i]) ?: "",
					       "[all]\ndtparam=i2c_arm=on\n"));
}

bool keep_panel(const struct chip *chip, const struct settings *s)
{
	bool in_config = goes_in_config(chip, s);
	const char *overlay = in_config ? overlay_lines(s, !chip) : NULL;
	const struct place *place = find_place();
	const char *rules = load_text(RULES_FILE) ?: "";
	bool changed;

	check_keepable(chip, s);
	stage_entry(RULES_FILE, chip,
		    in_config ? NULL : format("%s\n", rule_for(chip, name_of(s))));
	if (place && place->users != place->config)
		stage_entry(place->config, chip, place->generated ? overlay : NULL);
	if (place)
		stage_entry(place->users, chip, overlay);

	if (place && in_config) {
		check_outcome(place->config, chip, s);
		check_outcome(place->users, chip, s);
	} else if (place && place->rotated && chip->bus->on_header) {
		/* The overlay would have switched the bus on. */
		stage_i2c_on();
	}

	changed = write_staged();
	if (!changed)
		printf("\n%s already has this panel.\n",
		       place && in_config ? place->users : RULES_FILE);
	if (strcmp(rules, load_text(RULES_FILE) ?: "") != 0)
		rules_reload();
	return changed;
}

bool keep_i2c_on(void)
{
	stage_i2c_on();
	return write_staged();
}

/* A line of the user's is only as good as its file, and its overlay. */
static void check_lasts(const struct chip *chip, const struct mention *theirs)
{
	const struct place *place = pi_place();

	if (place->users != place->config && !strcmp(theirs->file, place->config))
		errx(STATUS_BAD_INPUT, "an update may write that file anew, and lose the line.\n"
		     "Remove it, and run setup again.");
	if (!find_in_file(place->config, chip).theirs.number)
		errx(STATUS_BAD_INPUT, "%s does not have that line yet.\n"
		     "Run 'sudo update-initramfs -u', and then setup again.", place->config);
	check_overlay(theirs->overlay);
}

void point_out(const struct chip *chip, const struct mention *theirs, const struct settings *s)
{
	printf("Line %d of %s is already for this panel:\n", theirs->number, theirs->file);
	printf("    %s\n", theirs->line);

	if (theirs->overlay && after(theirs->overlay, "hd44780"))
		errx(STATUS_BAD_INPUT, "that is mainline's driver.\n"
		     "Remove the line, reboot, and run setup again.");
	if (!chip && theirs->settings.value[ADDR] != UNSET)
		errx(STATUS_BAD_INPUT, "that overlay cannot be used beside a panel on the header.\n"
		     "Change it to st7066u-backpack, and run setup again.");
	if (!settings_agree(&theirs->settings, s))
		errx(STATUS_BAD_INPUT, "setup did not write that line, and so will not change it.\n"
		     "Edit it, or remove it and run: sudo lcdctl setup %s%s",
		     chip ? format("--bus %d ", chip->bus->number) : "--gpio ",
		     after(parameter_list(s), ",") ?: "");
	if (theirs->overlay)
		check_lasts(chip, theirs);

	puts("Setup did not write that line, and leaves it as it is.");
	if (!theirs->overlay && strstr(theirs->line, "KERNELS==\"0003:") &&
	    !strstr(theirs->line, ".*\""))
		puts("It will not match once the adapter is plugged in again.\n"
		     "To mend that, remove it and run setup again.");
}
