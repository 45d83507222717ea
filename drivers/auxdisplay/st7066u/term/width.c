// SPDX-License-Identifier: GPL-2.0
/* The characters that take no cell. */

#include <linux/kernel.h>

#include "width.h"

static const struct {
	u32 first, last;
} st7066u_zero_width[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x0483, 0x0489 },	/* combining Cyrillic */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* combining accents, extended */
	{ 0x1dc0, 0x1dff },	/* combining accents, supplement */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x2028, 0x202e },	/* separators, embeddings */
	{ 0x2060, 0x206f },	/* word joiner, isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0x3099, 0x309a },	/* kana voicing */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotations */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

bool st7066u_is_zero_width(u32 c)
{
	for (size_t i = 0; i < ARRAY_SIZE(st7066u_zero_width); i++)
		if (c <= st7066u_zero_width[i].last)
			return c >= st7066u_zero_width[i].first;
	return false;
}

bool st7066u_is_pictograph(u32 c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
}
