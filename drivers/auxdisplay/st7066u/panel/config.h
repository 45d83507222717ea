/* SPDX-License-Identifier: GPL-2.0 */
/* What the binding tells a panel. */
#ifndef _ST7066U_CONFIG_H
#define _ST7066U_CONFIG_H

#include "../bus/bus.h"
#include "../charset/rom.h"
#include "../term/terminal.h"
#include "power.h"

/**
 * struct st7066u_config - what a panel is made from
 * @geo: its shape
 * @bus: its bus
 * @power: its supply and backlight
 * @min_hz: the slowest that its oscillator runs
 * @rom: its character ROM
 * @dialect: the dialect that it starts in
 * @label: its name
 *
 * The pointers are to managed resources, which go when the device is unbound.
 */
struct st7066u_config {
	struct st7066u_geometry geo;
	struct st7066u_bus *bus;
	struct st7066u_power *power;
	u32 min_hz;
	enum st7066u_rom rom;
	enum st7066u_dialect dialect;
	const char *label;
};

#endif
