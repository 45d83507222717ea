/* SPDX-License-Identifier: GPL-2.0 */
/* The commands that draw on a panel. */
#ifndef LCDCTL_DRAW_H
#define LCDCTL_DRAW_H

#include "../lcdctl.h"

void cmd_print(struct lcd *lcd, const struct args *args);
void cmd_show(struct lcd *lcd, const struct args *args);
void cmd_scroll(struct lcd *lcd, const struct args *args);
void cmd_clear(struct lcd *lcd, const struct args *args);
void cmd_backlight(struct lcd *lcd, const struct args *args);
void cmd_cursor(struct lcd *lcd, const struct args *args);
void cmd_glyph(struct lcd *lcd, const struct args *args);
void cmd_bar(struct lcd *lcd, const struct args *args);
void cmd_big(struct lcd *lcd, const struct args *args);

#endif
