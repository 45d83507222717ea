// SPDX-License-Identifier: GPL-2.0
/* Keeping a panel for every boot, in config.txt or in a udev rule, and taking that back. */

#include <glob.h>
#include <libgen.h>
#include <strings.h>
#include <unistd.h>

#include "setup.h"

struct lookup {
	const struct chip *chip;
	struct kept kept;
};

static bool goes_in_config(const struct chip *chip)
{
	return !chip || chip->bus->on_header;
}

static const char *beside_config(const char *name)
{
	return format("%s/%s", dirname(format("%s", pi_config_path())), name);
}

static const char *load_included(const char *name)
{
	return load_text(beside_config(name));
}

static void note(const struct mention *mention, void *context)
{
	struct lookup *lookup = context;

	*(mention->ours ? &lookup->kept.ours : &lookup->kept.theirs) = *mention;
}

/* Every overlay but the backpack's makes the one node /auxdisplay, as the header's does. */
static void note_overlay(const struct mention *mention, void *context)
{
	const struct chip *chip = ((struct lookup *)context)->chip;
	const struct settings *s = &mention->settings;

	if (chip ? s->value[ADDR] == chip->address && bus_is_at(chip->bus, s->i2c_path) :
	    !strcasestr(mention->overlay, "-backpack")) {
		struct mention placed = *mention;

		if (*placed.file != '/')
			placed.file = beside_config(placed.file);
		note(&placed, context);
	}
}

static struct config_reading read_config(const char *text, struct lookup *lookup)
{
	struct config_reading reading = { pi_sections(), load_included, note_overlay, lookup };

	config_read(&reading, pi_config_path(), text);
	return reading;
}

struct kept find_kept(const struct chip *chip)
{
	struct lookup lookup = { chip };
	const char *config = goes_in_config(chip) ? pi_config_path() : find_config();
	glob_t rules;

	if (config)
		read_config(load_text(config) ?: "", &lookup);

	if (chip && !glob(RULES_DIR "/*.rules", 0, NULL, &rules)) {
		for (size_t i = 0; i < rules.gl_pathc; i++) {
			const char *file = format("%s", rules.gl_pathv[i]);

			rules_read(file, load_text(file) ?: "", chip, note, &lookup);
		}
		globfree(&rules);
	}
	return lookup.kept;
}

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

static void print_lines(const char *lines)
{
	struct reader r = { .next = lines };

	while (next_line(&r))
		printf("    %s\n", r.line);
}

void point_out(const struct chip *chip, const struct mention *theirs, const struct settings *s)
{
	printf("Line %d of %s is already for this panel:\n", theirs->number, theirs->file);
	print_lines(theirs->line);

	if (theirs->overlay && after(theirs->overlay, "hd44780"))
		errx(STATUS_BAD_INPUT, "that is mainline's driver.\n"
		     "Remove the line, reboot, and run setup again.");
	if (!chip && theirs->settings.value[ADDR] != UNSET)
		errx(STATUS_BAD_INPUT, "that overlay cannot be used beside a panel on the header.\n"
		     "Change it to st7066u-backpack, and run setup again.");
	if (!settings_agree(&theirs->settings, s))
		errx(STATUS_BAD_INPUT, "setup did not write that line, and so will not change it.\n"
		     "Edit it, or remove it and run setup again.");

	puts("Setup did not write that line, and leaves it as it is.");
	if (!theirs->overlay && strstr(theirs->line, "KERNELS==\"0003:") &&
	    !strstr(theirs->line, ".*\""))
		puts("It will not match once the adapter is plugged in again.\n"
		     "To mend that, remove it and run setup again.");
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
	struct lookup lookup = { chip };

	read_config(text, &lookup);
	if (!lookup.kept.ours.number || !settings_agree(&lookup.kept.ours.settings, s))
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
	return true;
}

void keep_i2c_on(void)
{
	static const char line[] = "dtparam=i2c_arm=on\n";
	const char *path = pi_config_path(), *old = load_text(path) ?: "";
	struct lookup lookup = { };

	if (read_config(old, &lookup).i2c_on)
		printf("%s already switches it on at a boot.\n", path);
	else
		write_entry(path, entry_add(old, format("[all]\n%s", line)), line);
}

static bool undo(const char *path, bool is_own_file)
{
	const char *old = path ? load_text(path) : NULL, *text = entries_remove(old ?: "");
	struct reader r = { .next = old };

	if (!old || !strcmp(text, old))
		return false;

	printf("Removing from %s:\n", path);
	while (next_line(&r))
		if (r.ours && !strchr("#[", r.line[0]))
			print_lines(r.line);
	restore_file(path, is_own_file && !*text ? NULL : text);
	return true;
}

void undo_all(void)
{
	bool in_rules = undo(RULES_FILE, true);
	bool in_config = undo(is_pi() ? pi_config_path() : NULL, false);

	puts(in_rules || in_config ? "A panel that is running stays until the next boot." :
	     "There is nothing to undo.");
}
