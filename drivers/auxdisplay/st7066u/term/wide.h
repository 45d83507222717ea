/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The character tables are wide string literals, which are arrays of u16 because the kernel
 * is built with -fshort-wchar. A linear search is fast enough: the tables are short, and
 * ASCII text seldom needs a lookup.
 */
#ifndef _ST7066U_WIDE_H
#define _ST7066U_WIDE_H

#include <linux/types.h>

/* Return the index of @c in @s, or -1 if it is not there. */
static inline int st7066u_wide_index(const u16 *s, u32 c)
{
	for (int i = 0; s[i]; i++)
		if (s[i] == c)
			return i;
	return -1;
}

/* @pairs alternates keys and values. Return the value for the key @c, or 0 if there is none. */
static inline u32 st7066u_wide_pair(const u16 *pairs, u32 c)
{
	for (; *pairs; pairs += 2)
		if (pairs[0] == c)
			return pairs[1];
	return 0;
}

#endif
