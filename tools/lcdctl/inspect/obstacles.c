// SPDX-License-Identifier: GPL-2.0
/* Why the panel may not show what was written to it, and which programs have it open. */

#include <ctype.h>
#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "inspect.h"

#define RESET	"; 'lcdctl clear --reset' mends that."

/* The words of the driver's attribute "obstacles". */
static const char *const obstacles[][2] = {
	{ "covered", "A program has a screen of its own on top, which goes when it ends." },
	{ "held", "A program holds the picture, for a second at a time." },
	{ "display-off", "The display is off" RESET },
	{ "light-off", "The light is off; 'lcdctl backlight on' mends that." },
	{ "one-line", "In one-line mode, the second row is dark" RESET },
	{ "shifted", "The display is shifted" RESET },
	{ "translated", "Some letters show as line drawing or blocks" RESET },
	{ "misplaced", "A scrolling region, insert mode or the like moves or drops text" RESET },
};

static void print_program(long pid)
{
	char path[32];
	FILE *words;
	int c;

	snprintf(path, sizeof(path), "/proc/%ld/cmdline", pid);
	words = fopen(path, "re");
	if (!words)
		return;

	printf("%8ld", pid);
	for (int last = 0; (c = fgetc(words)) != EOF; last = c)
		if (c)
			printf("%s%c", last ? "" : " ", iscntrl(c) ? '?' : c);
	putchar('\n');
	fclose(words);
}

static void list_programs(struct lcd *lcd)
{
	char *node = must_have(realpath(lcd->path, NULL)), tty[32];
	glob_t files = { };
	long last = 0;

	snprintf(tty, sizeof(tty), "/dev/ttyLCD%s", strpbrk(basename(node), "123456789") ?: "0");
	glob("/proc/[0-9]*/fd/*", 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		long pid = strtol(files.gl_pathv[i] + strlen("/proc/"), NULL, 10);
		char name[32] = "";

		if (pid == last || pid == getpid() ||
		    readlink(files.gl_pathv[i], name, sizeof(name) - 1) < 0 ||
		    (strcmp(name, node) != 0 && strcmp(name, tty) != 0))
			continue;

		if (!last)
			puts("\nThese processes have the panel open:");
		print_program(pid);
		last = pid;
	}
	globfree(&files);
	free(node);
}

void explain_obstacles(struct lcd *lcd)
{
	const char *gap = "\n";

	for (size_t i = 0; i < COUNT(obstacles); i++) {
		if (lcd_has(lcd, obstacles[i][0])) {
			printf("%s%s\n", gap, obstacles[i][1]);
			gap = "";
		}
	}
	list_programs(lcd);
	if (!*gap && geteuid())
		puts("With sudo, this also lists other users' processes that have the panel open.");
}
