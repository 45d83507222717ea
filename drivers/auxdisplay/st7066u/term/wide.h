/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Tables of characters are wide strings, which the kernel's -fshort-wchar makes
 * arrays of u16. They are short, and ASCII seldom meets them, so they are
 * searched from end to end.
 */
#ifndef _ST7066U_WIDE_H
#define _ST7066U_WIDE_H

#include <linux/types.h>

/* The index of @c in @s, or -1. */
static inline int st7066u_wide_index(const u16 *s, u32 c)
{
	for (int i = 0; s[i]; i++)
		if (s[i] == c)
			return i;
	return -1;
}

/* What follows @c in @pairs, or 0. */
static inline u32 st7066u_wide_pair(const u16 *pairs, u32 c)
{
	for (; *pairs; pairs += 2)
		if (pairs[0] == c)
			return pairs[1];
	return 0;
}

#endif
