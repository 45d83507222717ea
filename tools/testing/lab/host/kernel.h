/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The little of the kernel that the driver's pure stages need, for building
 * them in userspace. lab.mk makes each <linux/...> that they name lead here.
 */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;

#define KERNEL_VERSION(a, b, c)	((a) << 16 | (b) << 8 | (c))
#define LINUX_VERSION_CODE	0

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX

#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L
#define NSEC_PER_SEC		1000000000L

#undef static_assert
#define static_assert(x)	_Static_assert(x, #x)
#define __printf(format, args)	__attribute__((__format__(printf, format, args)))

#define ARRAY_SIZE(a)		(sizeof(a) / sizeof(*(a)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))

#define min(a, b)		((a) < (b) ? (a) : (b))
#define max(a, b)		((a) > (b) ? (a) : (b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define clamp(x, low, high)	min(max(x, low), high)
#define hweight8(x)		__builtin_popcount((u8)(x))
#define hweight64(x)		__builtin_popcountll(x)
#define div_u64(a, b)		((u64)(a) / (b))

#define DECLARE_BITMAP(name, n)	u8 name[((n) + 7) / 8]
#define test_bit(n, map)	((map)[(n) / 8] >> (n) % 8 & 1)
#define __set_bit(n, map)	((map)[(n) / 8] |= BIT((n) % 8))
#define __clear_bit(n, map)	((map)[(n) / 8] &= ~BIT((n) % 8))

static inline int fls(unsigned int x)
{
	return x ? 32 - __builtin_clz(x) : 0;
}

static inline void memset32(u32 *to, u32 value, size_t n)
{
	while (n--)
		*to++ = value;
}

static inline int hex_to_bin(unsigned char c)
{
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

/* Unlike the kernel's, this takes neither a plus sign nor a final newline. */
static inline int kstrtou32(const char *text, unsigned int base, u32 *result)
{
	unsigned long long number;
	char *end;

	number = strtoull(text, &end, (int)base);
	if (!isxdigit((u8)*text) || *end)
		return -EINVAL;
	if (number > UINT32_MAX)
		return -ERANGE;
	*result = (u32)number;
	return 0;
}

/* The tests' seeded source of chance, too: the same on every machine. */
struct rnd_state {
	u64 state;
};

static inline u32 rnd_below(struct rnd_state *rnd, u32 limit)
{
	rnd->state = rnd->state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (u32)(((rnd->state >> 32) * limit) >> 32);
}

static inline void prandom_bytes_state(struct rnd_state *rnd, void *buf, size_t len)
{
	for (size_t i = 0; i < len; i++)
		((u8 *)buf)[i] = rnd_below(rnd, 256);
}

#define RND_PICK(rnd, array)	((array)[rnd_below(rnd, ARRAY_SIZE(array))])

#endif
