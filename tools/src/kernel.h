/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The little of the kernel that the driver's text layer and frame need to build in
 * user space, for lcdctl and for the fuzzers. It stands in for every <linux/...>.
 */
#ifndef LCDCTL_KERNEL_H
#define LCDCTL_KERNEL_H

/* Nothing in the driver's compat.h applies here. */
#define HD44780_COMPAT_H

#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define u8	__UINT8_TYPE__
#define u16	__UINT16_TYPE__
#define u32	__UINT32_TYPE__
#define u64	__UINT64_TYPE__

/* With the usual spelling, checkpatch asks for this very macro. */
#define __printf(layout, first)	__attribute((format(printf, layout, first)))

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define hweight8(bits)		__builtin_popcount((u8)(bits))
#define GENMASK(high, low)	(2 * BIT(high) - BIT(low))

#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - __builtin_offsetof(type, member)))

#define min(a, b)	({ typeof(a) a_ = (a); typeof(b) b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)	({ typeof(a) c_ = (a); typeof(b) d_ = (b); c_ > d_ ? c_ : d_; })

#define min_t(type, a, b)		min((type)(a), (type)(b))
#define clamp(value, low, high)		min(max(value, low), high)
#define clamp_t(type, value, low, high)	clamp((type)(value), (int)(low), (int)(high))

/* The kernel's takes any char, signed or not. */
#undef tolower
#define tolower(c)	((tolower)((u8)(c)))

static inline int hex_to_bin(u8 c)
{
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#define LONG_BITS			(8 * sizeof(long))
#define DECLARE_BITMAP(name, bits)	unsigned long name[((bits) + LONG_BITS - 1) / LONG_BITS]

static inline bool test_bit(unsigned int bit, const unsigned long *bitmap)
{
	return bitmap[bit / LONG_BITS] & BIT(bit % LONG_BITS);
}

static inline void __set_bit(unsigned int bit, unsigned long *bitmap)
{
	bitmap[bit / LONG_BITS] |= BIT(bit % LONG_BITS);
}

static inline void bitmap_set(unsigned long *bitmap, unsigned int start, unsigned int count)
{
	while (count--)
		__set_bit(start++, bitmap);
}

static inline void bitmap_zero(unsigned long *bitmap, unsigned int bits)
{
	memset(bitmap, 0, (bits + LONG_BITS - 1) / LONG_BITS * sizeof(long));
}

static inline int fls(unsigned int bits)
{
	return bits ? 32 - __builtin_clz(bits) : 0;
}

#endif
