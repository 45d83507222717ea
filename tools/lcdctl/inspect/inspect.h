/* SPDX-License-Identifier: GPL-2.0 */
/* The commands that look at a panel, or ask the user to. */
#ifndef LCDCTL_INSPECT_H
#define LCDCTL_INSPECT_H

#include "../lcdctl.h"

void cmd_dump(struct lcd *lcd, const struct args *args);
void cmd_watch(struct lcd *lcd, const struct args *args);
void cmd_info(struct lcd *lcd, const struct args *args);
void cmd_selftest(struct lcd *lcd, const struct args *args);
void cmd_rom(struct lcd *lcd, const struct args *args);
void cmd_bench(struct lcd *lcd, const struct args *args);

/* Print why text may not show, and which programs have the panel open. */
void explain_obstacles(struct lcd *lcd);

#endif
