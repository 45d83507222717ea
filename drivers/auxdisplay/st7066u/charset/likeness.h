/* SPDX-License-Identifier: GPL-2.0 */
/* Tables of which characters look alike. They do not depend on the ROM or the font. */
#ifndef _ST7066U_LIKENESS_H
#define _ST7066U_LIKENESS_H

#include <linux/bits.h>
#include <linux/types.h>

/* The scripts that choice.c may show in capitals when the slots run out. */
#define ST7066U_GREEK		BIT(0)
#define ST7066U_CYRILLIC	BIT(1)

/*
 * Twins are characters that have the same shape on 5x8 dots, such as Latin P and
 * Cyrillic Р. Return the twin of @c that comes after @twin, or 0 after the last.
 * To visit them all, start with @twin equal to @c.
 */
u32 st7066u_next_twin(u32 twin, u32 c);

/*
 * Return a plainer character that resembles @c, such as e for é. Calling this again on each
 * result always leads to '?' in the end.
 */
u32 st7066u_look_alike(u32 c);

/* Return what people commonly write when they cannot type @c, such as 3 for З, or else 0. */
u32 st7066u_customary(u32 c);

/* Return ST7066U_GREEK, ST7066U_CYRILLIC, or 0 for any other script. */
unsigned int st7066u_script(u32 c);

/*
 * Change the case of a common Greek or Cyrillic letter, and return any other character
 * unchanged. st7066u_to_upper() also drops the accents from a Greek letter, whereas
 * st7066u_to_lower() leaves an accented Greek capital as it is.
 */
u32 st7066u_to_upper(u32 c);
u32 st7066u_to_lower(u32 c);

#endif
