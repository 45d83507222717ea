/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between chip/controller.c and a bus. The controller says what to
 * send, and how long the chip is then busy. The bus decides how to send it, and how
 * to wait. Every call may sleep, and only one task may use a bus at a time.
 */
#ifndef _ST7066U_BUS_H
#define _ST7066U_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

struct st7066u_bus;

enum st7066u_write_kind {
	ST7066U_INSTRUCTION,
	ST7066U_DATA,
	/* An instruction in a single pulse of E: on four data lines, only its high nibble. */
	ST7066U_STROBE,
};

/**
 * struct st7066u_write - one byte to send to a chip
 * @chip: 0, or 1 for a module's second chip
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
 *	for busy_ns
 * @write: send a byte once the chip is ready. The bus may queue it until any
 *	other operation is called.
 * @flush: send what is queued, and return the first error since @reset. After
 *	an error, writes do nothing and reads give 0, so one check serves for a
 *	run of calls.
 * @read_data: read a byte of RAM once the chip is ready. The read keeps the chip
 *	busy for busy_ns.
 * @read_status: read the busy flag and the address counter, even if the chip is
 *	busy, but no sooner than after_ns after its last write or data read
 * @drive: with E low, drive the data lines in outputs to levels, and make the
 *	others inputs. This and @sample are for diagnosing the wiring.
 * @sample: return the levels of the data lines
 * @explain: describe the error that @flush returned, for the user
 * @check: optional; record an error for @flush if the bus has gone, or has been
 *	without power, since it was last used
 * @light: optional; switch the backlight, now if possible and else at @reset
 * @seize: optional; take the bus over during a panic. If this returns true, no
 *	later call sleeps or reads the clock, and read-back is off.
 * @leave: optional, and the last call: restore any setting that the hardware's next
 *	user relies on, such as an MCP23008's addressing, but change no line
 *
 * @read_data, @read_status, @drive and @sample are called only if
 * &st7066u_bus.read_back is set.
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
 * struct st7066u_bus - what every kind of bus has in common
 * @ops: its operations
 * @width: data lines, 4 or 8
 * @chips: enable lines, 1 or 2
 * @read_back: the driver may raise R/W and read from the module
 * @has_light: the bus has a pin for the backlight, which &st7066u_bus_ops.light switches
 */
struct st7066u_bus {
	const struct st7066u_bus_ops *ops;
	unsigned int width;
	unsigned int chips;
	bool read_back;
	bool has_light;
};

/* Return a mask with one bit for each data line. */
static inline u8 st7066u_bus_lines(const struct st7066u_bus *bus)
{
	return BIT(bus->width) - 1;
}

#endif
