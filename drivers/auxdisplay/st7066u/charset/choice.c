// SPDX-License-Identifier: GPL-2.0
/*
 * Decide which characters of a screen get a CGRAM slot.
 *
 * A character that the ROM lacks can be shown in several ways: by its own glyph, by
 * the glyph of a similar character, or by a similar character of the ROM. Each way
 * has a cost, which says how much harder it makes the text to read. The slots go to
 * the glyphs that lower the cost of the whole screen most. In this file, a "set" is
 * a bitmask of indexes into st7066u_choice.shape[].
 *
 * Many Greek and Cyrillic capitals look like Latin ones, so text in capitals needs
 * fewer slots. Mixing the cases within a word is hard to read, though. So if a letter
 * would be shown as a different letter, its whole script changes to capitals, and
 * stays in capitals until a screen comes whose glyphs all fit.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../term/accents.h"
#include "choice.h"
#include "font.h"
#include "likeness.h"

#define COST_CUSTOMARY	4	/* "3" for З, "l" for ł */
#define COST_ACCENT	4	/* "e" for é */
#define COST_SMALL	6	/* "д" for Д */
#define COST_FURTHER	8	/* each further look-alike; also "и" for й */
#define COST_SYMBOL	24	/* "+" for a corner */
#define COST_WRONG	96	/* a different letter, or "?" */

/* To limit flicker, a glyph in use is replaced only if that saves more than this. */
#define COST_CHANGE	(2 * COST_ACCENT)

/*
 * Return true for a Greek, Cyrillic or non-ASCII Latin letter. The Latin ones run from À to
 * ɏ, except for × and ÷.
 */
static bool st7066u_is_letter(u32 c)
{
	return st7066u_script(c) || (c >= 0xc0 && c <= 0x24f && c != 0xd7 && c != 0xf7);
}

/* Return the cost of showing @look_alike in place of @c, when @c itself costs @cost. */
static unsigned int st7066u_step_cost(u32 c, u32 look_alike, unsigned int cost)
{
	enum st7066u_accent accent;

	if (st7066u_accent_decompose(c, &accent))
		return cost + (st7066u_script(c) == ST7066U_CYRILLIC ? COST_FURTHER : COST_ACCENT);
	if (st7066u_is_letter(c) || look_alike == '?')
		return max(cost + COST_FURTHER, (unsigned int)COST_WRONG);
	return max(cost + COST_FURTHER, (unsigned int)COST_SYMBOL);
}

/* Return the ROM code that looks most like @c. The loop ends at '?', which every ROM has. */
static u8 st7066u_stand_in(enum st7066u_rom rom, u32 c)
{
	while (st7066u_rom_code(rom, c) < 0)
		c = st7066u_look_alike(c);
	return st7066u_rom_code(rom, c);
}

static int st7066u_find_shape(const struct st7066u_choice *choice, const u8 *dots)
{
	for (int i = 0; i < choice->shapes; i++)
		if (!memcmp(choice->shape[i].dots, dots, ST7066U_GLYPH_ROWS))
			return i;
	return -1;
}

/* Add the font's glyph for @c to the ways to show @letter. Return false if there is none. */
static bool st7066u_offer_glyph(struct st7066u_choice *choice, struct st7066u_letter *letter,
				u32 c, unsigned int cost)
{
	struct st7066u_slot glyph = { .use = ST7066U_SLOT_FONT };
	int shape;

	if (!st7066u_font_draw(c, glyph.dots))
		return false;

	shape = st7066u_find_shape(choice, glyph.dots);
	if (shape < 0 && choice->shapes < ST7066U_MAX_SHAPES) {
		glyph.stand_in = st7066u_stand_in(choice->rom, c);
		shape = (int)choice->shapes++;
		choice->shape[shape] = glyph;
	}
	if (shape >= 0 && letter->forms < ST7066U_MAX_FORMS) {
		letter->shape[letter->forms] = shape;
		letter->cost[letter->forms++] = cost;
	}
	return true;
}

/* Make @c the ROM code for @letter if it is the cheapest yet. Return false if the ROM lacks @c. */
static bool st7066u_offer_code(struct st7066u_choice *choice, struct st7066u_letter *letter,
			       u32 c, unsigned int cost)
{
	int code = st7066u_rom_code(choice->rom, c);

	if (code >= 0 && cost < letter->code_cost) {
		letter->code = code;
		letter->code_cost = cost;
	}
	return code >= 0;
}

