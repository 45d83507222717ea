// SPDX-License-Identifier: GPL-2.0
/*
 * Choosing the glyphs for a screen as a whole. Each way to show a character has a
 * cost to the reader, and the slots go where they save the most.
 *
 * Small Greek and Cyrillic letters are not swapped for capitals one by one, which
 * reads like a ransom note. If one of them would become a different letter, all
 * of that script goes into capitals, and stays so until a screen fits again.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../term/accents.h"
#include "choice.h"
#include "font.h"
#include "likeness.h"

#define COST_CUSTOM	4	/* "3" for З, "l" for ł */
#define COST_ACCENT	4	/* "e" for é */
#define COST_SMALL	6	/* "д" for Д */
#define COST_FURTHER	8	/* each further step away, and "и" for й */
#define COST_SYMBOL	24	/* "+" for a corner */
#define COST_WRONG	96	/* a different letter, or "?" */

/* A glyph that is on show gives up its slot only to save more than this. */
#define COST_CHANGE	(2 * COST_ACCENT)

/* Beyond ASCII, Latin letters run from À to ɏ, but for × and ÷. */
static bool st7066u_is_letter(u32 c)
{
	return st7066u_script(c) || (c >= 0xc0 && c <= 0x24f && c != 0xd7 && c != 0xf7);
}

/* What it costs to show the look-alike of @c, given that @c itself costs @cost. */
static unsigned int st7066u_step_cost(u32 c, u32 look_alike, unsigned int cost)
{
	enum st7066u_accent accent;

	if (st7066u_accent_decompose(c, &accent))
		return cost + (st7066u_script(c) == ST7066U_CYRILLIC ? COST_FURTHER : COST_ACCENT);
	if (st7066u_is_letter(c) || look_alike == '?')
		return max(cost + COST_FURTHER, (unsigned int)COST_WRONG);
	return max(cost + COST_FURTHER, (unsigned int)COST_SYMBOL);
}

/* The ROM's nearest to @c. Every ROM has '?'. */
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

/* Returns whether the font has @c. */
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

/* Returns whether the ROM has @c. */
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

/* Go from @c through its look-alikes as far as the ROM. Costs count from the first there is. */
static void st7066u_weigh(struct st7066u_choice *choice, struct st7066u_letter *letter, u32 c)
{
	unsigned int cost = 0;
	bool drawn = false;
	u32 small = st7066u_small(c);

	*letter = (struct st7066u_letter) { .c = c, .code_cost = U8_MAX };

	while (!st7066u_offer_code(choice, letter, c, cost)) {
		u32 custom = st7066u_customary(c);
		u32 next = st7066u_look_alike(c);

		drawn |= st7066u_offer_glyph(choice, letter, c, cost);
		if (custom)
			st7066u_offer_code(choice, letter, custom, cost + COST_CUSTOM);
		if (drawn)
			cost = st7066u_step_cost(c, next, cost);
		c = next;
	}

	if (small != letter->c && letter->forms &&
	    !st7066u_offer_code(choice, letter, small, COST_SMALL))
		st7066u_offer_glyph(choice, letter, small, COST_SMALL);
}

static u32 st7066u_as_shown(const struct st7066u_choice *choice, u32 c)
{
	return st7066u_script(c) & choice->capitals ? st7066u_capital(c) : c;
}

static struct st7066u_letter *st7066u_find_letter(struct st7066u_choice *choice, u32 c)
{
	for (unsigned int i = 0; i < choice->letters; i++)
		if (choice->letter[i].c == c)
			return &choice->letter[i];
	return NULL;
}

static void st7066u_count(struct st7066u_choice *choice, u32 c)
{
	struct st7066u_letter *letter;

	c = st7066u_as_shown(choice, c);
	letter = st7066u_find_letter(choice, c);
	if (!letter) {
		if (choice->letters == ST7066U_MAX_LETTERS || st7066u_rom_code(choice->rom, c) >= 0)
			return;

		letter = &choice->letter[choice->letters];
		st7066u_weigh(choice, letter, c);
		choice->letters += letter->forms > 0;
	}
	letter->count++;
}

/* List what the screen wants, and choose the nearest shape for each, however many that is. */
static void st7066u_survey(struct st7066u_choice *choice, const struct st7066u_screen *screen)
{
	choice->letters = 0;
	choice->shapes = 0;
	for (int row = 0; row < screen->geo.rows; row++)
		for (int col = 0; col < screen->geo.cols; col++)
			if (!st7066u_cell_is_code(screen->cell[row][col]))
				st7066u_count(choice, screen->cell[row][col]);

	choice->chosen = 0;
	for (unsigned int i = 0; i < choice->letters; i++)
		choice->chosen |= BIT_ULL(choice->letter[i].shape[0]);
}

/* The least that @letter costs with the shapes in @set. *@shape is the one to use, or -1. */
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

/* The shape that saves the most if added to @set, as a bit; 0 if none saves anything. */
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

/* The best that one step can make of @set: a shape more if there is room, or else a swap. */
static u64 st7066u_improve(const struct st7066u_choice *choice, u64 set, unsigned int room)
{
	unsigned int now = st7066u_total_cost(choice, set), least = now;
	u64 best = set;

	if (hweight64(set) < room)
		return set | st7066u_best_addition(choice, set);

	for (unsigned int i = 0; i < choice->shapes; i++) {
		u64 other = set & ~BIT_ULL(i);
		unsigned int cost;
		bool on_show;

		if (other == set)
			continue;

		on_show = st7066u_total_cost(choice, other) > now;
		other |= st7066u_best_addition(choice, other);
		cost = st7066u_total_cost(choice, other) + (on_show ? COST_CHANGE : 0);
		if (cost < least) {
			least = cost;
			best = other;
		}
	}
	return best;
}

/* The shapes that are in a slot already. */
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

/* Improve on @set for as long as that can be done. Each step lowers the cost, so this ends. */
static void st7066u_economise(struct st7066u_choice *choice, u64 set, unsigned int room)
{
	do {
		choice->chosen = set;
		set = st7066u_improve(choice, set, room);
	} while (set != choice->chosen);
}

static unsigned int st7066u_spoilt_scripts(const struct st7066u_choice *choice)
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
	st7066u_survey(choice, screen);
	if (hweight64(choice->chosen) <= room)
		return;

	/* This goes by the screen alone, so that showing it again changes nothing. */
	st7066u_economise(choice, 0, room);
	choice->capitals = capitals | st7066u_spoilt_scripts(choice);
	if (choice->capitals)
		st7066u_survey(choice, screen);

	/* This starts from what is loaded, so that a screen keeps its shapes. */
	st7066u_economise(choice, st7066u_loaded(choice, slots), room);
}

int st7066u_choice_show(struct st7066u_choice *choice, u32 c, u8 *code)
{
	struct st7066u_letter *letter, unlisted;
	int in_rom, shape;

	c = st7066u_as_shown(choice, c);
	letter = st7066u_find_letter(choice, c);
	if (!letter) {
		in_rom = st7066u_rom_code(choice->rom, c);
		if (in_rom >= 0) {
			*code = in_rom;
			return -1;
		}

		letter = &unlisted;
		st7066u_weigh(choice, letter, c);
	}
	*code = letter->code;
	st7066u_letter_cost(letter, choice->chosen, &shape);
	return shape;
}
