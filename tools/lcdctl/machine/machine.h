/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The machine as it is running now: its model, I2C buses, GPIO chips, modules and panels.
 * Nothing here reads or writes a boot file.
 */
#ifndef LCDCTL_MACHINE_H
#define LCDCTL_MACHINE_H

#include "../lcdctl.h"
#include "../settings/settings.h"

#define DRIVER			"/sys/bus/platform/drivers/st7066u"
#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define GPIO_DEVICES		"/sys/bus/gpio/devices"

#define NO_BUS	"this machine has no I2C bus. Plug in a USB adapter,\n" \
		"or enable a bus in its firmware's settings or device tree.\n" \
		"For a panel that has no backpack, run 'sudo lcdctl setup --gpio'."

/* model.c */
bool is_pi(void);

/* The sections of config.txt that are for this model, as "[pi4][pi400]", or NULL if unknown. */
const char *pi_sections(void);

/* The directory in sysfs of a device tree path, alias or label, or NULL if there is none. */
const char *tree_node(const char *name);

/* buses.c: the I2C buses */
struct bus {
	int number;
	const char *name;
	const char *path;	/* its directory under /sys/devices */
	const char *node;	/* the directory of its device tree node, or NULL */
	bool on_header;		/* it is the bus on a Raspberry Pi's header */
};

/* All buses, in order of number. The list ends with one that has no name. */
const struct bus *list_buses(void);

/* The bus on a Raspberry Pi's header, or NULL if it is off or this is another board. */
const struct bus *header_bus(void);

/*
 * Return true if an overlay with i2c-path=@path is for @bus. If @path is NULL, the overlay is
 * for the bus on a Raspberry Pi's header.
 */
bool bus_is_at(const struct bus *bus, const char *path);

/* search.c: the chips on those buses */
enum chip_kind {
	CHIP_NONE,
	CHIP_OTHER,		/* it answers, but not as a backpack does */
	CHIP_PCF8574,
	CHIP_MCP23008,
	CHIP_TAKEN,		/* another driver has it */
	CHIP_PANEL,		/* our driver has it */
	CHIP_SILENT_PANEL,	/* our driver has the address, but nothing answers there */
	CHIP_SDA_LOW,		/* not a chip: the whole bus is stuck */
};

struct i2c_chip {
	const struct bus *bus;
	int address;
	enum chip_kind kind;
};

/*
 * Look for chips on the bus @only, or on every bus if that is NULL. Try @address, or all the
 * addresses of backpacks if that is UNSET. @report is called for each chip as it is found.
 * The list that is returned ends with CHIP_NONE.
 */
const struct i2c_chip *search(const struct bus *only, int address,
			      void (*report)(const struct i2c_chip *chip));
bool is_free_backpack(const struct i2c_chip *chip);
bool may_be_oled(const struct i2c_chip *chip);
void describe_chip(const struct i2c_chip *chip);

/*
 * Explain why search() has led to no panel, and exit. @only is the bus that was given to
 * search(), and @chips is the list that it returned.
 */
_Noreturn void found_nothing(const struct bus *only, const struct i2c_chip *chips);

/* gpio.c: the GPIO chips and their lines */
struct gpio_chip {
	const char *name;	/* such as gpiochip0; the number may change at any boot */
	const char *label;
	int lines;
};

struct gpio_line {
	const char *name;	/* or "" */
	bool in_use;
	const char *consumer;	/* who has it, or "" if the kernel does not say */
};

/* All chips, in order of number. The list ends with one that has no name. */
const struct gpio_chip *list_gpio_chips(void);

/* The chip with that name or label, or NULL. */
const struct gpio_chip *find_gpio_chip(const char *name);

/* The chip of a Raspberry Pi's header, or NULL on another board. */
const struct gpio_chip *header_chip(void);

/* Ask the kernel about a line. This does not request the line, or change it. */
struct gpio_line look_at_line(const struct gpio_chip *chip, int line);

/*
 * pinmux.c. Return the name of the device, such as a serial port, that the pin of this GPIO
 * line is muxed to. Return NULL if there is none, or if debugfs cannot be read;
 * can_tell_pin_users() tells those two cases apart.
 */
const char *pin_user(const struct gpio_chip *chip, int line);
bool can_tell_pin_users(void);

/* How a panel is connected. The lines of a panel on GPIO are among its settings. */
struct wiring {
	enum wiring_kind kind;
	const struct i2c_chip *backpack;	/* only for ON_BACKPACK */
};

/* running.c: the panels that the kernel has now */
enum origin {
	NO_PANEL,
	FROM_DEFINITION,	/* a line was written to the driver's new_device */
	FROM_NAME,		/* a name was written to the I2C bus's new_device */
	FROM_FIRMWARE,		/* it is in the device tree or in ACPI */
};

/**
 * struct running_panel - a panel's device in the kernel
 * @origin: what made it
 * @device: its directory in sysfs
 * @made_with: the definition or the name that made it, according to @origin
 * @settings: how it is driven
 */
struct running_panel {
	enum origin origin;
	const char *device;
	const char *made_with;
	struct settings settings;
};

struct running_panel panel_on_backpack(const struct i2c_chip *chip);

/* The panel that an overlay has put on a Raspberry Pi's header. */
struct running_panel panel_from_header_overlay(void);

/* Find a panel that new_device has made, and that shares at least one GPIO line with @s. */
struct running_panel panel_on_lines(const struct settings *s);

/* The node, such as /dev/lcd, of the sysfs directory @device, or NULL if it is not bound. */
const char *panel_node(const char *device);

/*
 * Return the sysfs directory, or the name, of the kernel's I2C client for @chip. If there is no
 * client, the directory does not exist and the name is "".
 */
const char *client_directory(const struct i2c_chip *chip);
const char *client_name(const struct i2c_chip *chip);

/* trial.c: running a panel with other settings, and going back if setup does not finish */

/*
 * Return the line to write to the driver's new_device. It is definition_of(@s), with the word
 * i2c-bus=N in front if the panel is on a backpack.
 */
const char *full_definition(const struct wiring *wiring, const struct settings *s);

/* Return true if trial_start() can replace the panel @old. If not, a change needs a reboot. */
bool can_replace(const struct wiring *wiring, const struct running_panel *old);

/*
 * Stop the panel @old, or the one that the previous call started, and start a panel with the
 * settings @s. Return its device node, or exit if the driver refuses it. Unless trial_keep() is
 * called, @old is put back when lcdctl exits.
 */
const char *trial_start(const struct wiring *wiring, const struct running_panel *old,
			const struct settings *s);
bool trial_has_started(void);
void trial_keep(void);

/* run.c. Run a program, with no shell. Returns NULL if it succeeds, or else its output. */
const char *run_program(const char *const argv[]);
#define RUN(...)	run_program((const char *const[]) { __VA_ARGS__, NULL })

/* modules.c. These exit with advice if the module cannot be loaded. */
void load_driver(void);
void load_i2c_dev(void);

/* nodes.c. Remove any plain file that has the name of a panel's device node. */
void remove_plain_files(void);

/* programs.c. Print the processes that have the node @panel open. Returns false if none has. */
bool list_programs(const char *panel);

/* absence.c. Say on standard error why there is no panel, and what to do. */
void explain_absence(void);

/* If the device tree has a panel for mainline's driver, say how to bind it, and return true. */
bool explain_mainline_node(void);

#endif