/*
 * Fill @letter with the ways to show @c, by following the chain of its look-alikes until
 * one is in the ROM. Costs count from the first character in the chain that the font or the
 * ROM has. That one costs 0, because nothing better could be shown.
 */
static void st7066u_list_forms(struct st7066u_choice *choice, struct st7066u_letter *letter, u32 c)
{
	unsigned int cost = 0;
	bool has_glyph = false;
	u32 small = st7066u_to_lower(c);

	*letter = (struct st7066u_letter) { .c = c, .code_cost = U8_MAX };

	while (!st7066u_offer_code(choice, letter, c, cost)) {
		u32 customary = st7066u_customary(c);
		u32 next = st7066u_look_alike(c);

		has_glyph |= st7066u_offer_glyph(choice, letter, c, cost);
		if (customary)
			st7066u_offer_code(choice, letter, customary, cost + COST_CUSTOMARY);
		if (has_glyph)
			cost = st7066u_step_cost(c, next, cost);
		c = next;
	}

	/* A Greek or Cyrillic capital can also be shown as its lower-case letter. */
	if (small != letter->c && letter->forms &&
	    !st7066u_offer_code(choice, letter, small, COST_SMALL))
		st7066u_offer_glyph(choice, letter, small, COST_SMALL);
}

static u32 st7066u_apply_capitals(const struct st7066u_choice *choice, u32 c)
{
	return st7066u_script(c) & choice->capitals ? st7066u_to_upper(c) : c;
}

static struct st7066u_letter *st7066u_find_letter(struct st7066u_choice *choice, u32 c)
{
	for (unsigned int i = 0; i < choice->letters; i++)
		if (choice->letter[i].c == c)
			return &choice->letter[i];
	return NULL;
}

static void st7066u_count_letter(struct st7066u_choice *choice, u32 c)
{
	struct st7066u_letter *letter;

	c = st7066u_apply_capitals(choice, c);
	letter = st7066u_find_letter(choice, c);
	if (!letter) {
		if (choice->letters == ST7066U_MAX_LETTERS || st7066u_rom_code(choice->rom, c) >= 0)
			return;

		letter = &choice->letter[choice->letters];
		st7066u_list_forms(choice, letter, c);
		choice->letters += letter->forms > 0;
	}
	letter->count++;
}

/*
 * List the characters of @screen that the ROM lacks. Set @choice->chosen to the best glyph
 * for each of them, even if that is more glyphs than there are slots.
 */
static void st7066u_list_letters(struct st7066u_choice *choice, const struct st7066u_screen *screen)
{
	choice->letters = 0;
	choice->shapes = 0;
	for (int row = 0; row < screen->geo.rows; row++)
		for (int col = 0; col < screen->geo.cols; col++)
			if (!st7066u_cell_is_code(screen->cell[row][col]))
				st7066u_count_letter(choice, screen->cell[row][col]);

	choice->chosen = 0;
	for (unsigned int i = 0; i < choice->letters; i++)
		choice->chosen |= BIT_ULL(choice->letter[i].shape[0]);
}

/*
 * Return the lowest cost of @letter when the glyphs in @set are loaded. *@shape
 * becomes the glyph that gives this cost, or -1 if the ROM code does.
 */
static unsigned int st7066u_letter_cost(const struct st7066u_letter *letter, u64 set, int *shape)
{
	unsigned int cost = letter->code_cost;

	*shape = -1;
	for (unsigned int i = 0; i < letter->forms; i++) {
		if ((set & BIT_ULL(letter->shape[i])) && letter->cost[i] < cost) {
			cost = letter->cost[i];
			*shape = letter->shape[i];
		}
	}
	return cost;
}

static unsigned int st7066u_total_cost(const struct st7066u_choice *choice, u64 set)
{
	unsigned int total = 0;
	int shape;

	for (unsigned int i = 0; i < choice->letters; i++)
		total += choice->letter[i].count *
			 st7066u_letter_cost(&choice->letter[i], set, &shape);
	return total;
}

