// SPDX-License-Identifier: GPL-2.0
/* Decoding UTF-8 one byte at a time, and encoding it. */

#include "utf8.h"

bool st7066u_utf8_add(struct st7066u_utf8 *utf8, u8 byte)
{
	u8 low = 0x80, high = 0xbf;

	if (!utf8->len) {
		low = 0xc2;
		high = 0xf4;
	} else if (utf8->len == 1) {
		/* Narrower ranges exclude overlong forms, surrogates and values over U+10FFFF. */
		if (utf8->byte[0] == 0xe0)
			low = 0xa0;
		else if (utf8->byte[0] == 0xed)
			high = 0x9f;
		else if (utf8->byte[0] == 0xf0)
			low = 0x90;
		else if (utf8->byte[0] == 0xf4)
			high = 0x8f;
	}
	if (byte < low || byte > high)
		return false;

	utf8->byte[utf8->len++] = byte;
	return true;
}

u32 st7066u_utf8_take(struct st7066u_utf8 *utf8)
{
	unsigned int len = 2 + (utf8->byte[0] >= 0xe0) + (utf8->byte[0] >= 0xf0);
	u32 c = utf8->byte[0] & (0x7f >> len);

	if (utf8->len < len)
		return 0;

	for (unsigned int i = 1; i < len; i++)
		c = c << 6 | (utf8->byte[i] & 0x3f);
	utf8->len = 0;
	return c;
}

unsigned int st7066u_utf8_encode(u32 c, char *out)
{
	/* The high bits of the first byte, for each length. */
	static const u8 lead[ST7066U_UTF8_MAX + 1] = { [2] = 0xc0, [3] = 0xe0, [4] = 0xf0 };
	unsigned int len = 1 + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	for (unsigned int i = len - 1; i > 0; i--) {
		out[i] = (char)(0x80 | (c & 0x3f));
		c >>= 6;
	}
	out[0] = (char)(lead[len] | c);
	return len;
}
