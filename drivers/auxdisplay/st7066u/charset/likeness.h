/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters can stand for which, whatever the ROM or font. */
#ifndef _ST7066U_LIKENESS_H
#define _ST7066U_LIKENESS_H

#include <linux/bits.h>
#include <linux/types.h>

/* The scripts in which a missing letter has no Latin one to stand for it. */
#define ST7066U_GREEK		BIT(0)
#define ST7066U_CYRILLIC	BIT(1)

/*
 * Twins have the same shape on 5x8 dots, so that any of them serves for the
 * others. This gives the one after @twin, or 0 once it is back round at @c.
 */
u32 st7066u_next_twin(u32 twin, u32 c);

/* A plainer character that is not the same but will do. Repeating it ends at '?'. */
u32 st7066u_look_alike(u32 c);

/* Another character that readers take for the letter @c itself, or 0. */
u32 st7066u_customary(u32 c);

/* Which of those two scripts @c is in, or 0. */
unsigned int st7066u_script(u32 c);

/* For those scripts; any other character is returned as it is. Greek capitals have no accents. */
u32 st7066u_capital(u32 c);
u32 st7066u_small(u32 c);

#endif
