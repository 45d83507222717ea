/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controller sends instructions to the chips, and knows how long each one takes.
 * Every function may sleep, and only one task may use a controller at a time.
 *
 * A function fails with the bus's error, with -EIO for a wrong answer, or with
 * -ETIMEDOUT. After any failure, the caller must call st7066u_controller_start().
 */
#ifndef _ST7066U_CONTROLLER_H
#define _ST7066U_CONTROLLER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "plan.h"

/**
 * struct st7066u_chip - one of the chips on the bus
 * @index: the number of the chip's enable line
 * @home_ns: the time allowed for Return Home; all other waits are scaled from it
 * @least_home_ns: the lower limit of @home_ns, which is set at each Clear
 * @function: the last Function Set instruction
 * @display: the last Display On/Off instruction
 */
struct st7066u_chip {
	unsigned int index;
	u32 home_ns;
	u32 least_home_ns;
	u8 function;
	u8 display;
};

/**
 * struct st7066u_controller - the chips of one module
 * @bus: the bus that they share
 * @min_hz: the lowest frequency that their oscillators are declared to have
 * @chip: the chips
 */
struct st7066u_controller {
	struct st7066u_bus *bus;
	u32 min_hz;
	struct st7066u_chip chip[ST7066U_MAX_CHIPS];
};

void st7066u_controller_init(struct st7066u_controller *ctrl, struct st7066u_bus *bus, u32 min_hz);

/* Bring the chips from any state to cleared, two lines, display off. This takes about 65 ms. */
int st7066u_controller_start(struct st7066u_controller *ctrl);

/* Return an error if the bus has gone, or has lost power since it was last used. */
int st7066u_controller_check(struct st7066u_controller *ctrl);

/*
 * Bring @chip back in step if it has missed a nibble or changed its bus width, restore
 * its modes and undo any display shift. On a healthy chip, none of this is visible.
 */
int st7066u_controller_resync(struct st7066u_controller *ctrl, unsigned int chip);

/* Send each operation of @plan to @chip. */
int st7066u_controller_run(struct st7066u_controller *ctrl, unsigned int chip,
			   const struct st7066u_plan *plan);

/* The functions below need read-back, and they move the chip's address counter. */

/* Check that @chip answers and, unless @address is -1, that its counter is at @address. */
int st7066u_controller_ping(struct st7066u_controller *ctrl, unsigned int chip, int address);

/* Read @len bytes of RAM, starting at the address that the operation @seek sets. */
int st7066u_controller_read(struct st7066u_controller *ctrl, unsigned int chip,
			    struct st7066u_op seek, u8 *buf, size_t len);

/*
 * Read the next byte of RAM into @heard[0] and the status into @heard[1], without
 * writing anything. Repeated calls make the chip drive each data line both high and
 * low, even if a broken line keeps it from receiving instructions.
 */
void st7066u_controller_listen(struct st7066u_controller *ctrl, unsigned int chip, u8 heard[2]);

#endif
