/* SPDX-License-Identifier: GPL-2.0 */
/* What makes a panel return at a boot: the files that hold it, and reading and changing them. */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "../lines/lines.h"
#include "../machine/machine.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define RULES_FILE	RULES_DIR "/61-lcd-setup.rules"

/* files.c. A file that is not there is read as NULL. */
const char *load_text(const char *path);
void check_writable(const char *path);

/* Replace @path whole or not at all, along with its @copy if that is not NULL. */
void replace_file(const char *path, const char *text, const char *copy);

/* The same, but the copy goes; and so does @path if @text is NULL. */
void restore_file(const char *path, const char *text);

/* place.c. Where config.txt is. If it is nowhere, the first gives NULL and the second stops. */
const char *find_config(void);
const char *pi_config_path(void);
const char *beside_config(const char *name);

/* rule.c */
const char *rule_for(const struct chip *chip, const char *name);

/* Tell udev that the rules have changed. */
void rules_reload(void);

/* Call @found for each rule of @text that makes a panel of @chip. */
void rules_read(const char *file, const char *text, const struct chip *chip,
		void (*found)(const struct mention *, void *), void *context);

/* lookup.c: what makes a panel return at a boot. A @chip of NULL is the panel on the header. */
struct kept {
	struct mention ours, theirs;
	bool i2c_on;
};

static inline bool goes_in_config(const struct chip *chip)
{
	return !chip || chip->bus->on_header;
}

struct kept find_in_config(const char *text, const struct chip *chip);
struct kept find_kept(const struct chip *chip);

void print_lines(const char *lines);

/* Stops unless @s is what that line says. */
void point_out(const struct chip *chip, const struct mention *theirs, const struct settings *s);

/* keep.c. keep_panel() returns whether a file changed. */
const char *why_not_keepable(const struct chip *chip, const struct settings *s);
void check_keepable(const struct chip *chip, const struct settings *s);
bool keep_panel(const struct chip *chip, const struct settings *s);
void keep_i2c_on(void);

#endif
