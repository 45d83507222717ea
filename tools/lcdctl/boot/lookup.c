// SPDX-License-Identifier: GPL-2.0
/* Finding the lines that already keep a panel, and pointing out one that is not setup's. */

#include <glob.h>

#include "boot.h"

struct lookup {
	const struct chip *chip;
	struct kept kept;
};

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

struct kept find_in_config(const char *text, const struct chip *chip)
{
	struct lookup lookup = { chip };
	struct config_reading reading = { pi_sections(), load_included, note_overlay, &lookup };

	config_read(&reading, pi_config_path(), text);
	lookup.kept.i2c_on = reading.i2c_on;
	return lookup.kept;
}

struct kept find_kept(const struct chip *chip)
{
	struct lookup lookup = { chip };
	const char *config = goes_in_config(chip) ? pi_config_path() : find_config();
	glob_t rules;

	if (config)
		lookup.kept = find_in_config(load_text(config) ?: "", chip);

	if (chip && !glob(RULES_DIR "/*.rules", 0, NULL, &rules)) {
		for (size_t i = 0; i < rules.gl_pathc; i++) {
			const char *file = format("%s", rules.gl_pathv[i]);

			rules_read(file, load_text(file) ?: "", chip, note, &lookup);
		}
		globfree(&rules);
	}
	return lookup.kept;
}

void print_lines(const char *lines)
{
	struct line_reader r = { .next = lines };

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
