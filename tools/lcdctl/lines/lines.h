/* SPDX-License-Identifier: GPL-2.0 */
/* Reading and editing the text of config.txt and of udev's rules. None of this touches a file. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "../settings/settings.h"

/* entries.c. An entry is what setup wrote for one purpose, between two comments. */
struct line_reader {
	const char *start, *next;	/* of this line, and of the next; set @next to begin */
	const char *line;		/* with no blanks round it */
	int number;
	bool ours;
	const char *entry, *entry_end;
};

bool next_line(struct line_reader *r);

/* The lines of @body each end in '\n'. Replacing takes the dtparam lines after @number too. */
const char *entry_add(const char *text, const char *body);
const char *entry_replace(const char *text, int number, const char *body);

/* Remove every entry, or the one that has line @number. */
const char *entries_remove(const char *text);
const char *entry_remove(const char *text, int number);

/* A line that sets a panel up. If @number is 0, there is none. */
struct mention {
	const char *file, *line;
	int number;
	bool ours;
	const char *overlay;	/* or NULL, for a rule */
	struct settings settings;
};

/**
 * struct config_reading - a walk through config.txt, as the firmware makes it
 * @sections: the models' sections that apply, as "[pi4][pi400]"; NULL if any may
 * @load: gives the text of an included file, or NULL
 * @found: if not NULL, is called for each overlay of a panel, mainline's too
 * @context: for @found
 * @i2c_on: the result of the lines that switch the header's I2C bus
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

const char *overlay_name(const struct settings *s);

/* The dtoverlay line for @s, and dtparam lines for what does not fit on it. */
const char *overlay_lines(const struct settings *s);

#endif
