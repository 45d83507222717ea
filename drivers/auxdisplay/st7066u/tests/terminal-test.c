// SPDX-License-Identifier: GPL-2.0
/* The parsers and the screen, on 8 columns and 3 rows. */

#include <kunit/test.h>
#include <linux/string.h>

#include "../charset/charset.h"
#include "../term/terminal.h"

/**
 * struct terminal_case - bytes, and what they must leave
 * @name: the fault that it guards against
 * @input: the bytes
 * @text: the rows, less their trailing blanks, each ended by '|'
 * @x: the cursor's column
 * @y: its row
 * @dialect: the dialect
 */
struct terminal_case {
	const char *name;
	const char *input;
	const char *text;
	int x, y;
	enum st7066u_dialect dialect;
};

#define ABC	"a\nb\nc"
#define ACUTE	"\xcc\x81"
#define DOT	"\xcc\x87"
#define BOM	"\xef\xbb\xbf"
#define VS16	"\xef\xb8\x8f"
#define ZWJ	"\xe2\x80\x8d"
#define HEART	"\xe2\x9d\xa4"
#define FIRE	"\xf0\x9f\x94\xa5"
#define GLYPH_1	"\xee\x80\x81"
#define GLYPH_7	"\xee\x80\x87"

static const struct terminal_case terminal_cases[] = {
	{ "wrap too early", "12345678", "12345678|||", 7, 0 },
	{ "wrap lost", "123456789", "12345678|9||", 1, 1 },
	{ "blank row after a full one", "12345678\r\nB", "12345678|B||", 1, 1 },
	{ "wrap while off", "\e[?7l123456789", "12345679|||", 7, 0 },
	{ "backspace erases", "ab\b\b\bc", "cb|||", 1, 0 },
	{ "tab leaves the screen", "a\t\tb", "a      b|||", 7, 0 },
	{ "tab stops ignored", "\e[3g\e[4G\eH\e[6G\eH\e[g\r\ta\tb", "   a   b|||", 7, 0 },
	{ "last feed not held", ABC "\n", "a|b|c|", 0, 2 },
	{ "held feed lost to text", ABC "\nd", "b|c|d|", 1, 2 },
	{ "held feed lost to a second", ABC "\n\nd", "c||d|", 1, 2 },
	{ "held feed lost to EL", ABC "\n\e[K", "b|c||", 0, 2 },
	{ "held feed lost to CUU", ABC "\n\e[Ad", "b|d||", 1, 1 },
	{ "held feed survives CUP", ABC "\n\e[Hd", "d|b|c|", 1, 0 },
	{ "held feed survives a clear", ABC "\n\f\e[2Bd", "||d|", 1, 2 },
	{ "held feed hurried by modes", ABC "\n\r\e[0m\e[?25h\e[4l", "a|b|c|", 0, 2 },
	{ "held feed outside its region", "\e[3Hz\e[1;2ra\nb\nc\n", "b|c|z|", 0, 1 },
	{ "plain line feed not plain", "\e[20l" ABC "\n", " b|  c||", 3, 2 },
	{ "ED 2 does not home", ABC "\e[2Jd", "d|||", 1, 0 },
	{ "ED 0 erases before", "aa\nbb\ncc\e[2;2H\e[J", "aa|b||", 1, 1 },
	{ "ED 1 spares the cursor", "aa\nbbb\ncc\e[2;2H\e[1J", "|  b|cc|", 1, 1 },
	{ "ECH shifts", "abcd\r\e[2X", "  cd|||", 0, 0 },
	{ "ICH keeps too much", "12345678\e[2G\e[2@", "1  23456|||", 1, 0 },
	{ "DCH overruns", "12345678\e[3G\e[99P", "12|||", 2, 0 },
	{ "insert mode overwrites", "bc\r\e[4ha", "abc|||", 1, 0 },
	{ "IL taken for a command", ABC "\e[2H\e[1Ld", "a|d|b|", 1, 1 },
	{ "DL leaves its region", ABC "\e[1;2r\e[9M", "||c|", 0, 0 },
	{ "RI does not scroll", ABC "\e[H\eMd", "d|a|b|", 1, 0 },
	{ "origin mode escapes", "\e[2;3r\e[?6ha\e[9Ab\e[9;1Hc", "|ab|c|", 1, 2 },
	{ "restore forgets the set", "\e(0\e7\e(B\e[2Hq\e8q", "─|q||", 1, 0 },
	{ "restore invents a wrap", "\e[?7l12345678\e7\e[?7h\e89", "12345679|||", 7, 0 },
	{ "shift out ignored", "\e)0x\016x\017x", "x│x|||", 3, 0 },
	{ "DECALN keeps the region", "\e[2;3r\e#8\e[S", "EEEEEEEE|EEEEEEEE||", 0, 0 },
	{ "RIS keeps modes", "\e[4h\e(0\e[2;3r\ecqq\rr", "rq|||", 1, 0 },
	{ "colours shown", "\e[1;38:5:1ma\e[>4;2mb\e[!pc\e%Gd", "abcd|||", 4, 0 },
	{ "strings shown", "\e]0;ż\aa\e]2;t\e\\b\eP1$q\ax\e\\c\e_x\030d", "abcd|||", 4, 0 },
	{ "cancel ignored", "\e[2\030Ja\e[2\032J", "JaJ|||", 3, 0 },
	{ "control lost in a sequence", "ab\e[\r2Cc", "abc|||", 3, 0 },
	{ "number wraps", "\e[4294967297;65537Ha", "||       a|", 7, 2 },
	{ "parameters overrun", "\e[2;2;;;;;;;;;;;;;;;;;;;;;;;;;;;9;9Ha", "| a||", 2, 1 },
	{ "bad lead byte lost", "21\337C", "21°C|||", 4, 0 },
	{ "left-over byte lost", "21\337", "21°|||", 3, 0 },
	{ "overlong form decoded", "\300\257\340\200", "ﾀｯα�|||", 4, 0 },
	{ "surrogate decoded", "\355\260\261", "£ｰｱ|||", 3, 0 },
	{ "wide character split", "漢😀a", "漢😀a|||", 3, 0 },
	{ "accent takes a cell", "e" ACUTE "x" ACUTE BOM VS16 ZWJ "b", "éxb|||", 3, 0 },
	{ "accent lost at the edge", "1234567z" DOT, "1234567ż|||", 7, 0 },
	{ "undefined glyph shown", "a\001\ab", "ab|||", 2, 0 },
	{ "defined glyph ignored", "\e[LG71f;a\a" GLYPH_1, "a" GLYPH_7 GLYPH_1 "|||", 3, 0 },
	{ "command goes off screen", "\e[Lx99y99;a\e[Ly0;\e[Llb", "      b||       a|", 7, 0 },
	{ "broken command eats text", "ab\e[Lx1\nc", "ab|c||", 1, 1 },
	{ "bad light time eats text", "\e[L@99999999999;a\e[L@;b\e[L@1xc", "abc|||", 3, 0 },
	{ "bare IL eats text", "a\e[Lhi", "hi|a||", 2, 0 },
	{ "bare IL lost to an escape", "a\e[L\e[L\e[Cb", " b||a|", 2, 0 },
	{ "bare IL lost at close", "a\e[L", "|a||", 0, 0 },
	{ "REP counts the first", "-\e[9b", "--------|--||", 2, 1 },
	{ "REP invents a character", "\e[3ba", "a|||", 1, 0 },
	{ "REP forgets the accent", "e" ACUTE "\e[b", "éé|||", 2, 0 },
	{ "long REP loses its place", "x\e[9994b", "xxxxxxxx|xxxxxxxx|xxx|", 3, 2 },
	{ "HPA, HPR or VPR ignored", "\e[3`a\e[2ab\e[ec", "  a  b|      c||", 7, 1 },
	{ "CHT or CBT miscounts", "\e[3G\eH\e[5G\eH\r\e[2Ia\e[2Zb\e[9Zc", "c b a|||", 1, 0 },
	{ "DECSTR clears or moves", "ab\b\e[4h\e(0\e[!pq", "aq|||", 2, 0 },
	{ "no block or arrows", "\e(0+,-.0h1", "→←↑↓█░1|||", 7, 0 },
	{ "palette eats text", "\e]Ra\e]P1ff00ffb\ektitle\e\\c", "abc|||", 3, 0 },
	{ "side margins save", "\e7ab\e[1;4s\e8c", "cb|||", 1, 0 },
	{ "tab keeps a wrap due", "12345678\t9", "12345679|||", 7, 0 },
	{ "kill eats a full row's end", "12345678\e[Lk", "12345678|||", 7, 0 },
	{ "joined emoji take cells", "a" HEART VS16 ZWJ FIRE ZWJ FIRE "b", "a" HEART "b|||", 3, 0 },
	{ "joiner eats a letter", HEART ZWJ "a" ZWJ FIRE, HEART "a" FIRE "|||", 3, 0 },
	{ "own screen outlives its file", "a\e[?7066hbc", "a|||", 1, 0 },
	{ "own screen outlives its mode", "a\e[?7066h\f\ec\e[?7066lb", "ab|||", 2, 0 },
	{ "own cursor moves the shared", "ab\e[?7067h\e[3;3Hx\e[?7067lc", "abc||  x|", 3, 0 },
	{ "own cursor has shared modes", "ab\e[4h\e(0\e[2;3r\e[?6h\e[?7067hq", "qb|||", 0, 1 },
	{ "own cursor spends a held feed", ABC "\n\e[?7067h\e7\e[5Gx\e8", "a   x|b|c|", 0, 2 },
	{ "own cursor drops a held feed", ABC "\n\e[?7067h\e[H\e[?7067ld", "b|c|d|", 1, 2 },
	{ "own cursor drops a wrap", "12345678\e[?7067hx\e[?7067l9", "x2345678|9||", 1, 1 },
	{ "own cursor is not new", "\e[?7067hab\e[?7067l\e[?7067hc", "cb|||", 0, 0 },
	{ "own screen loses own cursor", "\e[?7067ha\e[?7066hx\e[?7066lb", "ab|||", 0, 0 },
	{ "mode after it is shared", "\e[?7067;6h\e[?7067l\e[2;3rx", "x|||", 1, 0 },
	{ "charlcd has layers", "a\e[?7066h\nb", "a|b||", 1, 1, ST7066U_CHARLCD },
	{ "charlcd wraps", "123456789", "12345678|||", 7, 0, ST7066U_CHARLCD },
	{ "charlcd scrolls", "aa\nb\nc\nd\n", "d|b|c|", 0, 1, ST7066U_CHARLCD },
	{ "charlcd decodes", "\303\244\ta\b", "ﾃ､|||", 3, 0, ST7066U_CHARLCD },
	{ "charlcd knows SGR", "a\e[0mlost\nb", "a|b||", 1, 1, ST7066U_CHARLCD },
	{ "charlcd writes below", "\e[Ly7;a\nb", "||b|", 1, 2, ST7066U_CHARLCD },
	{ "charlcd writes before", "abc\e[LI\e[Ll\e[Llxyz", "z|||", 1, 0, ST7066U_CHARLCD },
};

