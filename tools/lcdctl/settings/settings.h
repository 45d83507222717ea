/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's settings, named as the overlays' parameters are. None of this touches the machine. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "../base.h"

#define UNSET	(-1)

enum wiring_kind {
	ON_BACKPACK,
	ON_GPIO,
};

enum parameter {
	ADDR, WIDTH, HEIGHT, ROM, SPLIT_ROW, IS_MCP23008, IS_MJKDZ, BL_ACTIVE_LOW,
	READ_BACK, OSC_HZ, SETTLE_NS,
	/* The pins come last, in the order that the module has them. */
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2,
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_BL,
	PARAMETERS
};

#define for_each_pin(pin)	for (enum parameter pin = PIN_RS; (pin) < PARAMETERS; (pin)++)

enum rom { ROM_0A, ROM_0B, ROM_0T, ROM_A02, ROMS };
enum board_kind { BOARD_COMMON, BOARD_LCM1602, BOARD_MJKDZ, BOARD_ADAFRUIT, BOARDS };

/**
 * struct settings - what is known of a panel
 * @kind: how it is wired
 * @value: each parameter, or UNSET. A pin's is its number on its chip.
 * @i2c_path: the device tree path or alias of a backpack's bus, or NULL
 * @gpiochip: the label of the chip that the GPIO lines are on, or NULL if none is known yet
 * @other_chip: for a pin that is on another chip than @gpiochip, that chip's label
 * @typed: a GPIO pin as the user typed it, until setup has looked it up on the machine
 */
struct settings {
	enum wiring_kind kind;
	int value[PARAMETERS];
	const char *i2c_path;
	const char *gpiochip;
	const char *other_chip[PARAMETERS];
	const char *typed[PARAMETERS];
};

/* parameters.c */
extern const char *const rom_names[ROMS];
const char *parameter_name(enum parameter p);
struct settings no_settings(enum wiring_kind kind);

/* Read a command line's words. If one is wrong, this explains it and exits. */
struct settings settings_from_words(enum wiring_kind kind, int n, char *const *word);

/* These put into @s what @text says. They return NULL, or a message that says what is wrong. */
const char *take_size(struct settings *s, const char *text);
const char *take_size_or_part(struct settings *s, const char *text);
const char *take_rom(struct settings *s, const char *text);

/*
 * Put in @s the overlay parameters in @text, which has commas between them. Every valid one is
 * taken. Returns NULL, or a message about the first one that is wrong.
 */
const char *take_parameters(struct settings *s, const char *text);

/* The overlay's parameters for @s, each after a comma. */
const char *parameter_list(const struct settings *s);

/* The arguments of lcdctl setup that give @s, each after a blank, and quoted for a shell. */
const char *setup_arguments(const struct settings *s);

/* settings.c */
/* Each returns true if @s sets at least one of the parameters of that kind. */
bool has_size(const struct settings *s);
bool has_board(const struct settings *s);
bool has_pins(const struct settings *s);
enum board_kind board_of(const struct settings *s);
void set_board(struct settings *s, enum board_kind board);
void forget_pins(struct settings *s);

/* The settings that result when the user gives @given for a panel that has @old. */
struct settings settings_merge(const struct settings *old, const struct settings *given);

/* The number of the line that @pin is on, which may be a default. UNSET if it is not wired. */
int pin_of(const struct settings *s, enum parameter pin);

/* The label of the GPIO chip that @pin is on. */
const char *chip_of(const struct settings *s, enum parameter pin);

/* Return true if @pin must be wired. DB0 to DB3 must be only if @s names one of them. */
bool needs_pin(const struct settings *s, enum parameter pin);

/* The first pin of @s that is on that line of that GPIO chip, or UNSET. */
int pin_on_line(const struct settings *s, const char *chip, int line);

/* Whether two panels on GPIO lines have any line in common, and whether they are wired alike. */
bool share_a_line(const struct settings *a, const struct settings *b);
bool have_same_lines(const struct settings *a, const struct settings *b);

/* faults.c. Why the driver would refuse @s, or NULL. */
const char *settings_fault(const struct settings *s);

/* header.c: a Raspberry Pi's 40-pin header */
#define HEADER_LINES	28
#define HEADER_LABEL	"pinctrl-bcm2835"	/* on a Pi 1 to 3; later models have other labels */

bool is_header_label(const char *label);
bool all_on_header(const struct settings *s);

/* Convert between a GPIO's number and its pin's. Each returns UNSET if there is none. */
int header_pin_of_gpio(int gpio);
int gpio_of_header_pin(int pin);

/*
 * definition.c. A definition is the line that makes a panel when it is written to the driver's
 * new_device. A backpack's also needs the word i2c-bus=N, which these functions leave out.
 */
const char *definition_of(const struct settings *s);
struct settings settings_from_definition(const char *definition);

/* Whether @a and @b make the same panel, however they are spelt. */
bool settings_agree(const struct settings *a, const struct settings *b);

/* names.c. Read a name that the I2C bus's own new_device takes, such as st7066u-lcm-20x4. */
struct settings settings_from_name(const char *name);

#endif
