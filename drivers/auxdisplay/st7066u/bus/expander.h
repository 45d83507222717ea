/* SPDX-License-Identifier: GPL-2.0 */
/* The eight pins of a PCF8574 or an MCP23008, on any I2C or SMBus adapter. */
#ifndef _ST7066U_EXPANDER_H
#define _ST7066U_EXPANDER_H

#include <linux/types.h>

struct i2c_client;

/* The most bytes that follow the address in one message: 3 ms at 100 kHz. */
#define ST7066U_MESSAGE_MAX	32

enum st7066u_expander_kind {
	ST7066U_PCF8574,
	ST7066U_MCP23008,
};

/**
 * struct st7066u_expander - a chip, and what its adapter can do
 * @client: the chip
 * @kind: which it is
 * @byte_ns: the least time that a byte takes on the bus
 * @burst: the most levels that one write takes
 * @smbus: the I2C_SMBUS_* protocol to write with, or 0 for plain I2C
 * @inputs: an MCP23008's direction register
 */
struct st7066u_expander {
	struct i2c_client *client;
	enum st7066u_expander_kind kind;
	u32 byte_ns;
	unsigned int burst;
	int smbus;
	u8 inputs;
};

/* Sends nothing, so the chip need not be there yet. */
int st7066u_expander_init(struct st7066u_expander *x, struct i2c_client *client,
			  enum st7066u_expander_kind kind);

/* From any state to one in which the rest work, and back. No pin changes. */
int st7066u_expander_start(struct st7066u_expander *x, u8 pull_ups);
void st7066u_expander_stop(struct st7066u_expander *x);

/* Set the pins to each of @levels in turn, a byte's time apart or more. */
int st7066u_expander_write(struct st7066u_expander *x, const u8 *levels, unsigned int n);

/* Returns the levels of the pins. */
int st7066u_expander_read(struct st7066u_expander *x);

/* Let go of these pins, which have been written high, and drive the others. */
int st7066u_expander_release(struct st7066u_expander *x, u8 inputs);

/* Returns -ESTALE if the chip has been reset, given that the pins in @low were left low. */
int st7066u_expander_check(struct st7066u_expander *x, u8 low);

#endif
