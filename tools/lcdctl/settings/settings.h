/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's settings, in the overlays' vocabulary. None of this touches the machine. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "../base.h"

#define UNSET	(-1)

enum parameter {
	ADDR, WIDTH, HEIGHT, ROM, SPLIT_ROW, IS_MCP23008, IS_MJKDZ, BL_ACTIVE_LOW,
	/* From here on, only a device tree can hold them. */
	READ_BACK, OSC_HZ,
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2,
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_BL,
	PARAMETERS
};

enum rom { ROM_0A, ROM_0B, ROM_0T, ROM_A02, ROMS };
enum board_kind { BOARD_COMMON, BOARD_LCM1602, BOARD_MJKDZ, BOARD_ADAFRUIT, BOARDS };

struct settings {
	int value[PARAMETERS];
	const char *i2c_path;
};

/* parameters.c */
extern const char *const rom_names[ROMS];
const char *parameter_name(enum parameter p);
struct settings no_settings(void);

/* A command line's words. One that is wrong is explained, and lcdctl exits. */
struct settings settings_from_words(int n, char *const *word, bool on_header);

/* These return NULL, or what is wrong. Of a list with commas, all that is right is taken. */
const char *take_size(struct settings *s, const char *text);
const char *take_parameters(struct settings *s, const char *list);

/* What @s has beyond the overlays' defaults, each parameter after a comma. */
const char *parameter_list(const struct settings *s);

/* settings.c */
bool has_size(const struct settings *s);
bool has_board(const struct settings *s);
enum board_kind board_of(const struct settings *s);
void set_board(struct settings *s, enum board_kind board);
struct settings settings_over(const struct settings *under, const struct settings *given);
bool settings_agree(const struct settings *a, const struct settings *b);

/* The GPIO, or the expander's pin, that a signal is on; UNSET if it has none. */
int pin_of(const struct settings *s, enum parameter signal, bool on_header);

/* Why the driver would refuse @s, or NULL. */
const char *settings_fault(const struct settings *s, bool on_header);

/* names.c: the driver's names for new_device. If @s has none, this gives what is in the way. */
const char *nameless_part(const struct settings *s);
const char *name_of(const struct settings *s);
struct settings settings_from_name(const char *name);

#endif