/* Return the bit of the glyph that lowers the cost of @set most, or 0 if none lowers it. */
static u64 st7066u_best_addition(const struct st7066u_choice *choice, u64 set)
{
	unsigned int least = st7066u_total_cost(choice, set);
	u64 best = 0;

	for (unsigned int i = 0; i < choice->shapes; i++) {
		unsigned int cost = st7066u_total_cost(choice, set | BIT_ULL(i));

		if (cost < least) {
			least = cost;
			best = BIT_ULL(i);
		}
	}
	return best;
}

/*
 * Return @set with the best glyph added or, if @room is used up, with the best
 * swap made. Return it unchanged if neither lowers the cost.
 */
static u64 st7066u_improve(const struct st7066u_choice *choice, u64 set, unsigned int room)
{
	unsigned int now = st7066u_total_cost(choice, set), least = now;
	u64 best = set;

	if (hweight64(set) < room)
		return set | st7066u_best_addition(choice, set);

	for (unsigned int i = 0; i < choice->shapes; i++) {
		u64 other = set & ~BIT_ULL(i);
		unsigned int cost;
		bool in_use;

		if (other == set)
			continue;

		in_use = st7066u_total_cost(choice, other) > now;
		other |= st7066u_best_addition(choice, other);
		cost = st7066u_total_cost(choice, other) + (in_use ? COST_CHANGE : 0);
		if (cost < least) {
			least = cost;
			best = other;
		}
	}
	return best;
}

/* Return the set of glyphs that are in @slots already. */
static u64 st7066u_loaded(const struct st7066u_choice *choice, const struct st7066u_slot *slots)
{
	u64 set = 0;

	for (int i = 0; i < ST7066U_SLOTS; i++) {
		int shape = st7066u_find_shape(choice, slots[i].dots);

		if (slots[i].use == ST7066U_SLOT_FONT && shape >= 0)
			set |= BIT_ULL(shape);
	}
	return set;
}

/* Improve @set until it stops changing, and choose it. Each step lowers the cost, so this ends. */
static void st7066u_minimize_cost(struct st7066u_choice *choice, u64 set, unsigned int room)
{
	do {
		choice->chosen = set;
		set = st7066u_improve(choice, set, room);
	} while (set != choice->chosen);
}

/* Return the scripts in which some letter would be shown as a different letter. */
static unsigned int st7066u_misspelt_scripts(const struct st7066u_choice *choice)
{
	unsigned int scripts = 0;
	int shape;

	for (unsigned int i = 0; i < choice->letters; i++)
		if (st7066u_letter_cost(&choice->letter[i], choice->chosen, &shape) >= COST_WRONG)
			scripts |= st7066u_script(choice->letter[i].c);
	return scripts;
}

void st7066u_choose(struct st7066u_choice *choice, const struct st7066u_screen *screen,
		    enum st7066u_rom rom, const struct st7066u_slot slots[ST7066U_SLOTS],
		    unsigned int room)
{
	unsigned int capitals = choice->capitals;

	choice->rom = rom;
	choice->capitals = 0;
	st7066u_list_letters(choice, screen);
	if (hweight64(choice->chosen) <= room)
		return;

	/*
	 * Decide whether to use capitals by a trial choice that starts from an empty set.
	 * If it started from the loaded glyphs, drawing the same screen twice could give
	 * different answers.
	 */
	st7066u_minimize_cost(choice, 0, room);
	choice->capitals = capitals | st7066u_misspelt_scripts(choice);
	if (choice->capitals)
		st7066u_list_letters(choice, screen);

	/* Start the real choice from the loaded glyphs, so that few of them change. */
	st7066u_minimize_cost(choice, st7066u_loaded(choice, slots), room);
}

int st7066u_choice_lookup(struct st7066u_choice *choice, u32 c, u8 *code)
{
	struct st7066u_letter *letter, unlisted;
	int in_rom, shape;

	c = st7066u_apply_capitals(choice, c);
	letter = st7066u_find_letter(choice, c);
	if (!letter) {
		in_rom = st7066u_rom_code(choice->rom, c);
		if (in_rom >= 0) {
			*code = in_rom;
			return -1;
		}

		letter = &unlisted;
		st7066u_list_forms(choice, letter, c);
	}
	*code = letter->code;
	st7066u_letter_cost(letter, choice->chosen, &shape);
	return shape;
}
