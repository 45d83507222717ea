/* SPDX-License-Identifier: GPL-2.0 */
/* Adding an accent to a letter, and taking one off. */
#ifndef _ST7066U_ACCENTS_H
#define _ST7066U_ACCENTS_H

#include <linux/types.h>

/*
 * If a letter has two accents, st7066u_accent_decompose() removes the one that comes first
 * in this list.
 */
enum st7066u_accent {
	ST7066U_DOT_BELOW,
	ST7066U_YPOGEGRAMMENI,
	ST7066U_GRAVE,
	ST7066U_ACUTE,
	ST7066U_CIRCUMFLEX,
	ST7066U_TILDE,
	ST7066U_MACRON,
	ST7066U_BREVE,
	ST7066U_DOT,
	ST7066U_DIAERESIS,
	ST7066U_HOOK,
	ST7066U_RING,
	ST7066U_DOUBLE_ACUTE,
	ST7066U_CARON,
	ST7066U_DOUBLE_GRAVE,
	ST7066U_INVERTED_BREVE,
	ST7066U_PERISPOMENI,
	ST7066U_PSILI,
	ST7066U_DASIA,
	ST7066U_DIAERESIS_BELOW,
	ST7066U_RING_BELOW,
	ST7066U_COMMA,
	ST7066U_CEDILLA,
	ST7066U_OGONEK,
	ST7066U_CIRCUMFLEX_BELOW,
	ST7066U_BREVE_BELOW,
	ST7066U_TILDE_BELOW,
	ST7066U_MACRON_BELOW,
	ST7066U_HORN,
	ST7066U_VOICED,
	ST7066U_SEMI_VOICED,
	ST7066U_NO_ACCENT,	/* a duplicate code point for the same letter */
	ST7066U_VARIANT,	/* a raised, joined or otherwise styled form */
	ST7066U_ACCENTS
};

/* Return the letter that @base and the combining @mark make, or @base if there is none. */
u32 st7066u_accent_compose(u32 base, u32 mark);

/* Return @c without one accent, and store that accent in @accent. Return 0 if @c has none. */
u32 st7066u_accent_decompose(u32 c, enum st7066u_accent *accent);

#endif
