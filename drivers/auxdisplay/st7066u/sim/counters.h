/* SPDX-License-Identifier: GPL-2.0 */
/* The rules of the datasheet, and the count of breaches and traffic. */
#ifndef _LCDSIM_COUNTERS_H
#define _LCDSIM_COUNTERS_H

#include <linux/types.h>

enum lcdsim_rule {
	LCDSIM_T_C,
	LCDSIM_T_PW,
	LCDSIM_T_AS,
	LCDSIM_T_AH,
	LCDSIM_T_DSW,
	LCDSIM_T_H,
	LCDSIM_T_DDR,
	LCDSIM_BUSY,
	LCDSIM_EARLY_POLL,
	LCDSIM_CONTENTION,
	LCDSIM_BAD_ADDRESS,
	LCDSIM_RULES
};

/**
 * struct lcdsim_counters - what has happened since the counters were zeroed
 * @breach: breaches of each rule
 * @first_breach_ns: when each was first broken
 * @pulses: pulses of E
 * @instructions: bytes written with RS low
 * @clears: Clear display instructions
 * @data_writes: bytes written to DDRAM
 * @glyph_writes: bytes written to CGRAM
 * @reads: bytes read
 * @rw_rises: rising edges of R/W
 * @gpio_calls: calls into the GPIO controller, or messages on the I2C bus
 * @i2c_writes: messages on the I2C bus that are writes
 * @i2c_elsewhere: messages to an address that no backpack can have
 * @i2c_addressed: messages to this backpack's address
 * @i2c_longest_ns: the longest that the I2C bus was held
 * @first_pulse_ns: when E first rose
 */
struct lcdsim_counters {
	u64 breach[LCDSIM_RULES];
	u64 first_breach_ns[LCDSIM_RULES];
	u64 pulses, instructions, clears, data_writes, glyph_writes, reads;
	u64 rw_rises, gpio_calls;
	u64 i2c_writes, i2c_elsewhere, i2c_addressed, i2c_longest_ns;
	u64 first_pulse_ns;
};

static inline void lcdsim_breach(struct lcdsim_counters *count, enum lcdsim_rule rule, u64 now)
{
	if (!count->breach[rule]++)
		count->first_breach_ns[rule] = now;
}

#endif