KUNIT_ARRAY_PARAM_DESC(terminal, terminal_cases, name);

struct terminal_rig {
	struct st7066u_terminal term;
	struct st7066u_parser parser;
	struct st7066u_layer layers[ST7066U_OWNS];
	char text[ST7066U_TEXT_MAX + 1];
};

static struct terminal_rig *terminal_rig(struct kunit *test, enum st7066u_dialect dialect)
{
	static const struct st7066u_geometry geo = { 8, 3, 8, 1 };
	struct terminal_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	st7066u_terminal_init(&rig->term, &geo, dialect);
	rig->parser.layers = rig->layers;
	return rig;
}

static void terminal_put(struct terminal_rig *rig, struct st7066u_parser *parser, const char *s)
{
	st7066u_terminal_write(&rig->term, parser, s, strlen(s));
}

static const char *terminal_text(struct terminal_rig *rig)
{
	size_t len = st7066u_charset_text(st7066u_terminal_shown(&rig->term), ST7066U_ROM_0A,
					  rig->text);
	size_t n = 0;

	for (size_t i = 0; i < len; i++) {
		while (rig->text[i] == '\n' && n && rig->text[n - 1] == ' ')
			n--;
		rig->text[n++] = rig->text[i] == '\n' ? '|' : rig->text[i];
	}
	rig->text[n] = 0;
	return rig->text;
}

