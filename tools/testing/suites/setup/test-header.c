// SPDX-License-Identifier: GPL-2.0
/* The second run of setup --gpio, on a terminal, with the panel running on GPIO lines. */

#include "machine.h"

#define SIZE	"or n if you cannot read it:"

/* The simulator's lines stand for the header's GPIOs of the same numbers. */
#define PINS	"pin_rs=8,pin_rw=9,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=12"

static void first_run(const char *words)
{
	be_pi();
	CHECK_EQ(sh("exec lcdctl setup --gpio --yes %s " PINS, words), 0);
	CHECK_HAS(output, "test card");
}

TEST(sound_panel_shows_the_card_and_gets_its_rom_at_once)
{
	int alert;

	first_run("20x4");
	start(20, 4, .rom = "0t", .lcd = "/delete-property/ sitronix,character-rom;");
	put("beneath\033[Ld");
	alert = open_lcd(O_WRONLY);
	emit(alert, "\033[?7066hforgotten");

	converse("setup --gpio");
	ASKED(SIZE);
	SEE("Hello  8  12  16  20\n--------------------\n"
	    "  24  28  32  36  40\n--------------------");
	type("2004A\n");
	ASKED("Which are they?");
	SEE("Я Д ○ ½");
	type("3\n");
	CHECK_EQ(last_words(), 0);
	CHECK_HAS(output, "The panel is /dev/lcd, now and after every boot");
	CHECK_HAS(output, "a program's screen is on top");
	CHECK_HAS(contents(CONFIG), "display_width=20,display_height=4,rom=0t,");
	CHECK_EQ(counter("rw_rises"), 0);

	close(alert);
	put("\033[LD Жук");
	SEE("beneath Жук");
	CHECK_EQ(look()->cell[0][8].code, 0xa3);
}

TEST(wrong_size_or_other_pins_wait_for_a_reboot)
{
	first_run("16x2");
	start(20, 4, .lcd = "display-width-chars = <16>; display-height-chars = <2>;");
	converse("setup --gpio rom=0a");
	ASKED("If the card fills it, it is 16x2");
	SEE("Hello  8  12  16\n----------------");
	type("20x4\n");
	CHECK_EQ(last_words(), 0);
	CHECK_HAS(output, "Reboot");
	CHECK_HAS(contents(CONFIG), "display_width=20,display_height=4");

	zero_counters();
	converse("setup --gpio pin_rs=17");
	ANSWER("Drive those pins", "y");
	CHECK_EQ(last_words(), 0);
	CHECK_HAS(output, "test card");
	CHECK_EQ(counter("pulses"), 0);
}

TEST(split_row_on_the_header_is_found)
{
	first_run("16x1");
	start(16, 1, .split = true, .lcd = "/delete-property/ sitronix,split-row;");
	for (int run = 0; run < 2; run++) {
		converse("setup --gpio 16x1 rom=0a");
		ASKED("Can you read it?");
		SEE("Hello  8");
		type("y\n");
		ANSWER("right half blank?", "y");
		CHECK_EQ(last_words(), 0);
		CHECK_HAS(output, "Reboot");
		CHECK_HAS(contents(CONFIG), "split_row");
	}
}

TEST(card_reaches_a_second_controller)
{
	first_run("40x4 pin_en2=11");
	start(40, 4);
	converse("setup --gpio");
	ASKED(SIZE);
	SEE_IN(2, "Hello  8  12  16  20  24  28  32  36  40");
}

/* What a user would make of the glass. */
static const char *symptom(void)
{
	if (strspn(glass_text(look(), 0), " ") < lcd->board.cols)
		return "garbage\n";
	return "1\n";
}

TEST(bad_data_line_is_among_the_wires_named)
{
	static const char *const wires[] = {
		"GPIO4  (pin  7)    11  DB4", "GPIO5  (pin 29)    12  DB5",
		"GPIO6  (pin 31)    13  DB6", "GPIO7  (pin 26)    14  DB7",
	};
	char before[1024];

	first_run("16x2");
	snprintf(before, sizeof(before), "%.1000s", contents(CONFIG));
	start();
	forgive_breaches();
	for (int line = 4; line < 8; line++) {
		context("DB%d", line);
		fault("mend");
		fault("stuck-low %d", line);
		converse("setup --gpio");
		ASKED(SIZE);
		CHECK(!strstr(glass_text(look(), 0), "Hello  8"));
		type("n\n");
		ANSWER("contrast", "n");
		ANSWER("[1, 2 or 3]", "what?");
		ASKED("[1, 2 or 3]");
		type(symptom());
		CHECK_EQ(last_words(), 1);
		CHECK_HAS(output, wires[line - 4]);
	}
	CHECK_TEXT(contents(CONFIG), before);
	CHECK_EQ(counter("rw_rises"), 0);
}

TEST(each_symptom_leads_with_its_own_wires)
{
	static const char *const cases[][2] = {
		{ "1\n", "Module\r\n    ground (pin  6)     1  VSS\r\n    +5 V   (pin  2)" },
		{ "2\n", "Module\r\n    GPIO8  (pin 24)     4  RS\r\n"
			 "    GPIO9  (pin 21)     5  R/W\r\n"
			 "    GPIO10 (pin 19)     6  E\r\n" },
		{ "3\n", "Module\r\n    GPIO4  (pin  7)    11  DB4\r\n" },
	};

	first_run("16x2 read_back");
	start(.read_back = true);
	forgive_breaches();
	fault("open 6");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		converse("setup --gpio");
		ASKED("[1, 2 or 3]");
		CHECK_HAS(output, "The driver finds a fault: DB6 open.");
		type(cases[i][0]);
		CHECK_EQ(last_words(), 1);
		CHECK_HAS(output, cases[i][1]);
	}
}
