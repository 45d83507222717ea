// SPDX-License-Identifier: GPL-2.0
/* lcdctl, which drives and tests a panel of the st7066u driver: the command line. */

#include <ctype.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <strings.h>

#include "draw/draw.h"
#include "inspect/inspect.h"
#include "setup/setup.h"

#define MANY		INT_MAX
#define NO_PANEL	(-1)

/* The options of every command that has a PLACE. */
#define DRAWING		"rcwktE"

#define SHORT_OPTIONS	"+d:r:c:w:H:a:kt:eE:l:i:n:RWpfsgb:yuhV"

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{ "height", required_argument, NULL, 'H' },
	{ "align", required_argument, NULL, 'a' },
	{ "keep-cursor", no_argument, NULL, 'k' },
	{ "for", required_argument, NULL, 't' },
	{ "escapes", no_argument, NULL, 'e' },
	{ "encoding", required_argument, NULL, 'E' },
	{ "label", required_argument, NULL, 'l' },
	{ "interval", required_argument, NULL, 'i' },
	{ "count", required_argument, NULL, 'n' },
	{ "reset", no_argument, NULL, 'R' },
	{ "wrap", no_argument, NULL, 'W' },
	{ "page", no_argument, NULL, 'p' },
	{ "follow", no_argument, NULL, 'f' },
	{ "scroll", no_argument, NULL, 's' },
	{ "gpio", no_argument, NULL, 'g' },
	{ "bus", required_argument, NULL, 'b' },
	{ "yes", no_argument, NULL, 'y' },
	{ "undo", no_argument, NULL, 'u' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	/* Scripts may have cut --help and --width this short. */
	{ "h", no_argument, NULL, 'h' },
	{ "he", no_argument, NULL, 'h' },
	{ "w", required_argument, NULL, 'w' },
	{ }
};

static const struct command {
	const char *name;
	void (*run)(struct lcd *lcd, const struct args *args);
	int mode;
	const char *options;
	int min_words, max_words;
	const char *usage;
	const char *purpose;
	const char *example;
} commands[] = {
	{ "print", cmd_print, O_WRONLY, DRAWING "ae", 0, MANY,
	  "[PLACE] [-a left|center|right] [-e] [TEXT]...",
	  "Print a line, as echo does; with -r, replace that row; with -c, only those cells",
	  "print --row 2 --align right 21°C" },
	{ "show", cmd_show, O_WRONLY, DRAWING "aWpfsin", 0, 1,
	  "[PLACE] [-a SIDE] [--wrap] [--page | [--follow] [--scroll]] [-i MS] [-n TIMES] [FILE]",
	  "Replace the screen by a text: its start, each page in turn, or each new version",
	  "show --follow --scroll /run/now-playing" },
	{ "clear", cmd_clear, O_WRONLY, "R", 0, 0, "[-R]",
	  "Clear the screen; with -R, also reset the modes and forget the glyphs", "clear" },
	{ "backlight", cmd_backlight, O_WRONLY, "t", 1, 1, "[--for SECONDS] on|off|flash|PERCENT",
	  "Switch, flash or dim the backlight", "backlight on --for 30" },
	{ "cursor", cmd_cursor, O_WRONLY, "rc", 0, 1,
	  "[-r ROW] [-c COLUMN] [off|on|underline|block]",
	  "Move, show or hide the cursor", "cursor --row 1 --column 5 block" },
	{ "glyph", cmd_glyph, O_WRONLY, "rckE", 1, MANY,
	  "[-r ROW] [-c COLUMN] [-k] SLOT [FILE | NUMBERS]",
	  "Define glyph 0-7 from 8 lines of 5 '#' or '.', or 8 numbers; -r or -c shows it",
	  "glyph --row 1 --column 1 0 heart.txt" },
	{ "bar", cmd_bar, O_WRONLY, DRAWING "l", 0, 1, "[PLACE] [-l LABEL] [PERCENT]",
	  "Draw a bar", "bar --for 2 --label 'Volume ' 42" },
	{ "big", cmd_big, O_WRONLY, DRAWING "Ha", 0, MANY,
	  "[PLACE] [-H 2|4] [-a left|center|right] [TEXT]...",
	  "Draw large digits, and the rest of the text small", "big 21.5°C" },
	{ "scroll", cmd_scroll, O_WRONLY, DRAWING "inf", 0, MANY,
	  "[PLACE] [-i MS] [-n TIMES] TEXT... | --follow",
	  "Run text through a row, once or -n times (0: for ever); or each line of input",
	  "scroll 'A line too long for the panel'" },
	{ "dump", cmd_dump, O_RDONLY, "", 0, 0, "", "Print the screen", "dump" },
	{ "watch", cmd_watch, O_RDONLY, "n", 0, 0, "[-n SCREENS]",
	  "Print the screen each time that it changes", "watch -n 1" },
	{ "info", cmd_info, O_RDONLY, "", 0, 0, "", "Print the panel's size, settings and health",
	  "info" },
	{ "selftest", cmd_selftest, O_RDWR, "i", 0, 0, "[-i MS]",
	  "Try every cell, glyph and mode, saying what you should see", "selftest" },
	{ "rom", cmd_rom, O_WRONLY, "", 0, 0, "",
	  "Show a page that tells which character ROM the panel has", "rom" },
	{ "setup", cmd_setup, NO_PANEL, "gbyu", 0, MANY,
	  "[--gpio] [--bus N] [--yes] [SIZE] [PARAMETER[=VALUE]]... | --undo",
	  "Find a panel, and set it up for now and for every boot", "setup 20x4" },
	{ "detect", cmd_detect, NO_PANEL, "", 0, 0, "",
	  "Look for I2C backpacks, and say how to set each up", "detect" },
	{ "bench", cmd_bench, O_WRONLY, "n", 0, 0, "[-n FRAMES]", "Measure this panel", "bench" },
};

