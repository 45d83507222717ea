/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that take no cell. lcdctl includes this too, so that both count alike. */
#ifndef _ST7066U_WIDTH_H
#define _ST7066U_WIDTH_H

#include <linux/types.h>

#define ST7066U_JOINER	0x200d

static inline bool st7066u_is_zero_width(__u32 c)
{
	switch (c) {
	case 0x0080 ... 0x009f:		/* C1 controls */
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining accents */
	case 0x0483 ... 0x0489:		/* combining Cyrillic */
	case 0x061c:			/* Arabic letter mark */
	case 0x180b ... 0x180f:		/* Mongolian selectors */
	case 0x1ab0 ... 0x1aff:		/* combining accents, extended */
	case 0x1dc0 ... 0x1dff:		/* combining accents, supplement */
	case 0x200b ... 0x200f:		/* zero-width space, joiners, direction marks */
	case 0x2028 ... 0x202e:		/* separators, embeddings */
	case 0x2060 ... 0x206f:		/* word joiner, isolates */
	case 0x20d0 ... 0x20ff:		/* combining marks for symbols */
	case 0x3099 ... 0x309a:		/* kana voicing */
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfe20 ... 0xfe2f:		/* combining half marks */
	case 0xfeff:			/* byte-order mark */
	case 0xfff9 ... 0xfffb:		/* annotations */
	case 0x1f3fb ... 0x1f3ff:	/* skin tones */
	case 0xe0000 ... 0xe0fff:	/* tags, more variation selectors */
		return true;
	default:
		return false;
	}
}

/* Return true for a symbol or emoji. Several joined by ST7066U_JOINER take only one cell. */
static inline bool st7066u_is_pictograph(__u32 c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
}

#endif
