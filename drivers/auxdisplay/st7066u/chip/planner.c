// SPDX-License-Identifier: GPL-2.0
/*
 * The planner compares a frame with what a chip holds, and lists the operations that
 * will make the chip show that frame.
 *
 * A display shift is done here by moving the text, never with the chip's own shift. The
 * chip's shift cannot be read or set, only reset to zero. Because it stays at zero,
 * every refresh can reset it without moving anything on the glass.
 */

#include <linux/string.h>

#include "planner.h"

/**
 * struct st7066u_target - the working state while one plan is made
 * @p: what the chip will hold once the operations in @plan have been sent
 * @frame: the frame to show
 * @plan: the operations so far
 * @unloaded: a mask of the CGRAM slots that @frame needs and that are not loaded yet
 * @ddram: the code that each DDRAM address should end up with
 */
struct st7066u_target {
	struct st7066u_planner *p;
	const struct st7066u_frame *frame;
	struct st7066u_plan *plan;
	u8 unloaded;
	u8 ddram[ST7066U_DDRAM_SPAN];
};

static void st7066u_planner_emit(struct st7066u_target *t, enum st7066u_op_kind kind, u8 value)
{
	t->plan->op[t->plan->len++] = (struct st7066u_op) { kind, value };
}

static void st7066u_planner_set_stale(struct st7066u_planner *p, unsigned int start, unsigned int n)
{
	for (unsigned int i = 0; i < n; i++)
		__set_bit(start + i, p->stale);
}

/* Return the address at which the cell @address shows after the shift, or -1 if there is none. */
static int st7066u_planner_shift(const struct st7066u_modes *modes, unsigned int address)
{
	unsigned int line = modes->two_lines ? address & ST7066U_SECOND_LINE : 0;
	unsigned int cells = modes->two_lines ? ST7066U_LINE_CELLS : ST7066U_DDRAM_CELLS;
	unsigned int column = address - line;

	if (column >= cells)
		return -1;

	/* The shift is to the left, and what leaves a line's start comes back at its end. */
	column = (column + ST7066U_DDRAM_CELLS - modes->shift) % cells;
	return (int)(line + column);
}

/* Fill in @t->ddram from the frame's rows, and note which addresses are visible. */
static void st7066u_planner_lay_out(struct st7066u_target *t)
{
	const struct st7066u_frame *frame = t->frame;
	const struct st7066u_geometry *geo = &frame->geo;

	memset(t->ddram, ' ', sizeof(t->ddram));
	for (unsigned int row = 0; row < geo->rows; row++) {
		if (st7066u_geometry_chip(geo, row) != t->p->chip)
			continue;

		for (unsigned int col = 0; col < geo->cols; col++) {
			unsigned int address = st7066u_geometry_address(geo, row, col);
			int shifted = st7066u_planner_shift(&frame->modes, address);

			__clear_bit(address, t->p->visible);
			if (frame->modes.two_lines || address < ST7066U_SECOND_LINE)
				__set_bit(address, t->p->visible);
			if (shifted >= 0)
				t->ddram[shifted] = frame->code[row][col];
		}
	}
}

static void st7066u_planner_set_display(struct st7066u_target *t, u8 display)
{
	if (t->p->display != display)
		st7066u_planner_emit(t, ST7066U_OP_DISPLAY, display);
	t->p->display = display;
}

static void st7066u_planner_set_address(struct st7066u_target *t, int address)
{
	if (t->p->address != address)
		st7066u_planner_emit(t, ST7066U_OP_DDRAM, address);
	t->p->address = address;
}

/*
 * Set the line mode and the font. These change the meaning of addresses and codes, so
 * the display stays off until every cell has been written again.
 */
static void st7066u_planner_set_function(struct st7066u_target *t)
{
	struct st7066u_planner *p = t->p;
	u8 function = 0;

	if (t->frame->modes.two_lines)
		function = ST7066U_FUNCTION_TWO_LINES;
	else if (t->frame->modes.tall)
		function = ST7066U_FUNCTION_TALL;
	if (p->function == function)
		return;

	st7066u_planner_set_display(t, 0);
	st7066u_planner_emit(t, ST7066U_OP_FUNCTION, function);
	p->function = function;
	st7066u_planner_set_stale(p, 0, ST7066U_DDRAM_SPAN);
	st7066u_planner_forget_address(p);
}

