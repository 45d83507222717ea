// SPDX-License-Identifier: GPL-2.0
/* The commands that only look: dump, watch and info. */

#include <poll.h>

#include "inspect.h"

void cmd_dump(struct lcd *lcd, const struct args *args)
{
	fputs(lcd_screen(lcd), stdout);
}

void cmd_watch(struct lcd *lcd, const struct args *args)
{
	struct pollfd change = { .fd = lcd->fd, .events = POLLIN };

	for (int left = args->count;; left -= left > 0) {
		fputs(lcd_screen(lcd), stdout);
		for (int col = 0; col < lcd->cols; col++)
			putchar('-');
		putchar('\n');
		if (fflush(stdout))
			err(STATUS_FAULT, "standard output");
		if (left == 1)
			return;
		if (poll(&change, 1, -1) < 0)
			err(STATUS_FAULT, "%s", lcd->path);
	}
}

void cmd_info(struct lcd *lcd, const struct args *args)
{
	static const char *const names[] = {
		"label", "rom", "dialect", "refresh_ms", "status", "repairs",
	};

	printf("device:     %s\n", lcd->path);
	printf("size:       %dx%d\n", lcd->cols, lcd->rows);
	for (size_t i = 0; i < COUNT(names); i++) {
		const char *value = lcd_attribute(lcd, names[i]);
		int len = printf("%s:", names[i]);

		printf("%*s%s\n", 12 - len, "", value[0] ? value : "unknown");
	}
	if (!lcd_may_have_light(lcd))
		puts("backlight:  none is wired to the driver");
	if (lcd_advice(lcd))
		printf("\n%s\n", lcd_advice(lcd));
	explain_obstacles(lcd);
}
