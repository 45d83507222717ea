/* SPDX-License-Identifier: GPL-2.0 */
/* What is there now: the model, its buses, chips, modules and nodes. This touches no boot file. */
#ifndef LCDCTL_MACHINE_H
#define LCDCTL_MACHINE_H

#include "../lcdctl.h"
#include "../settings/settings.h"

#define NO_BUS		"this machine has no I2C bus. Plug in a USB adapter,\n" \
			"or enable a bus in its firmware's settings or device tree."

/* model.c */
bool is_pi(void);

/* The sections of config.txt that are for this model, as "[pi4][pi400]", or NULL if unknown. */
const char *pi_sections(void);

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

/* client.c: the kernel's device for a chip. Its name is empty, and its panel NULL, if none. */
const char *client_name(const struct chip *chip);
const char *client_panel(const struct chip *chip);
bool client_is_from_firmware(const struct chip *chip);

/* Make it anew as @name, and return its panel. Unless it is then kept, exiting takes that back. */
const char *client_try(const struct chip *chip, const char *name);
void client_keep(void);

/* gpio-panel.c. The panel that is running on the pins of @s, or NULL; and how it is driven. */
const char *gpio_panel(const struct settings *s, struct settings *running);

/* run.c. There is no shell. Returns NULL if the program succeeds, or else what it said. */
const char *run_program(const char *const argv[]);
#define RUN(...)	run_program((const char *const[]) { __VA_ARGS__, NULL })

/* modules.c, nodes.c, absence.c */
void load_driver(void);
void load_i2c_dev(void);
void remove_plain_files(void);
void explain_absence(void);

#endif
