/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instruction set and its waits. Every call may sleep, and only one task
 * may use a controller at a time. An error is the bus's, or -EIO for a wrong
 * answer, or -ETIMEDOUT; after one, only st7066u_controller_start() helps.
 */
#ifndef _ST7066U_CONTROLLER_H
#define _ST7066U_CONTROLLER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "plan.h"

/**
 * struct st7066u_chip - one of the chips on the bus
 * @index: which
 * @home_ns: how long Return Home may take it; all its other times are in proportion
 * @least_home_ns: the least that @home_ns may become
 * @function: the last Function Set
 * @display: the last Display On/Off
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
 * @bus: their bus
 * @min_hz: the slowest that their oscillators are said to run
 * @chip: the chips
 */
struct st7066u_controller {
	struct st7066u_bus *bus;
	u32 min_hz;
	struct st7066u_chip chip[ST7066U_MAX_CHIPS];
};

void st7066u_controller_init(struct st7066u_controller *ctrl, struct st7066u_bus *bus, u32 min_hz);

/* From any state to cleared, two lines, display off. Takes about 65 ms. */
int st7066u_controller_start(struct st7066u_controller *ctrl);

/* Fails if the bus knows that it has gone, or has been without power. */
int st7066u_controller_check(struct st7066u_controller *ctrl);

/* Regain nibble phase, restore the modes and undo any shift, all unseen on a healthy chip. */
int st7066u_controller_resync(struct st7066u_controller *ctrl, unsigned int chip);

int st7066u_controller_run(struct st7066u_controller *ctrl, unsigned int chip,
			   const struct st7066u_plan *plan);

/* The rest need read-back, and move the address counter. */

/* Check that the chip is there and, unless @address is -1, that its counter has got there. */
int st7066u_controller_ping(struct st7066u_controller *ctrl, unsigned int chip, int address);

/* Read RAM from the address that @seek sets. */
int st7066u_controller_read(struct st7066u_controller *ctrl, unsigned int chip,
			    struct st7066u_op seek, u8 *buf, size_t len);

/*
 * Read the next byte of RAM and then the status, with no write at all. Repeated,
 * this shows each data line both high and low, however badly the chip hears us.
 */
void st7066u_controller_listen(struct st7066u_controller *ctrl, unsigned int chip, u8 heard[2]);

#endif
