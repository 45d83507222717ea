/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel messages, on a screen that programs write to as well. */
#ifndef _ST7066U_LOG_H
#define _ST7066U_LOG_H

#include <linux/types.h>

#include "vt100.h"

/*
 * Print whole lines of UTF-8, with no control but LF, each on a row of its own.
 * The display is made readable, and the cursor moves on; the modes of @vt stay.
 */
void st7066u_log_print(struct st7066u_vt100 *vt, const u8 *text, size_t len);

#endif
