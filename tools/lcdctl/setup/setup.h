/* SPDX-License-Identifier: GPL-2.0 */
/* The commands setup and detect. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../boot/boot.h"

void cmd_setup(struct lcd *lcd, const struct args *args);
void cmd_detect(struct lcd *lcd, const struct args *args);

/**
 * struct setup - the panel that is being set up
 * @given: what the command line says about it
 * @wiring: how it is connected
 * @kept: the lines in the boot files that are for it already
 * @running: the panel as it was running when setup began, if it was
 * @settings: what is known so far: the old settings, then @given, then the user's answers
 */
struct setup {
	struct settings given;
	struct wiring wiring;
	struct kept kept;
	struct running_panel running;
	struct settings settings;
};

/* The line that keeps the panel now, or NULL. The user's own line comes first. */
static inline const struct mention *kept_line(const struct kept *kept)
{
	if (kept->theirs.number)
		return &kept->theirs;
	return kept->ours.number ? &kept->ours : NULL;
}

/*
 * choose-backpack.c and choose-lines.c. These find out which panel the user means, and fill in
 * @setup from its @given. They write to no chip and drive no line. @bus may be UNSET.
 */
void choose_backpack(struct setup *setup, int bus);
void choose_lines(struct setup *setup);

/* line-names.c: GPIO chips and lines, as the user types them and as setup prints them */
struct line_place {
	const struct gpio_chip *chip;
	int number;
};

/*
 * Parse @text as a GPIO chip or line. These return NULL, or a message that says what is wrong.
 * A plain number is a line of the chip @usual, which is NULL if there is no default chip. @pin
 * is used only in the message.
 */
const char *take_chip(const char *text, const struct gpio_chip **chip);
const char *take_line(enum parameter pin, const char *text, const struct gpio_chip *usual,
		      struct line_place *line);

/* The machine's chips, one to a line, each line after a newline. */
const char *gpio_chip_list(void);

/* The line that @pin of @s is on. Exits if its chip has gone. The number is UNSET if unwired. */
struct line_place line_of(const struct settings *s, enum parameter pin);

/* "GPIO20 (pin 38)" on a Pi's header; elsewhere the chip's label, the number and any name. */
const char *line_title(struct line_place line);

/* What the module's datasheet calls @pin, such as "DB4". */
const char *signal_name(enum parameter pin);

/* agree.c */

/* A message that names who is using @line, or NULL if nobody is. */
const char *why_line_is_busy(struct line_place line);

/*
 * Check that the GPIO lines are free, print the wiring, and exit unless the user agrees to it.
 * None of this is done if the running panel has the same lines, unless read_back is new.
 */
void agree_on_lines(const struct setup *setup);

/* start.c */

/* Start the panel with @s, and return its node. Asks first if programs are using it. */
const char *start_panel(const struct setup *setup, const struct settings *s);

/* Wait until the panel is drawn. If the driver finds a fault, print it and return false. */
bool check_drawn(struct lcd *lcd);

/* card.c: the test card */

/* Start the panel with @s, and show the card. Returns false if the driver finds a fault. */
bool show_card(const struct setup *setup, const struct settings *s);
void show_rom_sample(void);
void close_card(void);

/*
 * questions.c. Show the test card, and complete @setup->settings from what the user sees. If no
 * settings make the card readable, exit with advice.
 */
void ask_about_panel(struct setup *setup);

/*
 * attempts.c. Put in @s the next settings to try for a panel that cannot be read, and return
 * words that describe them, or NULL if there are no more. @position starts at 0.
 */
const char *next_attempt(const struct setup *setup, size_t *position, struct settings *s);

/* wiring.c, for a panel on GPIO lines */
void print_wiring(const struct settings *s);

/* Ask what the panel shows, and name the wires that can cause it. */
void help_with_wiring(const struct settings *s);

/* welcome.c. Add the user to the group lcd. */
void join_group(void);

/* Name a command to try on the node @panel, which may be NULL if there is none yet. */
void welcome(const char *panel, bool needs_reboot);

/* undo.c */
void undo_all(void);

/* ask.c. @asking is false if --yes was given. can_ask() also requires a terminal. */
extern bool asking;
bool can_ask(void);

/*
 * Print @question and return the user's answer. If there is no terminal, exit with a message
 * that tells the user to put @instead on the command line.
 */
const char *ask(const char *question, const char *instead);

/* Ask a yes-or-no question whose default is @usual. With --yes, return true without asking. */
bool ask_yes(const char *question, bool usual);
bool is_yes(const char *answer);
bool is_no(const char *answer);

/* Tell the user why an answer is refused, before the question is asked again. */
void refuse_answer(const char *fault);

/* From now on, Ctrl-C takes effect only at a question, so that no change is left half made. */
void hold_signals(void);

#endif