static void terminal_test_cut_anywhere(struct kunit *test)
{
	const struct terminal_case *c = test->param_value;
	size_t len = strlen(c->input);

	for (size_t cut = 0; cut < len; cut++) {
		struct terminal_rig *rig = terminal_rig(test, c->dialect);

		st7066u_terminal_write(&rig->term, &rig->parser, c->input, cut);
		terminal_put(rig, &rig->parser, c->input + cut);
		st7066u_terminal_close(&rig->term, &rig->parser, true);
		KUNIT_ASSERT_STREQ(test, terminal_text(rig), c->text);
		KUNIT_ASSERT_EQ(test, rig->term.screen.modes.x, c->x);
		KUNIT_ASSERT_EQ(test, rig->term.screen.modes.y, c->y);
	}
}

static void terminal_test_endless_string(struct kunit *test)
{
	struct terminal_rig *rig = terminal_rig(test, ST7066U_VT100);

	terminal_put(rig, &rig->parser, "\eP");
	for (int i = 0; i < 1023; i++)
		terminal_put(rig, &rig->parser, "x");
	terminal_put(rig, &rig->parser, "xok");
	KUNIT_EXPECT_STREQ(test, terminal_text(rig), "ok|||");
}

static void terminal_test_writers_mix_escapes(struct kunit *test)
{
	struct terminal_rig *rig = terminal_rig(test, ST7066U_VT100);
	struct st7066u_parser other = { };

	terminal_put(rig, &rig->parser, "\e[3");
	terminal_put(rig, &other, "a\303");
	terminal_put(rig, &rig->parser, "Hb");
	terminal_put(rig, &other, "\244");
	KUNIT_EXPECT_STREQ(test, terminal_text(rig), "a||bä|");
}

