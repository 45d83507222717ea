/* SPDX-License-Identifier: GPL-2.0 */
/* The description of a panel, which st7066u_probe() builds from the device's properties. */
#ifndef _ST7066U_CONFIG_H
#define _ST7066U_CONFIG_H

#include "../bus/bus.h"
#include "../charset/rom.h"
#include "../term/terminal.h"
#include "power.h"

/**
 * struct st7066u_config - everything that is needed to create a panel
 * @geo: the panel's columns and rows, and how they lie in the chips' RAM
 * @bus: the bus that leads to the chips
 * @power: the supply and the backlight
 * @min_hz: the lowest frequency that the chips' oscillators may have
 * @rom: the chips' character ROM
 * @dialect: the dialect that the terminal starts in
 * @label: the panel's name, as sysfs shows it
 *
 * The pointers lead to device-managed resources, which are freed at the unbind.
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
