/* SPDX-License-Identifier: GPL-2.0 */
/* Printing kernel messages on a screen that programs write to as well. */
#ifndef _ST7066U_LOG_H
#define _ST7066U_LOG_H

#include <linux/types.h>

#include "vt100.h"

/*
 * Print @text, which is whole lines of UTF-8 with no control character but LF. Each
 * line starts a new row. This turns the display on, undoes any shift or one-line mode
 * and moves the cursor, but keeps the vt100 modes of @vt.
 */
void st7066u_log_print(struct st7066u_vt100 *vt, const u8 *text, size_t len);

#endif