static void terminal_test_back_to_back_holds_starve(struct kunit *test)
{
	struct terminal_rig *rig = terminal_rig(test, ST7066U_VT100);

	terminal_put(rig, &rig->parser, "\e[?2026h\fone\e[?2026l\e[?2026h\ftw");
	KUNIT_EXPECT_STREQ(test, terminal_text(rig), "one|||");
	KUNIT_EXPECT_TRUE(test, st7066u_terminal_close(&rig->term, &rig->parser, true));
	KUNIT_EXPECT_STREQ(test, terminal_text(rig), "tw|||");
}

static void terminal_test_cursor_off_screen_after_switch(struct kunit *test)
{
	struct terminal_rig *rig = terminal_rig(test, ST7066U_CHARLCD);

	terminal_put(rig, &rig->parser, "a\e[Lx500y500;\e[");
	st7066u_terminal_set_dialect(&rig->term, ST7066U_VT100);
	terminal_put(rig, &rig->parser, "H");
	KUNIT_EXPECT_STREQ(test, terminal_text(rig), "a||       H|");
}

static void terminal_test_answers_wrong_or_overrun(struct kunit *test)
{
	struct terminal_rig *rig = terminal_rig(test, ST7066U_VT100);
	char answers[24] = "";

	rig->parser.vt100.writer.answers = answers;
	rig->parser.vt100.writer.room = sizeof(answers) - 1;
	terminal_put(rig, &rig->parser, "\e[5n\e[2;3r\e[?6h\e[2;4H\e[6n\e[1c\e[?6c\e[c\eZ\e[5n");
	KUNIT_EXPECT_STREQ(test, answers, "\e[0n\e[2;4R\e[?6c\e[?6c");
}

static void terminal_test_dialects_lose_each_others_cursor(struct kunit *test)
{
	struct terminal_rig *rig = terminal_rig(test, ST7066U_CHARLCD);
	struct st7066u_parser tty = { .fixed = true, .dialect = ST7066U_VT100 };

	terminal_put(rig, &rig->parser, "a\e[Lx500y500;");
	terminal_put(rig, &tty, "é\e[2;7H");
	terminal_put(rig, &rig->parser, "bcd");
	KUNIT_EXPECT_STREQ(test, terminal_text(rig), "a|      bc|       é|");
}

static struct kunit_case terminal_tests[] = {
	KUNIT_CASE_PARAM(terminal_test_cut_anywhere, terminal_gen_params),
	KUNIT_CASE(terminal_test_endless_string),
	KUNIT_CASE(terminal_test_answers_wrong_or_overrun),
	KUNIT_CASE(terminal_test_dialects_lose_each_others_cursor),
	KUNIT_CASE(terminal_test_writers_mix_escapes),
	KUNIT_CASE(terminal_test_back_to_back_holds_starve),
	KUNIT_CASE(terminal_test_cursor_off_screen_after_switch),
	{ }
};

static struct kunit_suite terminal_suite = {
	.name = "st7066u-terminal",
	.test_cases = terminal_tests,
};

kunit_test_suite(terminal_suite);
