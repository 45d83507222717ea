/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a controller needs of a bus. The controller says what to send, and how
 * long the chip is then busy; the bus decides how to get it there, and how to
 * let that time pass. Every call may sleep, and one task uses a bus at a time.
 */
#ifndef _ST7066U_BUS_H
#define _ST7066U_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

struct st7066u_bus;

enum st7066u_write_kind {
	ST7066U_INSTRUCTION,
	ST7066U_DATA,
	/* One pulse of E, with as much of an instruction as there are lines for. */
	ST7066U_STROBE,
};

/**
 * struct st7066u_write - something for a chip to do
 * @chip: which chip
 * @kind: an enum st7066u_write_kind
 * @byte: the instruction or the data
 * @busy_ns: how long the chip must then be left alone
 */
struct st7066u_write {
	u8 chip;
	u8 kind;
	u8 byte;
	u32 busy_ns;
};

/**
 * struct st7066u_bus_ops - one way to reach the chips
 * @reset: forget any error, drive every line low, and take the chips to be busy
 *	for that long
 * @write: the bus may queue it until any other call
 * @flush: send what is queued, and return the first error since @reset. After
 *	an error, writes do nothing and reads give 0, so one check serves for a
 *	run of calls.
 * @read_data: read RAM once the chip is ready, which makes it busy again
 * @read_status: read the busy flag and the address counter, ready or not, once
 *	that long has passed since the chip was last given something to do
 * @drive: for finding faults, with E low: drive the data lines in the first
 *	mask to the levels in the second, and let go of the others
 * @sample: see where the data lines stand
 * @explain: put the error that @flush gave into words
 * @check: optional; make it an error if the bus has gone, or has been without
 *	power, since it was last used
 * @light: optional; switch the backlight, now if possible and else at @reset
 * @seize: optional, for a panic. If this returns true, no call sleeps or reads
 *	the clock any more, and there is no read-back.
 * @leave: optional, and the last call: undo any set-up that would puzzle the
 *	next user, but leave the lines as they are
 *
 * The four that read are called only with &st7066u_bus.read_back.
 */
struct st7066u_bus_ops {
	void (*reset)(struct st7066u_bus *bus, u32 busy_ns);
	void (*write)(struct st7066u_bus *bus, struct st7066u_write write);
	int (*flush)(struct st7066u_bus *bus);
	u8 (*read_data)(struct st7066u_bus *bus, unsigned int chip, u32 busy_ns);
	u8 (*read_status)(struct st7066u_bus *bus, unsigned int chip, u32 after_ns);
	void (*drive)(struct st7066u_bus *bus, u8 outputs, u8 levels);
	u8 (*sample)(struct st7066u_bus *bus);
	void (*explain)(struct st7066u_bus *bus, char *text, size_t size);
	void (*check)(struct st7066u_bus *bus);
	void (*light)(struct st7066u_bus *bus, bool lit);
	bool (*seize)(struct st7066u_bus *bus);
	void (*leave)(struct st7066u_bus *bus);
};

/**
 * struct st7066u_bus - the part of a bus that others see
 * @ops: its operations
 * @width: data lines, 4 or 8
 * @chips: enable lines, 1 or 2
 * @read_back: R/W may rise
 */
struct st7066u_bus {
	const struct st7066u_bus_ops *ops;
	unsigned int width;
	unsigned int chips;
	bool read_back;
};

/* One bit for each data line. */
static inline u8 st7066u_bus_lines(const struct st7066u_bus *bus)
{
	return BIT(bus->width) - 1;
}

#endif
