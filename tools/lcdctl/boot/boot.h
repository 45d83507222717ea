/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Keeping a panel, which means having it start at every boot: the files that do this,
 * and reading and changing them.
 */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "../lines/lines.h"
#include "../machine/machine.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define RULES_FILE	RULES_DIR "/61-lcd-setup.rules"

/* files.c */

/* The text of a file, with any change that has been staged for it. NULL if there is no file. */
const char *load_text(const char *path);

/* Exit with advice unless the directory of @path is writable, as replacing the file needs. */
void check_writable(const char *path);

/*
 * stage_file() notes the new text for @path. write_staged() then writes every file that is to
 * have one of setup's entries, or none of them if one cannot be written. After that it writes
 * the files that are losing their last entry. It returns false if nothing was staged.
 */
void stage_file(const char *path, const char *text);
bool write_staged(void);

/* Print the lines that setup has written in @text. */
void print_entries(const char *text);

/*
 * Replace the file @path with @text, which is its text without setup's entries, and remove its
 * backup copy. With @may_delete, the file is deleted instead if @text is empty and there is no
 * backup copy, which means that setup created the file.
 */
void restore_file(const char *path, const char *text, bool may_delete);

/* Remove the backup copy of a file that has no entry, unless the two differ. */
void remove_copy(const char *path);

/**
 * struct pi_files - the files in which a Raspberry Pi's system tells the firmware what to do
 * @config: config.txt
 * @user_file: the file for the user's own lines; it is @config, unless updates overwrite that
 * @generated: updates write @config anew, with a copy of @user_file at its end, as Debian's do
 */
struct pi_files {
	const char *config, *user_file;
	bool generated;
};

/* pi-files.c */

/* Returns NULL on another board, and on a Pi whose config.txt is in neither usual place. */
const struct pi_files *find_pi_files(void);

/* Raspberry Pi OS always has config.txt. If this is that system and it is missing, exit. */
void check_boot_partition(void);

/* Whether this is Raspberry Pi OS, on which a new panel is kept by an overlay. */
bool system_takes_overlays(void);

/* The path of a file that config.txt includes as @name. */
const char *beside_config(const char *name);

/* Read @path as the firmware reads config.txt, and call @found for each panel's overlay. */
struct config_reading read_config(const char *path,
				  void (*found)(const struct mention *, void *), void *context);

/* Exit with advice unless the overlay @name is where the firmware will look for it. */
void check_overlay(const char *name);

/* bus-match.c: matching an I2C bus in a udev rule, although its number may change */

/* A rule that does @action whenever @bus appears. */
const char *rule_for_bus(const struct bus *bus, const char *action);
bool rule_matches_bus(const char *rule, const struct bus *bus);

/* rule.c */
const char *rule_for(const struct wiring *wiring, const struct settings *s);

/* Call @found for each rule in @text that makes a panel with @wiring. */
void rules_read(const char *file, const char *text, const struct wiring *wiring,
		void (*found)(const struct mention *, void *), void *context);

bool has_udev(void);

/* Tell udev that the rules have changed. */
void rules_reload(void);

/**
 * struct kept - the lines that keep a panel now
 * @ours: the line that setup wrote
 * @theirs: a line that the user wrote
 * @rival: for a panel on GPIO lines, a backpack's overlay that makes the same device tree node
 */
struct kept {
	struct mention ours, theirs, rival;
};

/*
 * lookup.c. Find the lines that keep the panel with @wiring, either in @path and the files that
 * it includes, or in all boot files. Setup keeps one panel for each backpack, but only one on
 * GPIO lines, so for ON_GPIO a line for any GPIO panel matches.
 */
struct kept find_in_file(const char *path, const struct wiring *wiring);
struct kept find_kept(const struct wiring *wiring);

/* In all of the functions below, @kept is what find_kept() returned for @wiring. */

/* command.c. The command line that gives the panel the settings @s, for the user to run. */
const char *setup_command(const struct wiring *wiring, const struct kept *kept,
			  const struct settings *s);

/* keep.c */

/* Exit with advice if keep_panel() would fail. */
void check_keepable(const struct wiring *wiring, const struct kept *kept, const struct settings *s);

/* Write the panel's entry. If no file can keep it, print lines for a script and return false. */
bool keep_panel(const struct wiring *wiring, const struct kept *kept, const struct settings *s);

/* Add dtparam=i2c_arm=on to config.txt. Returns false if the file switches I2C on already. */
bool keep_i2c_on(void);

/* theirs.c: a line that the user wrote, which setup never changes */

/* Print the line. Exit with advice if it will not start our driver at the next boot. */
void check_their_line(const struct wiring *wiring, const struct kept *kept);

/* Exit with advice unless the line gives the settings @s. */
void check_their_settings(const struct wiring *wiring, const struct kept *kept,
			  const struct settings *s);

#endif
