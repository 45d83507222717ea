// SPDX-License-Identifier: GPL-2.0
/* Taking back what setup wrote. */

#include "setup.h"

static bool undo(const char *path, bool is_own_file)
{
	const char *old = path ? load_text(path) : NULL, *text = entries_remove(old ?: "");
	struct line_reader r = { .next = old };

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

	if (in_rules)
		rules_reload();
	puts(in_rules || in_config ? "A panel that is running stays until the next boot." :
	     "There is nothing to undo.");
}
