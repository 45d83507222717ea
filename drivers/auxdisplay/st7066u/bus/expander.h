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
 * struct st7066u_expander - an expander, and what its I2C adapter can do
 * @client: the expander's I2C client
 * @kind: the type of expander
 * @byte_ns: the least time that a byte takes on the bus
 * @burst: the most bytes that st7066u_expander_write() takes at once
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

/* This sends nothing, so the expander need not be there yet. */
int st7066u_expander_init(struct st7066u_expander *x, struct i2c_client *client,
			  enum st7066u_expander_kind kind);

/*
 * st7066u_expander_start() sets an MCP23008's registers up for the functions below, and
 * st7066u_expander_stop() restores its power-on addressing. Neither changes an output.
 */
int st7066u_expander_start(struct st7066u_expander *x, u8 pull_ups);
void st7066u_expander_stop(struct st7066u_expander *x);

/* Set the pins to each of @levels in turn, a byte's time apart or more. */
int st7066u_expander_write(struct st7066u_expander *x, const u8 *levels, unsigned int n);

/* Return the levels of the pins, or a negative errno. */
int st7066u_expander_read(struct st7066u_expander *x);

/*
 * Make the pins in @inputs inputs, and the others outputs. The caller must first write
 * the pins in @inputs high, since that is what makes them inputs on a PCF8574.
 */
int st7066u_expander_release(struct st7066u_expander *x, u8 inputs);

/*
 * Return -ESTALE if the expander has been reset, 0 if not, or the bus's error. @low is
 * a mask of pins that were last written low, which a reset PCF8574 would read as high.
 */
int st7066u_expander_check(struct st7066u_expander *x, u8 low);

#endif
