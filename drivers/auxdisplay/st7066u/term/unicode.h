/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver knows about characters, whatever the ROM or font. */
#ifndef _ST7066U_UNICODE_H
#define _ST7066U_UNICODE_H

#include <linux/types.h>

enum st7066u_accent {
	ST7066U_GRAVE,
	ST7066U_ACUTE,
	ST7066U_CIRCUMFLEX,
	ST7066U_TILDE,
	ST7066U_MACRON,
	ST7066U_BREVE,
	ST7066U_DOT,
	ST7066U_DIAERESIS,
	ST7066U_RING,
	ST7066U_DOUBLE_ACUTE,
	ST7066U_CARON,
	ST7066U_COMMA,
	ST7066U_CEDILLA,
	ST7066U_OGONEK,
	ST7066U_VOICED,
	ST7066U_SEMI_VOICED,
	ST7066U_ACCENTS
};

/* The index of @c in the wide string @s, or -1. */
int st7066u_unicode_index(const u16 *s, u32 c);

bool st7066u_unicode_is_zero_width(u32 c);

/* The letter that @base and the combining @mark make, or @base if there is none. */
u32 st7066u_unicode_compose(u32 base, u32 mark);

/* The letter under the accent of @c, or 0. */
u32 st7066u_unicode_decompose(u32 c, enum st7066u_accent *accent);

/*
 * Twins have the same shape on 5x8 dots, so that any of them serves for the
 * others. This gives the one after @twin, or 0 once it is back round at @c.
 */
u32 st7066u_unicode_next_twin(u32 twin, u32 c);

/* A plainer character that is not the same but will do. Repeating it ends at '?'. */
u32 st7066u_unicode_look_alike(u32 c);

#endif
