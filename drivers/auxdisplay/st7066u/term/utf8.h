/* SPDX-License-Identifier: GPL-2.0 */
/*
 * UTF-8, a byte at a time. The kernel's own decoder wants a whole character
 * at once, and would make the module depend on nls_base.
 */
#ifndef _ST7066U_UTF8_H
#define _ST7066U_UTF8_H

#include <linux/types.h>

#define ST7066U_UTF8_MAX	4

/**
 * struct st7066u_utf8 - the start of a character
 * @byte: the bytes so far, kept because they are ROM codes if it never ends
 * @len: how many
 */
struct st7066u_utf8 {
	u8 byte[ST7066U_UTF8_MAX];
	u8 len;
};

/* Add @byte, unless no valid character of two or more bytes goes on that way. */
bool st7066u_utf8_add(struct st7066u_utf8 *utf8, u8 byte);

/* Remove and return the character if it is complete; otherwise return 0. */
u32 st7066u_utf8_take(struct st7066u_utf8 *utf8);

/* Returns the length, at most %ST7066U_UTF8_MAX. */
unsigned int st7066u_utf8_encode(u32 c, char *out);

#endif
