/* SPDX-License-Identifier: GPL-2.0 */
/* A throw-away system for one test, and a user at its terminal. */
#ifndef MACHINE_H
#define MACHINE_H

#include "harness.h"

#define CONFIG		"/boot/firmware/config.txt"
#define RULES		"/etc/udev/rules.d/61-lcd-setup.rules"
#define STOCK_CONFIG	"# Stock\n#dtparam=i2c_arm=on\ndtoverlay=vc4-kms-v3d\n[cm4]\notg_mode=1\n"

/* Each has its own /etc and /boot, with a user "pat" and a group lcd. */
void be_pc(void);
void be_orange_pi(void);

/* This one's boot partition is FAT, and its first bus has a monitor on it. */
void be_pi(void);

/* From now on the real udev runs, with the rules in /etc alone. */
void start_udev(void);

/* A bus with a backpack that no driver has. */
#define plug(...)	start(.link = LINK_I2C, .bare = true, __VA_ARGS__)

/* Take the bus away, with all that the kernel knew of it, and bring it back. */
void bus_off(void);
void bus_on(void);
void replug(void);

void save(const char *path, const char *text);

/* The whole of a file, until the next call. */
const char *contents(const char *path);

/* Put a shell script of that name first on the PATH. */
void stand_in(const char *name, const char *script);

/* Run lcdctl with no terminal; it must end with that status, and have said that. */
void check_lcdctl(const char *words, int status, const char *said);
#define LCDCTL(words, status, said)	AT(check_lcdctl(words, status, said))

/* Run it on a terminal. @output has what it said since the last answer. */
void converse(const char *words);
void await(const char *prompt);
void type(const char *keys);
int last_words(void);

#define ASKED(prompt)		AT(await(prompt))
#define ANSWER(prompt, line)	(ASKED(prompt), type(line "\n"))

#endif
