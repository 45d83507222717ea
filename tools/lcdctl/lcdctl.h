/* SPDX-License-Identifier: GPL-2.0 */
/* What every command uses: the parsed command line, and an open panel. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include "base.h"
#include "text/align.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define DETECT_ADVICE	"Check the backpack's wires, and run 'sudo lcdctl detect' to find its address."
#define VT100_ADVICE	"Run 'echo vt100 | sudo tee %s/dialect'."

/* The command line. A number that was not given is -1. Rows and columns count from 1. */
struct args {
	const char *device;
	int row, col, width, height;
	int interval, count;
	int for_ms;
	int bus;
	enum align align;
	const char *encoding;
	const char *label;
	bool escapes, reset, wrap, page, follow, scroll, keep_cursor;
	bool gpio, yes, undo;
	bool help, version;
	int n;
	char **word;
};

/* An open panel. What is printed to @out is sent in one write, so it is applied whole. */
struct lcd {
	const char *path;
	void (*explain_absence)(void);
	int fd;
	int cols, rows;
	bool vt100;
	bool away;	/* lcd_sync_or_warn() has reported that the panel does not answer */
	char sysfs[48];
	FILE *out;
	char *pending;
	size_t len;
};

/* system.c */
double now_us(void);
void nap(int ms);
bool write_attribute(const char *path, const char *text);

/*
 * Return the first line of the file whose path @format gives, or "" if it cannot be read. The
 * line is in a static buffer, which the next call overwrites.
 */
const char *read_line(const char *format, ...) __attribute__((__format__(printf, 1, 2)));

/*
 * words.c. The parse functions exit if @text is not valid, with a message that calls it @what.
 * A decimal may have a point or a comma, and may be followed by @unit.
 */
int parse_number(const char *what, const char *text, int low, int high);
double parse_decimal(const char *what, const char *text, const char *unit, double high);
bool is_option(const char *word);

/* Returns what follows the decimal and its blanks, or NULL if @text does not start with one. */
const char *scan_decimal(const char *text, double *value);

/*
 * Return the index of @text in @choices, such as "left|center,centre|right". A '|' separates
 * the choices, and a comma separates the spellings of one choice.
 */
int parse_choice(const char *what, const char *text, const char *choices);

/* device.c. lcd_send() does not wait for the panel; lcd_sync() does. */
void lcd_open(struct lcd *lcd, const char *path, int flags, void (*explain_absence)(void));
void lcd_send(struct lcd *lcd);
void lcd_sync(struct lcd *lcd);
void lcd_close(struct lcd *lcd);
void lcd_define(struct lcd *lcd, int slot, const unsigned char rows[8]);
const char *lcd_screen(struct lcd *lcd);

/* Like lcd_sync(), but a panel that does not answer gets one warning, and lcdctl goes on. */
void lcd_sync_or_warn(struct lcd *lcd);

/* Return the path of the tty that belongs to the device node @panel. */
const char *tty_of(const char *panel);

/* Return false if the driver says that no backlight is wired. An older driver does not say. */
bool lcd_may_have_light(struct lcd *lcd);

/*
 * Move the cursor. If @row is -1, the cursor stays in its row. If @col is -1, it goes to column
 * 1. If both are -1, it does not move.
 */
void lcd_go(struct lcd *lcd, int row, int col);

/*
 * Read one of the panel's sysfs attributes. The result is "" if there is no such attribute, and
 * lasts until the next call of this function or of read_line().
 */
const char *lcd_attribute(struct lcd *lcd, const char *name);
void lcd_set_attribute(struct lcd *lcd, const char *name, int value);

/* Return advice on the fault that the attribute "status" reports, or NULL if there is none. */
const char *lcd_advice(struct lcd *lcd);

/* Return true if the driver's attribute "obstacles" names @obstacle. */
bool lcd_has(struct lcd *lcd, const char *obstacle);

/* Exit if another program's own screen is on top. */
void lcd_check_uncovered(struct lcd *lcd);

#endif
