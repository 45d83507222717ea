// SPDX-License-Identifier: GPL-2.0
/* The panel that the firmware has put on the header, as its device tree node describes it. */

#include <endian.h>
#include <glob.h>
#include <stdint.h>

#include "machine.h"

#define GPIO_CELLS	3	/* the controller, the line and its flags */

/* Returns how many cells the property has, or -1 if it is not there. */
static int read_cells(const char *misc, const char *property, uint32_t *cell, int room)
{
	FILE *file = fopen(format("%s/device/of_node/%s", misc, property), "re");
	int n;

	if (!file)
		return -1;
	n = (int)fread(cell, sizeof(*cell), room, file);
	fclose(file);
	for (int i = 0; i < n; i++)
		cell[i] = be32toh(cell[i]);
	return n;
}

static struct settings read_node(const char *misc)
{
	static const char *const properties[PARAMETERS] = {
		[WIDTH] = "display-width-chars", [HEIGHT] = "display-height-chars",
		[SPLIT_ROW] = "sitronix,split-row", [READ_BACK] = "sitronix,read-back",
		[OSC_HZ] = "sitronix,oscillator-min-hz", [PIN_RS] = "rs-gpios",
		[PIN_RW] = "rw-gpios", [PIN_EN] = "enable-gpios", [PIN_D4] = "data-gpios",
		[PIN_BL] = "backlight-gpios",
	};
	struct settings s = no_settings();
	uint32_t cell[8 * GPIO_CELLS];

	for (int p = 0; p < PARAMETERS; p++) {
		int n = properties[p] ? read_cells(misc, properties[p], cell, COUNT(cell)) : -1;
		int lines = n / GPIO_CELLS, first = p == PIN_D4 && lines == 8 ? PIN_D0 : p;

		if (p < PIN_RS && n >= 0)
			s.value[p] = n ? (int)cell[0] : 1;
		for (int i = 0; i < lines && first + i < PARAMETERS; i++)
			s.value[first + i] = (int)cell[i * GPIO_CELLS + 1];
	}
	return s;
}

const char *gpio_panel(const struct settings *s, struct settings *running)
{
	const char *panel = NULL;
	glob_t found = { };

	glob("/sys/bus/platform/drivers/st7066u/*/misc/lcd*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !panel; i++) {
		bool same;

		*running = read_node(found.gl_pathv[i]);
		same = (running->value[READ_BACK] > 0) == (s->value[READ_BACK] > 0);
		for (int p = PIN_RS; p < PARAMETERS; p++)
			same &= running->value[p] == pin_of(s, p, true);
		if (same)
			panel = format("/dev%s", strrchr(found.gl_pathv[i], '/'));
	}
	globfree(&found);
	return panel;
}
