/* SPDX-License-Identifier: GPL-2.0 */
/* What makes a panel return at a boot: the files that hold it, and reading and changing them. */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "../lines/lines.h"
#include "../machine/machine.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define RULES_FILE	RULES_DIR "/61-lcd-setup.rules"

/* files.c. A file that is not there is read as NULL, and one that is staged as it will be. */
const char *load_text(const char *path);
void check_writable(const char *path);

/* Say what @path is to become. All such files are then replaced, each whole, or none is. */
void stage_file(const char *path, const char *text);
bool write_staged(void);
void print_entries(const char *text);

/* Put @text back, and remove the copy. A file that setup made goes, if nothing is left in it. */
void restore_file(const char *path, const char *text, bool may_go);
void remove_copy(const char *path);

/**
 * struct place - where a Raspberry Pi's system keeps what its firmware is told
 * @config: config.txt
 * @users: the file that the system leaves to its users: @config, or another
 * @generated: updates write @config anew, with a copy of @users at its end
 * @rotated: updates replace the folder of the overlays
 */
struct place {
	const char *config, *users;
	bool generated, rotated;
};

/* place.c. If there is no config.txt, the first gives NULL and the second stops. */
const struct place *find_place(void);
const struct place *pi_place(void);
const char *beside_config(const char *name);

/* Read @path as the firmware reads config.txt. */
struct config_reading read_config(const char *path,
				  void (*found)(const struct mention *, void *), void *context);

/* Stops unless that overlay is where the firmware will look, and will stay there. */
void check_overlay(const char *name);

/* rule.c */
const char *rule_for(const struct chip *chip, const char *name);

/* Tell udev that the rules have changed. */
void rules_reload(void);

/* Call @found for each rule of @text that makes a panel of @chip. */
void rules_read(const char *file, const char *text, const struct chip *chip,
		void (*found)(const struct mention *, void *), void *context);

/* lookup.c: the lines that keep a panel now. A @chip of NULL is the panel on the header. */
struct kept {
	struct mention ours, theirs;
};

struct kept find_in_file(const char *path, const struct chip *chip);
struct kept find_kept(const struct chip *chip);

/* keep.c. keep_panel() and keep_i2c_on() return whether a file changed. */
bool goes_in_config(const struct chip *chip, const struct settings *s);
const char *why_not_keepable(const struct chip *chip, const struct settings *s);
void check_keepable(const struct chip *chip, const struct settings *s);
bool keep_panel(const struct chip *chip, const struct settings *s);
bool keep_i2c_on(void);

/* Point out a line that setup did not write. Stops unless it says @s, and will last. */
void point_out(const struct chip *chip, const struct mention *theirs, const struct settings *s);

#endif
