// SPDX-License-Identifier: GPL-2.0
/* Finding the lines that already keep a panel. */

#include <glob.h>

#include "boot.h"

struct lookup {
	const struct chip *chip;
	struct kept kept;
};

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
	const struct place *place = pi_place();
	struct mention placed = *mention;

	/* An entry that somebody has moved to another file is theirs now. */
	placed.file = beside_config(mention->file);
	placed.ours &= !strcmp(placed.file, place->config) || !strcmp(placed.file, place->users);

	if (chip ? s->value[ADDR] == chip->address && bus_is_at(chip->bus, s->i2c_path) :
	    !strcasestr(mention->overlay, "-backpack"))
		note(&placed, context);
}

static void look_in(const char *path, struct lookup *lookup)
{
	if (!after(path, RULES_DIR))
		read_config(path, note_overlay, lookup);
	else if (lookup->chip)
		rules_read(path, load_text(path) ?: "", lookup->chip, note, lookup);
}

struct kept find_in_file(const char *path, const struct chip *chip)
{
	struct lookup lookup = { chip };

	look_in(path, &lookup);
	return lookup.kept;
}

struct kept find_kept(const struct chip *chip)
{
	const struct place *place = !chip || chip->bus->on_header ? pi_place() : find_place();
	struct lookup lookup = { chip };
	glob_t rules = { };

	if (place)
		look_in(place->config, &lookup);
	if (place && place->generated)
		look_in(place->users, &lookup);

	glob(RULES_DIR "/*.rules", 0, NULL, &rules);
	for (size_t i = 0; i < rules.gl_pathc; i++)
		look_in(format("%s", rules.gl_pathv[i]), &lookup);
	globfree(&rules);
	return lookup.kept;
}
