/* SPDX-License-Identifier: GPL-2.0 */
/* The parallel bus behind an I2C backpack. */
#ifndef _ST7066U_BACKPACK_H
#define _ST7066U_BACKPACK_H

#include "bus.h"
#include "expander.h"

enum st7066u_signal {
	ST7066U_DB4,
	ST7066U_DB5,
	ST7066U_DB6,
	ST7066U_DB7,
	ST7066U_RS,
	ST7066U_E,
	ST7066U_E2,
	ST7066U_RW,
	ST7066U_LIGHT,
	ST7066U_SIGNALS
};

/**
 * struct st7066u_board - how a backpack is built
 * @kind: its expander
 * @pin: each signal's pin as a mask, or 0 if it has none
 * @light_active_low: the backlight is on while its pin is low
 * @read_back: the driver may raise R/W and read from the module
 */
struct st7066u_board {
	enum st7066u_expander_kind kind;
	u8 pin[ST7066U_SIGNALS];
	bool light_active_low;
	bool read_back;
};

/* This sends nothing, so the backpack need not be there yet. */
struct st7066u_bus *devm_st7066u_backpack_create(struct i2c_client *client,
						 const struct st7066u_board *board);

#endif