static void help_on(const struct command *c)
{
	printf("  %s %s\n      %s\n      $ lcdctl %s\n", c->name, c->usage, c->purpose, c->example);
}

static void help(const struct command *only)
{
	puts("Usage: lcdctl [-d DEVICE] COMMAND [OPTION]... [ARGUMENT]...\n"
	     "Drive and test a character LCD; DEVICE is /dev/lcd unless given.\n");
	for (size_t i = 0; i < COUNT(commands); i++)
		if (!only || only == &commands[i])
			help_on(&commands[i]);

	if (!only || strchr(only->options, 'w'))
		puts("\nPLACE is [-r ROW] [-c COLUMN] [-w WIDTH]; rows and columns count from 1.\n"
		     "A command that has one reads standard input if given no text, and takes:\n"
		     "  -k           to leave the cursor and modes to other programs\n"
		     "  -t SECONDS   to show on top for that long, and then give the panel back\n"
		     "  -E ENCODING  for text that is not UTF-8");

	fputs("\nLong options:", stdout);
	for (int i = 0; strlen(options[i].name) > 1; i++)
		printf("%s-%c --%s", i % 5 ? ", " : "\n  ", options[i].val, options[i].name);
	puts("\n\nExit status: 0 done, 1 panel fault, 2 bad usage, 3 no device, 4 no permission,\n"
	     "5 bad input.");
}

static void take_option(struct args *args, int option)
{
	switch (option) {
	case 'd':
		args->device = optarg;
		break;
	case 'r':
		args->row = parse_number("the row", optarg, 0, 9999);
		break;
	case 'c':
		args->col = parse_number("the column", optarg, 0, 9999);
		break;
	case 'w':
		args->width = parse_number("the width", optarg, 1, MAX_COLS);
		break;
	case 'H':
		args->height = 2 + 2 * parse_choice("the height", optarg, "2|4");
		break;
	case 'i':
		args->interval = parse_number("the interval", optarg, 0, 3600000);
		break;
	case 'n':
		args->count = parse_number("the count", optarg, 0, 1000000);
		break;
	case 'a':
		args->align = ALIGN_LEFT +
			      parse_choice("the side", optarg, "left|center,centre|right");
		break;
	case 'E':
		args->encoding = optarg;
		break;
	case 'l':
		args->label = optarg;
		break;
	case 't':
		args->for_ms = (int)(parse_decimal("the seconds", optarg, "s", 86400) * 1000) ?: 1;
		break;
	case 'b':
		args->bus = parse_number("the bus", optarg, 0, 9999);
		break;
	case 'V':
		puts("lcdctl " VERSION);
		exit(STATUS_OK);
	case '?':
		errx(STATUS_USAGE, "see 'lcdctl --help'; put -- before text such as -x");
	}
}

