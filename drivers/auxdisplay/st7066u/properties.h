/* SPDX-License-Identifier: GPL-2.0 */
/* Reading and checking the properties that describe a module. */
#ifndef _ST7066U_PROPERTIES_H
#define _ST7066U_PROPERTIES_H

#include "panel/config.h"

/**
 * struct st7066u_model - what a name supplies, if it is not NULL
 * @cols: columns, or 0 if a property must give them
 * @rows: rows, likewise
 * @rom: the character ROM, unless a property gives another
 * @split: the row is known to be built as two halves
 */
struct st7066u_model {
	u8 cols;
	u8 rows;
	enum st7066u_rom rom;
	bool split;
};

/* *@value comes in as the default; one that is out of range makes the property required. */
int st7066u_read_number(struct device *dev, const char *name, u32 low, u32 high, u32 *value);

/* Given the bus in @config, fill in the shape, the pace, the ROM and the label. */
int st7066u_read_properties(struct device *dev, const struct st7066u_model *model,
			    struct st7066u_config *config);

#endif
