/* SPDX-License-Identifier: GPL-2.0 */
/* The commands setup and detect, and their questions. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../boot/boot.h"

void cmd_setup(struct lcd *lcd, const struct args *args);
void cmd_detect(struct lcd *lcd, const struct args *args);

/* backpack.c, header.c, undo.c */
void set_up_backpack(const struct settings *given, int bus);
void set_up_header(const struct settings *given);
void undo_all(void);

/* choose-chip.c. The chip that the user means, on bus @number unless that is UNSET. */
const struct chip *find_chip(const struct settings *given, int number);

/*
 * card.c. Fill in what was not @given, by what the user sees on @chip's panel or, with no
 * @chip, on @panel. Returns false if they cannot read it.
 */
bool ask_about_panel(const struct chip *chip, const char *panel, const struct settings *given,
		     struct settings *s);

/* wiring.c. The help asks what the user sees. */
void print_wiring(const struct settings *s);
void help_with_wiring(const struct settings *s);

/* welcome.c. Give the user the group lcd, and name a command to try on @panel. */
void join_group(void);
void welcome(const char *panel, bool after_reboot);

/* ask.c. With --yes, @asking is false. With no terminal, a question stops and names @instead. */
extern bool asking;
bool can_ask(void);
const char *ask(const char *question, const char *instead);
bool ask_yes(const char *question, bool usual);
bool is_yes(const char *answer);
bool is_no(const char *answer);

/* From now on Ctrl-C acts only at a question, so that no change is left half made. */
void hold_signals(void);

#endif
