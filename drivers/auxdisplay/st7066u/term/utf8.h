/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A UTF-8 decoder that takes one byte at a time. The kernel's own decoder needs a whole
 * character at once, and would make the module depend on nls_base.
 */
#ifndef _ST7066U_UTF8_H
#define _ST7066U_UTF8_H

#include <linux/types.h>

#define ST7066U_UTF8_MAX	4

/**
 * struct st7066u_utf8 - an unfinished character
 * @byte: the bytes so far, which are shown as ROM codes if the character is never finished
 * @len: the number of those bytes
 */
struct st7066u_utf8 {
	u8 byte[ST7066U_UTF8_MAX];
	u8 len;
};

/* Add @byte and return true, or return false if it cannot come next in a multibyte character. */
bool st7066u_utf8_add(struct st7066u_utf8 *utf8, u8 byte);

/* Remove and return the character if it is complete; otherwise return 0. */
u32 st7066u_utf8_take(struct st7066u_utf8 *utf8);

/* Write @c to @out as UTF-8, and return its length, which is at most ST7066U_UTF8_MAX. */
unsigned int st7066u_utf8_encode(u32 c, char *out);

#endif
