// SPDX-License-Identifier: GPL-2.0
/*
 * The test card, and the questions about it. The panel is driven as a 40x2, which
 * is all of a chip's memory, so that any size shows its own part of a ruler.
 */

#include <fcntl.h>
#include <strings.h>

#include "setup.h"

#define RULER		"Hello  8  12  16  20  24  28  32  36  40"
#define DASHES		"----------------------------------------"

/* Set apart by spaces these are not UTF-8, so both dialects take them as ROM codes. */
#define ROM_SAMPLE	"\xb1 \xe0 \xef \xf2 "

static const char *const board_names[BOARDS] = {
	"the common board", "an LCM1602 board", "a mjkdz board", "Adafruit's board",
};

static void show(const char *panel, const char *top, const char *bottom)
{
	struct lcd lcd;

	lcd_open(&lcd, panel, O_WRONLY, explain_absence);
	fprintf(lcd.out, "\f%s", top);
	lcd_go(&lcd, 2, 1);
	fputs(bottom, lcd.out);
	lcd_sync(&lcd);
	lcd_close(&lcd);
}

static void show_card(const struct chip *chip, enum board_kind board)
{
	struct settings card = no_settings();

	take_size(&card, "40x2");
	set_board(&card, board);
	show(client_try(chip, name_of(&card)), RULER, DASHES);
}

/* The size is the answer for yes, so that one question does for both. */
static bool can_read(const struct chip *chip, const struct settings *given, struct settings *s)
{
	if (has_size(given))
		return ask_yes("Can you read it?", false);

	for (;;) {
		const char *answer = ask("Type its size, such as 16x2, or n if you cannot read it:",
					 "--yes and a size");
		struct settings size = no_settings(), sized;
		const char *fault;

		if (is_no(answer))
			return false;

		fault = take_size(&size, answer);
		sized = settings_over(s, &size);
		fault = fault ?: settings_fault(&sized, false) ?: why_not_keepable(chip, &sized);
		if (!fault) {
			*s = sized;
			return true;
		}
		printf("That will not do: %s.\n", fault);
	}
}

static bool try_other_boards(const struct chip *chip, const struct settings *given,
			     struct settings *s)
{
	enum board_kind first = board_of(s);

	/* After a crash an MCP23008 reads like a PCF8574; never the other way round. */
	if (has_board(given) || chip->kind == CHIP_MCP23008)
		return false;

	puts("Leave the trimmer where dark blocks just begin to show.");
	for (enum board_kind board = 0; board < BOARDS; board++) {
		if (board == first || (board == BOARD_ADAFRUIT && chip->address > 0x27))
			continue;

		set_board(s, board);
		show_card(chip, board);
		printf("Now trying it as %s.\n", board_names[board]);
		if (can_read(chip, given, s))
			return true;
	}
	return false;
}

static void find_board_and_size(const struct chip *chip, const struct settings *given,
				struct settings *s)
{
	show_card(chip, board_of(s));
	puts("\nThe panel should show Hello, with its backlight on if it has one.");
	if (!has_size(given))
		puts("The last number in the top row is its width. Count the rows.");
	if (can_read(chip, given, s))
		return;

	puts("Turn the contrast trimmer on the backpack slowly from end to end.");
	if (!can_read(chip, given, s) && !try_other_boards(chip, given, s))
		errx(STATUS_FAULT, "the panel cannot be read, so nothing was changed.\n"
		     "Check that it has 5 V, the backpack's solder joints, and its light's jumper.");
}

static void find_rom(const struct chip *chip, struct settings *s)
{
	int usual = or_default(s->value[ROM], ROM_0A);

	show(client_panel(chip), ROM_SAMPLE, "");
	puts("\nIt now shows four characters, which tell its ROM:\n"
	     "  1  ｱ α ö θ   0a, English and Japanese, as most are\n"
	     "  2  ¨ β σ χ   0b, European\n"
	     "  3  Я Д ○ ½   0t, English and Cyrillic\n"
	     "  4  ± à ï ò   a02, Hitachi's European");

	for (;;) {
		const char *answer = ask(format("Which are they? [%d]", usual + 1), "--yes");

		for (int rom = 0; rom < ROMS; rom++) {
			if (!strcmp(answer, format("%d", rom + 1)) ||
			    !strcasecmp(answer, rom_names[rom]) || (!*answer && rom == usual)) {
				s->value[ROM] = rom;
				return;
			}
		}
	}
}

void ask_about_panel(const struct chip *chip, const struct settings *given, struct settings *s)
{
	find_board_and_size(chip, given, s);

	/* The right half of a split row is the chip's second line, so it looks like an 8x1. */
	if (s->value[HEIGHT] == 1 && given->value[SPLIT_ROW] == UNSET &&
	    (s->value[WIDTH] == 16 || (s->value[WIDTH] == 8 && !has_size(given)))) {
		s->value[SPLIT_ROW] = ask_yes("Does the row end in dashes?", s->value[WIDTH] == 16);
		if (s->value[SPLIT_ROW])
			s->value[WIDTH] = 16;
	}

	if (given->value[ROM] == UNSET)
		find_rom(chip, s);
}
