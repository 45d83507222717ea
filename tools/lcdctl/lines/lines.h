/* SPDX-License-Identifier: GPL-2.0 */
/* Reading and editing the text of config.txt and of udev's rules. None of this touches a file. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "../settings/settings.h"

/* entries.c. An entry is a few lines that setup has written, with a comment above and below. */

/**
 * struct line_reader - a position in a text, which next_line() moves on by a line
 * @start: where the current line starts in the text
 * @next: where the next line starts; to begin, set this to the text and the rest to 0
 * @line: a copy of the current line, with no blanks around it
 * @number: its number, counted from 1
 * @ours: it is one of the two comments of an entry, or a line between them of a kind that
 *	setup writes
 * @entry: where the latest entry starts
 * @entry_end: where that entry's closing comment is, or NULL if it has none
 * @below_other_overlay: the user has put an overlay in the entry, which owns its dtparam lines
 */
struct line_reader {
	const char *start, *next;
	const char *line;
	int number;
	bool ours;
	const char *entry, *entry_end;
	bool below_other_overlay;
};

/* Returns false at the end of the text. */
bool next_line(struct line_reader *r);

/* These return the edited text. Each line of @body must end in '\n'. */
const char *entry_add(const char *text, const char *body);

/* Put @body in place of line @number, and drop the panel's dtparam lines later in that entry. */
const char *entry_replace(const char *text, int number, const char *body);

/* Remove every entry, or only the one that has line @number. */
const char *entries_remove(const char *text);
const char *entry_remove(const char *text, int number);

/**
 * struct mention - a line in a boot file that starts a panel
 * @file: the file's path
 * @line: the line's text
 * @number: the line's number, or 0 if no such line was found
 * @ours: setup wrote it
 * @overlay: the name of the overlay that it loads, or NULL if it is a udev rule
 * @settings: the panel that it describes
 */
struct mention {
	const char *file, *line;
	int number;
	bool ours;
	const char *overlay;
	struct settings settings;
};

/**
 * struct config_reading - a request to read config.txt as the firmware does, and the results
 * @sections: the sections that are for this model, as "[pi4][pi400]", or NULL to accept any
 * @load: gives the text of an included file, or NULL
 * @found: if not NULL, is called for each overlay of a panel, mainline's too
 * @context: for @found
 * @i2c_on: the file leaves the header's I2C bus switched on
 * @os_prefix: the folder that the firmware boots from, or NULL
 * @overlay_prefix: where in that it looks for overlays, or NULL for the usual place
 */
struct config_reading {
	const char *sections;
	const char *(*load)(const char *name);
	void (*found)(const struct mention *mention, void *context);
	void *context;
	bool i2c_on;
	const char *os_prefix, *overlay_prefix;
};

/* config.c */
void config_read(struct config_reading *reading, const char *file, const char *text);

/* Which of our overlays is for a panel with these settings. */
const char *overlay_name(const struct settings *s);

/* The dtoverlay line for @s, and dtparam lines for what does not fit on it. */
const char *overlay_lines(const struct settings *s);

#endif