static void st7066u_planner_set_cell(struct st7066u_target *t, int address, u8 code)
{
	struct st7066u_planner *p = t->p;

	if (p->ddram[address] == code && !test_bit(address, p->stale))
		return;

	st7066u_planner_set_address(t, address);
	st7066u_planner_emit(t, ST7066U_OP_DATA, code);
	p->ddram[address] = code;
	__clear_bit(address, p->stale);

	/* The datasheet says that the counter steps from line 1 to line 2, but not how it wraps. */
	if (address == ST7066U_LINE_CELLS - 1 && t->frame->modes.two_lines)
		p->address = ST7066U_SECOND_LINE;
	else if (address == ST7066U_DDRAM_SPAN - 1)
		st7066u_planner_forget_address(p);
	else
		p->address = address + 1;
}

/*
 * Loading a slot changes every cell that shows it, so rewrite those cells first. Each
 * gets its new code or, if that code's glyph is not loaded yet either, a stand-in from
 * the ROM.
 */
static void st7066u_planner_vacate(struct st7066u_target *t, unsigned int slot)
{
	bool tall = st7066u_is_tall(&t->frame->modes);
	bool redefined = t->p->slot[slot].use == ST7066U_SLOT_USER &&
			 t->frame->slot[slot].use == ST7066U_SLOT_USER;

	for (int address = 0; address < ST7066U_DDRAM_SPAN; address++) {
		u8 code = t->ddram[address];

		if (!test_bit(address, t->p->visible) ||
		    !(st7066u_slots_of(t->p->ddram[address], tall) & BIT(slot)))
			continue;
		/*
		 * Leave the cell alone if it keeps showing this user-defined glyph.
		 * Users animate by redefining a glyph, and a stand-in would flicker.
		 */
		if (redefined && (st7066u_slots_of(code, tall) & BIT(slot)))
			continue;
		if (st7066u_slots_of(code, tall) & t->unloaded)
			code = t->frame->slot[code % ST7066U_SLOTS].stand_in;
		st7066u_planner_set_cell(t, address, code);
	}
}

static bool st7066u_planner_slot_differs(const struct st7066u_target *t, unsigned int slot)
{
	return memcmp(t->p->slot[slot].dots, t->frame->slot[slot].dots, ST7066U_GLYPH_ROWS) != 0;
}

static void st7066u_planner_load(struct st7066u_target *t, unsigned int slot)
{
	const struct st7066u_slot *want = &t->frame->slot[slot];
	struct st7066u_planner *p = t->p;

	if (st7066u_planner_slot_differs(t, slot))
		st7066u_planner_vacate(t, slot);

	st7066u_planner_emit(t, ST7066U_OP_CGRAM, slot * ST7066U_GLYPH_ROWS);
	for (unsigned int row = 0; row < ST7066U_GLYPH_ROWS; row++)
		st7066u_planner_emit(t, ST7066U_OP_DATA, want->dots[row]);

	st7066u_planner_forget_address(p);
	p->slot[slot] = *want;
	p->stale_slots &= ~BIT(slot);
	t->unloaded &= ~BIT(slot);
}

static void st7066u_planner_load_glyphs(struct st7066u_target *t)
{
	bool tall = st7066u_is_tall(&t->frame->modes);
	struct st7066u_planner *p = t->p;
	u8 on_show = 0;

	for (unsigned int slot = 0; slot < ST7066U_SLOTS; slot++) {
		if (!(t->frame->needed & BIT(slot)))
			continue;
		if ((p->stale_slots & BIT(slot)) || st7066u_planner_slot_differs(t, slot))
			t->unloaded |= BIT(slot);
		else
			p->slot[slot].use = t->frame->slot[slot].use;
	}

	for (int address = 0; address < ST7066U_DDRAM_SPAN; address++)
		if (test_bit(address, p->visible))
			on_show |= st7066u_slots_of(p->ddram[address], tall);

	/* Load the slots that no cell shows first, so that fewer cells need a stand-in. */
	for (unsigned int slot = 0; slot < ST7066U_SLOTS; slot++)
		if (t->unloaded & ~on_show & BIT(slot))
			st7066u_planner_load(t, slot);
	for (unsigned int slot = 0; slot < ST7066U_SLOTS; slot++)
		if (t->unloaded & BIT(slot))
			st7066u_planner_load(t, slot);
}

