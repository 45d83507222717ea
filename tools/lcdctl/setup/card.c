// SPDX-License-Identifier: GPL-2.0
/*
 * The test card, and the questions about it. A backpack is driven as a 40x2, which is all
 * of a chip's memory, so that any size shows its own part of a ruler. The header's panel
 * has the size that the firmware gave it.
 */

#include <fcntl.h>
#include <strings.h>
#include <unistd.h>

#include "setup.h"

#define RULER		"Hello  8  12  16  20  24  28  32  36  40"
#define DASHES		"----------------------------------------"

/* Set apart by spaces these are not UTF-8, so both dialects take them as ROM codes. */
#define ROM_SAMPLE	"\xb1 \xe0 \xef \xf2 "

static const char *const board_names[BOARDS] = {
	"the common board", "an LCM1602 board", "a mjkdz board", "Adafruit's board",
};

/* The panel that shows the card. It stays open, as the card is on a screen of its own. */
static struct lcd card;

static void put_away(void)
{
	if (card.out)
		lcd_close(&card);
	card.out = NULL;
}

/* Rows 3 and 4 go on from rows 1 and 2, as in one chip. Returns false if it does not answer. */
static bool show(const char *top, const char *bottom)
{
	fputs("\033[LI\033[L+\033[Lc\033[Lb", card.out);
	for (int row = 0; row < card.rows; row++) {
		const char *text = row % 2 ? bottom : top;
		size_t skip = row < 2 || card.cols > 20 ? 0 : card.cols;

		lcd_go(&card, row + 1, 1);
		fprintf(card.out, "%.*s", card.cols, text + strnlen(text, skip));
	}
	lcd_send(&card);
	return !fsync(card.fd);
}

static bool show_card(const struct chip *chip, const char *panel, enum board_kind board)
{
	struct settings widest = no_settings();

	take_size(&widest, "40x2");
	set_board(&widest, board);
	put_away();
	lcd_open(&card, chip ? client_try(chip, name_of(&widest)) : panel, O_WRONLY,
		 explain_absence);
	if (card.vt100)
		fputs("\033[?7066h", card.out);
	else
		lcd_check_uncovered(&card);
	if (show(RULER, DASHES))
		return true;

	printf("The driver finds a fault: %s.\n", lcd_attribute(&card, "status"));
	return false;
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
		fault = fault ?: settings_fault(&sized, !chip) ?: why_not_keepable(chip, &sized);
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
	if (!chip || has_board(given) || chip->kind == CHIP_MCP23008)
		return false;

	puts("Leave the trimmer where dark blocks just begin to show.");
	for (enum board_kind board = 0; board < BOARDS; board++) {
		if (board == first || (board == BOARD_ADAFRUIT && chip->address > 0x27))
			continue;

		set_board(s, board);
		printf("Now trying it as %s.\n", board_names[board]);
		if (show_card(chip, NULL, board) && can_read(chip, given, s))
			return true;
	}
	return false;
}

static bool find_board_and_size(const struct chip *chip, const char *panel,
				const struct settings *given, struct settings *s)
{
	if (!show_card(chip, panel, board_of(s)))
		return false;

	puts("\nThe panel should show Hello, with its backlight on if it has one.");
	if (!has_size(given) && chip)
		puts("The last number in the top row is its width. Count the rows.");
	else if (!has_size(given))
		printf("If the card fills it, it is %dx%d. If not, count its cells and rows.\n",
		       card.cols, card.rows);
	if (can_read(chip, given, s))
		return true;

	puts("Turn the contrast trimmer slowly from end to end.");
	return can_read(chip, given, s) || try_other_boards(chip, given, s);
}

/* The right half of a split row is the chip's second line, so it looks like an 8x1. */
static void find_split(const struct settings *given, struct settings *s)
{
	struct settings running = no_settings();

	if (s->value[HEIGHT] != 1 || given->value[SPLIT_ROW] != UNSET ||
	    (s->value[WIDTH] != 16 && (s->value[WIDTH] != 8 || has_size(given))))
		return;

	if (card.rows > 1)
		s->value[SPLIT_ROW] = ask_yes("Does the row end in dashes?", s->value[WIDTH] == 16);
	else if (card.cols == 16 && s->value[WIDTH] == 16 && gpio_panel(s, &running))
		s->value[SPLIT_ROW] = ask_yes("Is the row's right half blank?", false) !=
				      (running.value[SPLIT_ROW] > 0);
	if (s->value[SPLIT_ROW] > 0)
		s->value[WIDTH] = 16;
}

static void find_rom(struct settings *s)
{
	int usual = or_default(s->value[ROM], ROM_0A);

	show(ROM_SAMPLE, "");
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

bool ask_about_panel(const struct chip *chip, const char *panel, const struct settings *given,
		     struct settings *s)
{
	if (!find_board_and_size(chip, panel, given, s))
		return false;

	find_split(given, s);
	if (given->value[ROM] == UNSET)
		find_rom(s);
	put_away();
	return true;
}
