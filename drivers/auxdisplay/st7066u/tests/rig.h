/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's bus, wired through gpiolib or I2C to a simulated 16x2. */
#ifndef _ST7066U_TESTS_RIG_H
#define _ST7066U_TESTS_RIG_H

#include <kunit/test.h>

#include "../chip/controller.h"
#include "../sim/device.h"
#include "../sim/inject.h"
#include "../sim/pins.h"

/**
 * struct st7066u_wiring - a board to test on
 * @name: for the log
 * @width: data lines
 * @hz: the chip's oscillator
 * @read_back: the driver may read
 * @posted: GPIO writes are posted
 * @i2c_hz: the rate of the bus that a backpack is on, or 0 for GPIO lines
 */
struct st7066u_wiring {
	const char *name;
	unsigned int width;
	u32 hz;
	bool read_back;
	bool posted;
	u32 i2c_hz;
};

/**
 * struct st7066u_rig - both ends of the cable
 * @ctrl: the driver's end
 * @dev: the device that it gets its lines from
 * @sim: the simulator
 * @wiring: the board
 */
struct st7066u_rig {
	struct st7066u_controller ctrl;
	struct device *dev;
	struct lcdsim *sim;
	const struct st7066u_wiring *wiring;
};

/* The chip has just been powered, and no line is claimed. Skips with no exact clock. */
struct st7066u_rig *st7066u_rig_create(struct kunit *test, const struct st7066u_wiring *wiring);
void st7066u_rig_claim(struct kunit *test, struct st7066u_rig *rig);
void st7066u_rig_expect_no_breach(struct kunit *test, struct st7066u_rig *rig);

#endif