/* Return the address at which this chip should show the cursor, or -1 for no cursor. */
static int st7066u_planner_cursor(const struct st7066u_target *t)
{
	const struct st7066u_geometry *geo = &t->frame->geo;
	const struct st7066u_modes *modes = &t->frame->modes;

	if (!modes->underline && !modes->blink)
		return -1;
	if (modes->x < 0 || modes->y >= geo->rows ||
	    st7066u_geometry_chip(geo, modes->y) != t->p->chip)
		return -1;
	return st7066u_planner_shift(modes, st7066u_geometry_address(geo, modes->y, modes->x));
}

void st7066u_planner_init(struct st7066u_planner *p, unsigned int chip)
{
	memset(p, 0, sizeof(*p));
	memset(p->ddram, ' ', sizeof(p->ddram));
	p->chip = chip;
	p->function = ST7066U_FUNCTION_TWO_LINES;
	p->stale_slots = GENMASK(ST7066U_SLOTS - 1, 0);
	st7066u_planner_forget_address(p);
}

void st7066u_planner_plan(struct st7066u_planner *p, const struct st7066u_frame *frame,
			  struct st7066u_plan *plan)
{
	struct st7066u_target t = { .p = p, .frame = frame, .plan = plan };
	u8 display = frame->modes.display ? ST7066U_DISPLAY_ON : 0;
	int cursor;

	plan->len = 0;
	st7066u_planner_lay_out(&t);
	st7066u_planner_set_function(&t);
	if (!display)
		st7066u_planner_set_display(&t, 0);
	st7066u_planner_load_glyphs(&t);

	/* Go in address order, so that even a full 20x4 needs its address set only once. */
	for (int address = 0; address < ST7066U_DDRAM_SPAN; address++)
		if (test_bit(address, p->visible))
			st7066u_planner_set_cell(&t, address, t.ddram[address]);

	cursor = st7066u_planner_cursor(&t);
	if (display && cursor >= 0) {
		st7066u_planner_set_address(&t, cursor);
		display |= frame->modes.underline ? ST7066U_DISPLAY_UNDERLINE : 0;
		display |= frame->modes.blink ? ST7066U_DISPLAY_BLINK : 0;
	}
	st7066u_planner_set_display(&t, display);
}

struct st7066u_op st7066u_planner_seek(unsigned int block)
{
	if (block < ST7066U_SLOTS)
		return (struct st7066u_op) { ST7066U_OP_CGRAM, block * ST7066U_BLOCK_BYTES };
	return (struct st7066u_op) {
		ST7066U_OP_DDRAM, (block - ST7066U_SLOTS) * ST7066U_BLOCK_BYTES
	};
}

bool st7066u_planner_uses(const struct st7066u_planner *p, const struct st7066u_frame *frame,
			  unsigned int block)
{
	unsigned int start = st7066u_planner_seek(block).value;

	if (block < ST7066U_SLOTS)
		return frame->needed & BIT(block);

	for (unsigned int i = 0; i < ST7066U_BLOCK_BYTES; i++)
		if (test_bit(start + i, p->visible))
			return true;
	return false;
}

void st7066u_planner_invalidate(struct st7066u_planner *p, unsigned int block)
{
	if (block < ST7066U_SLOTS)
		p->stale_slots |= BIT(block);
	else
		st7066u_planner_set_stale(p, st7066u_planner_seek(block).value,
					  ST7066U_BLOCK_BYTES);
}

bool st7066u_planner_verify(struct st7066u_planner *p, unsigned int block,
			    const u8 found[ST7066U_BLOCK_BYTES])
{
	unsigned int start = st7066u_planner_seek(block).value;
	bool right = true;

	for (unsigned int i = 0; i < ST7066U_BLOCK_BYTES; i++) {
		if (block < ST7066U_SLOTS)
			right &= (found[i] & ST7066U_GLYPH_MASK) == p->slot[block].dots[i];
		else if (test_bit(start + i, p->visible))
			right &= found[i] == p->ddram[start + i];
	}

	if (!right)
		st7066u_planner_invalidate(p, block);
	return right;
}