static void take_switches(struct args *args, const bool given[128])
{
	args->keep_cursor = given['k'];
	args->escapes = given['e'];
	args->reset = given['R'];
	args->wrap = given['W'];
	args->page = given['p'];
	args->follow = given['f'];
	args->scroll = given['s'];
	args->gpio = given['g'];
	args->yes = given['y'];
	args->undo = given['u'];
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < COUNT(commands); i++)
		if (!strcasecmp(commands[i].name, name))
			return &commands[i];
	errx(STATUS_USAGE, "no command '%s'; see 'lcdctl --help'", name);
}

/* Take the options, and gather the other words: those such as -5 or --:-- too. */
static void read_words(int argc, char **argv, struct args *args, bool given[128])
{
	bool only_words = false;

	args->word = must_have(calloc(argc, sizeof(*args->word)));
	while (optind < argc) {
		char *word = argv[optind];
		int option;

		if (!only_words && !strcmp(word, "--")) {
			only_words = true;
			optind++;
		} else if (only_words || !is_option(word)) {
			args->word[args->n++] = argv[optind++];
		} else {
			for (char *c = word; word[1] == '-' && *c && *c != '='; c++)
				*c = (char)tolower((unsigned char)*c);
			option = getopt_long(argc, argv, SHORT_OPTIONS, options, NULL);
			take_option(args, option);
			given[option] = true;
		}
	}
}

static const char *take_word(struct args *args)
{
	const char *word = args->word[0];

	memmove(args->word, args->word + 1, --args->n * sizeof(*args->word));
	return word;
}

static const struct command *parse(int argc, char **argv, struct args *args)
{
	const struct command *command = NULL;
	bool given[128] = { };

	read_words(argc, argv, args, given);
	take_switches(args, given);
	if (args->n && !strcasecmp(args->word[0], "help"))
		given['h'] = take_word(args);
	if (args->n)
		command = find_command(take_word(args));
	if (given['h']) {
		help(command);
		exit(STATUS_OK);
	}
	if (!command)
		errx(STATUS_USAGE, "give a command; see 'lcdctl --help'");

	for (const struct option *o = options; o->name; o++)
		if (given[o->val] && o->val != 'd' && !strchr(command->options, o->val))
			errx(STATUS_USAGE, "%s does not take --%s", command->name, o->name);

	if (args->n < command->min_words || args->n > command->max_words)
		errx(STATUS_USAGE, "usage: lcdctl %s %s", command->name, command->usage);
	return command;
}

static void check_on_panel(const char *what, int value, int limit)
{
	if (!value || value > limit)
		errx(STATUS_USAGE, "%s %d is off the panel: give 1 to %d", what, value, limit);
}

static void run_on_panel(const struct command *command, const struct args *args)
{
	struct lcd lcd;

	lcd_open(&lcd, args->device, command->mode, explain_absence);
	check_on_panel("row", args->row, lcd.rows);
	check_on_panel("column", args->col, lcd.cols);
	command->run(&lcd, args);
	lcd_close(&lcd);
}

int main(int argc, char **argv)
{
	struct args args = { "/dev/lcd", -1, -1, -1, -1, -1, -1, -1, -1 };
	const struct command *command = parse(argc, argv, &args);

	/* The panel speaks UTF-8, whatever the user's locale is. */
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		setlocale(LC_CTYPE, "");

	if (command->mode == NO_PANEL)
		command->run(NULL, &args);
	else
		run_on_panel(command, &args);
	free(args.word);

	if (fflush(stdout))
		err(STATUS_FAULT, "standard output");
	return STATUS_OK;
}
