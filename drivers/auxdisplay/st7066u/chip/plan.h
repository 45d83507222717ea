/* SPDX-License-Identifier: GPL-2.0 */
/* A plan is the list of operations that the planner asks the controller to send to one chip. */
#ifndef _ST7066U_PLAN_H
#define _ST7066U_PLAN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../common/geometry.h"

enum st7066u_op_kind {
	ST7066U_OP_FUNCTION,	/* the value is ST7066U_FUNCTION_* */
	ST7066U_OP_DISPLAY,	/* the value is ST7066U_DISPLAY_* */
	ST7066U_OP_CGRAM,	/* point the address counter at CGRAM */
	ST7066U_OP_DDRAM,	/* point the address counter at DDRAM */
	ST7066U_OP_DATA,	/* store the value at the counter, which then advances */
};

/* These bits have the same positions as in Function Set and Display On/Off. */
#define ST7066U_FUNCTION_TALL		BIT(2)
#define ST7066U_FUNCTION_TWO_LINES	BIT(3)
#define ST7066U_DISPLAY_BLINK		BIT(0)
#define ST7066U_DISPLAY_UNDERLINE	BIT(1)
#define ST7066U_DISPLAY_ON		BIT(2)

struct st7066u_op {
	u8 kind;
	u8 value;
};

/* The longest plan addresses and writes each cell twice, loads every glyph and sets the modes. */
#define ST7066U_PLAN_MAX \
	(4 * ST7066U_DDRAM_CELLS + ST7066U_SLOTS * (1 + ST7066U_GLYPH_ROWS) + 4)

struct st7066u_plan {
	unsigned int len;
	struct st7066u_op op[ST7066U_PLAN_MAX];
};

#endif
