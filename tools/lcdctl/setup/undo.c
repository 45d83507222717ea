// SPDX-License-Identifier: GPL-2.0
/* Taking back what setup wrote. */

#include "setup.h"

/* @note is what a system put at the end of the file for the sake of setup's lines alone. */
static bool undo(const char *path, bool may_go, const char *note)
{
	const char *old = load_text(path), *text = entries_remove(old ?: "");
	size_t kept = strlen(text) - strlen(note);

	if (!old || !strcmp(text, old)) {
		remove_copy(path);
		return false;
	}

	if (strlen(text) > strlen(note) && !strcmp(text + kept, note))
		text = format("%.*s", (int)kept, text);
	printf("Removing from %s:\n", path);
	print_entries(old);
	restore_file(path, text, may_go);
	return true;
}

static bool undo_config(const struct place *place)
{
	bool undone = place->users != place->config && undo(place->users, true, "");
	const char *note = format("\n# Inserted by %s\n", place->users);

	return undo(place->config, false, load_text(place->users) ? "" : note) || undone;
}

void undo_all(void)
{
	bool undone = undo(RULES_FILE, true, "");

	if (undone)
		rules_reload();
	if (is_pi())
		undone |= undo_config(pi_place());
	puts(undone ? "A panel that is running stays until the next boot." :
	     "There is nothing to undo.");
}
