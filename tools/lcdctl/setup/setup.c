// SPDX-License-Identifier: GPL-2.0
/* The setup command: what it checks before it changes anything. */

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "setup.h"

static void check_usage(const struct args *args)
{
	if (args->undo && (args->n || args->gpio || args->bus != UNSET))
		errx(STATUS_USAGE, "--undo takes back every panel, and so goes alone");
	if (args->gpio && args->bus != UNSET)
		errx(STATUS_USAGE, "--bus is only for a backpack, not for --gpio");
	if (args->gpio && !is_pi())
		errx(STATUS_USAGE, "--gpio is for a Raspberry Pi's header. On another board,\n"
		     "describe the panel in its device tree: see Installing in the manual.");
}

/* Two at once could each replace a file, and one's entry be lost. The lock ends with lcdctl. */
static void take_turn(void)
{
	int fd = open("/run/lcdctl-setup.lock", O_WRONLY | O_CREAT | O_CLOEXEC, 0600);

	if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB))
		errx(STATUS_FAULT, "another lcdctl setup is running");
}

void cmd_setup(struct lcd *lcd, const struct args *args)
{
	struct settings given = settings_from_words(args->n, args->word, args->gpio);

	check_usage(args);
	if (geteuid())
		errx(STATUS_NO_PERMISSION, "setup changes the system: run it with sudo");

	setlinebuf(stdout);
	asking = !args->yes;
	take_turn();
	if (args->undo) {
		hold_signals();
		undo_all();
		return;
	}

	load_driver();
	remove_plain_files();
	if (args->gpio)
		set_up_header(&given);
	else
		set_up_backpack(&given, args->bus);
}
