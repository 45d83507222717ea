// SPDX-License-Identifier: GPL-2.0
/* Setting up a panel on a Raspberry Pi's header: its wiring first, and its card after a reboot. */

#include <unistd.h>

#include "setup.h"

static void ask_size(struct settings *s)
{
	if (!asking)
		errx(STATUS_USAGE, "give the panel's size, such as 16x2 or 20x4");

	for (;;) {
		const char *fault = take_size(s, ask("The panel's size, such as 16x2:",
						     "--yes and a size, such as 16x2"));

		if (!fault)
			return;
		printf("That will not do: %s.\n", fault);
	}
}

static void agree_on_wiring(const struct mention *ours, struct settings *s)
{
	if (!has_size(s))
		ask_size(s);
	check_keepable(NULL, s);
	print_wiring(s);

	if (ours->number && !settings_agree(&ours->settings, s))
		printf("\nThe overlays allow one panel on the header, so this replaces:\n    %s\n",
		       ours->line);
	if (!ask_yes("\nDrive those pins from the next boot on?", true))
		errx(STATUS_FAULT, "nothing was written.");
}

/* The ROM can be changed at once. Returns whether the rest is as it should be already. */
static bool apply(const char *panel, const struct settings *running, const struct settings *s)
{
	write_attribute(format("/sys/class/misc/%s/rom", basename(panel)),
			rom_names[or_default(s->value[ROM], ROM_0A)]);
	return running->value[WIDTH] == s->value[WIDTH] &&
	       running->value[HEIGHT] == s->value[HEIGHT] &&
	       running->value[OSC_HZ] == s->value[OSC_HZ] &&
	       (running->value[SPLIT_ROW] > 0) == (s->value[SPLIT_ROW] > 0);
}

void set_up_header(const struct settings *given)
{
	struct kept kept = find_kept(NULL);
	const struct mention *known = kept.theirs.number ? &kept.theirs : &kept.ours;
	struct settings old = known->number ? known->settings : no_settings();
	struct settings s = settings_over(&old, given), running;
	const char *panel = known->number ? gpio_panel(&s, &running) : NULL;
	bool tried = panel && can_ask(), changed = false;

	hold_signals();
	if (tried && !ask_about_panel(NULL, panel, given, &s)) {
		help_with_wiring(&s);
		errx(STATUS_FAULT, "the panel cannot be read. Mend that, and run setup again.");
	}

	if (kept.theirs.number)
		point_out(NULL, &kept.theirs, &s);
	if (kept.theirs.number && !tried)
		print_wiring(&s);
	else if (!tried)
		agree_on_wiring(&kept.ours, &s);
	if (!kept.theirs.number)
		changed = keep_panel(NULL, &s);

	if (panel) {
		welcome(panel, !apply(panel, &running, &s));
	} else if (!changed && tree_node("/auxdisplay") &&
		   access("/sys/bus/platform/devices/auxdisplay/driver", F_OK)) {
		explain_absence();
		errx(STATUS_NO_DEVICE, "the firmware has added the panel, but it is not running.");
	} else {
		join_group();
		puts("\nReboot, and then try the panel with a test card:\n"
		     "    sudo lcdctl setup --gpio");
	}
}
