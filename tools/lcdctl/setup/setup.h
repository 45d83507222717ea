/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of setup and detect share. A string that is returned lasts until lcdctl exits. */
#ifndef SETUP_H
#define SETUP_H

#include <string.h>

#include "../lcdctl.h"
#include "boot-text.h"
#include "settings.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define RULES_FILE	RULES_DIR "/61-lcd-setup.rules"

#define NO_BUS		"this machine has no I2C bus. Plug in a USB adapter,\n" \
			"or enable a bus in its firmware's settings or device tree."

/* machine.c */
bool is_pi(void);

/* The sections of config.txt that are for this model, as "[pi4][pi400]", or NULL if unknown. */
const char *pi_sections(void);

/* Where config.txt is. If it is nowhere, the first gives NULL and the second stops. */
const char *find_config(void);
const char *pi_config_path(void);

/* The directory in sysfs of a device tree path, alias or label, or NULL. */
const char *tree_node(const char *name);

/* buses.c */
struct bus {
	int number;
	const char *name;
	const char *path;	/* its real place in sysfs */
	const char *node;	/* its device tree node, or NULL */
	bool on_header;		/* it is the one on a Raspberry Pi's header */
};

/* The buses that there are now, in order, and then one with no name. */
const struct bus *list_buses(void);
const struct bus *header_bus(void);

/* Whether i2c-path=@path leads to @bus. With no path, an overlay is for the header's. */
bool bus_is_at(const struct bus *bus, const char *path);

/* search.c */
enum chip_kind {
	CHIP_NONE,
	CHIP_OTHER,
	CHIP_PCF8574,
	CHIP_MCP23008,
	CHIP_TAKEN,		/* by another driver */
	CHIP_PANEL,
	CHIP_SILENT_PANEL,
	CHIP_SDA_LOW,		/* stands for its whole bus */
};

struct chip {
	const struct bus *bus;
	int address;
	enum chip_kind kind;
};

/*
 * Read at @address, or with UNSET at those of backpacks, on @only or on every bus.
 * Each chip is reported as it is found. The list ends with CHIP_NONE.
 */
const struct chip *search(const struct bus *only, int address, void (*report)(const struct chip *));
bool is_free_backpack(const struct chip *chip);
void describe_chip(const struct chip *chip);
_Noreturn void found_nothing(const struct chip *chips);

/* choose.c. The chip that the user means, on bus @number unless that is UNSET. */
const struct chip *find_chip(const struct settings *given, int number);

/* client.c: the kernel's device for a chip. Its name is empty, and its panel NULL, if none. */
const char *client_name(const struct chip *chip);
const char *client_panel(const struct chip *chip);
bool client_is_from_firmware(const struct chip *chip);

/* Make it anew as @name, and return its panel. Unless it is then kept, exiting takes that back. */
const char *client_try(const struct chip *chip, const char *name);
void client_keep(void);

/* ask.c. With --yes, @asking is false. With no terminal, a question stops and names @instead. */
extern bool asking;
bool can_ask(void);
const char *ask(const char *question, const char *instead);
bool ask_yes(const char *question, bool usual);
bool is_yes(const char *answer);
bool is_no(const char *answer);

/* From now on Ctrl-C acts only at a question, so that no change is left half made. */
void hold_signals(void);

/* card.c. Fill in, by what the user sees on @chip's panel, what was not @given. */
void ask_about_panel(const struct chip *chip, const struct settings *given, struct settings *s);

/* rule.c */
const char *rule_for(const struct chip *chip, const char *name);

/* Tell udev that the rules have changed. */
void rules_reload(void);

/* Call @found for each rule of @text that makes a panel of @chip. */
void rules_read(const char *file, const char *text, const struct chip *chip,
		void (*found)(const struct mention *, void *), void *context);

/* files.c. A file that is not there is read as NULL. */
const char *load_text(const char *path);
void check_writable(const char *path);
bool write_attribute(const char *path, const char *text);

/* Replace @path whole or not at all, along with its @copy if that is not NULL. */
void replace_file(const char *path, const char *text, const char *copy);

/* The same, but the copy goes; and so does @path if @text is NULL. */
void restore_file(const char *path, const char *text);

/* kept.c: what makes a panel return at a boot. A @chip of NULL is the panel on the header. */
struct kept {
	struct mention ours, theirs;
	bool i2c_on;
};

static inline bool goes_in_config(const struct chip *chip)
{
	return !chip || chip->bus->on_header;
}

const char *beside_config(const char *name);
struct kept find_in_config(const char *text, const struct chip *chip);
struct kept find_kept(const struct chip *chip);

/* Stops unless @s is what that line says. */
void point_out(const struct chip *chip, const struct mention *theirs, const struct settings *s);

/* keep.c. keep_panel() returns whether a file changed. */
const char *why_not_keepable(const struct chip *chip, const struct settings *s);
void check_keepable(const struct chip *chip, const struct settings *s);
bool keep_panel(const struct chip *chip, const struct settings *s);
void keep_i2c_on(void);
void print_lines(const char *lines);

/* run.c. There is no shell. Returns NULL if the program succeeds, or else what it said. */
const char *run_program(const char *const argv[]);
#define RUN(...)	run_program((const char *const[]) { __VA_ARGS__, NULL })

/* modules.c, nodes.c, undo.c */
void load_driver(void);
void load_i2c_dev(void);
void remove_plain_files(void);
void undo_all(void);

/* welcome.c. Give the user the group lcd, and name a command to try on @panel. */
void welcome(const char *panel, bool after_reboot);

/* backpack.c, header.c */
void set_up_backpack(const struct settings *given, int bus);
void set_up_header(const struct settings *given);

#endif
