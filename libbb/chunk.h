/*
 * A chunk is as many bytes as the machine compares at once: a vector with SSE2 or NEON, else a
 * word. A comparison gives `hits`, which is not zero if any byte passed.
 */
#ifndef LIBBB_CHUNK_H
#define LIBBB_CHUNK_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "libbb/compiler.h"

#define IS_LITTLE_ENDIAN (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)

#if defined(__ARM_NEON) && IS_LITTLE_ENDIAN
#define HAS_NEON 1
#else
#define HAS_NEON 0
#endif

/* A router's core pays for each instruction. A PC's pays for waiting, and for a wrong guess. */
#if defined(__SSE2__)
enum { HAS_SMALL_CORE = false };
#else
enum { HAS_SMALL_CORE = true };
#endif

/* How far a loop of dependent steps is unrolled there. In MIPS16, TIGHT code is twice as dear. */
#if defined(__mips16)
enum { SMALL_CORE_STRIDE = 4 };
#else
enum { SMALL_CORE_STRIDE = 8 };
#endif

#if defined(__SSE2__)

#include <emmintrin.h>

typedef __m128i chunk;
typedef unsigned hits;
enum { HAS_VECTORS = true, BITS_PER_HIT = 1 };

static HOT chunk chunk_of(unsigned byte)
{
	return _mm_set1_epi32((int)(byte * 0x01010101));
}

static HOT hits chunk_high(chunk c)
{
	return (unsigned)_mm_movemask_epi8(c);
}

static HOT hits chunk_equal(chunk a, chunk b)
{
	return chunk_high(_mm_cmpeq_epi8(a, b));
}

#elif HAS_NEON

#include <arm_neon.h>

typedef uint8x16_t chunk;
typedef uint64_t hits;
enum { HAS_VECTORS = true, BITS_PER_HIT = 4 };

static HOT chunk chunk_of(unsigned byte)
{
	return vdupq_n_u8((uint8_t)byte);
}

/* NEON cannot gather one bit a byte, but a narrowing shift gathers four. */
static HOT hits gather_hits(chunk all_or_nothing)
{
	uint8x8_t nibbles = vshrn_n_u16(vreinterpretq_u16_u8(all_or_nothing), 4);

	return vget_lane_u64(vreinterpret_u64_u8(nibbles), 0);
}

static HOT hits chunk_high(chunk c)
{
	return gather_hits(vtstq_u8(c, chunk_of(0x80)));
}

static HOT hits chunk_equal(chunk a, chunk b)
{
	return gather_hits(vceqq_u8(a, b));
}

#else

typedef unsigned long chunk;
typedef unsigned long hits;
enum { HAS_VECTORS = false, BITS_PER_HIT = CHAR_BIT };

static HOT TIGHT chunk chunk_of(unsigned byte)
{
	return ULONG_MAX / 0xff * byte;
}

static HOT TIGHT hits chunk_high(chunk c)
{
	return c & chunk_of(0x80);
}

#if defined(__ARM_FEATURE_SIMD32) && (__GNUC__ >= 10 || defined(__clang__))

#include <arm_acle.h>

/* Each byte is taken from 1, stopping at 0, which leaves something only where it is 0. */
static HOT hits chunk_equal(chunk a, chunk b)
{
	return __uqsub8(chunk_of(1), a ^ b);
}

#else

/* Only the first hit is sure to be right. */
static HOT TIGHT hits chunk_equal(chunk a, chunk b)
{
	chunk differ = a ^ b, low = chunk_of(0x7f);

	/* A zero byte borrows from the byte above, which in this order is a later one. */
	if (IS_LITTLE_ENDIAN)
		return (differ - chunk_of(1)) & ~(differ | low);
	/* The sum carries into a byte's top bit, and no further, if any lower bit differs. */
	return ~(((differ & low) + low) | differ | low);
}

#endif

#endif

enum { CHUNK_SIZE = sizeof(chunk) };

/* For access at any address. memcpy would say the same, but on MIPS gcc makes that a call. */
struct __attribute__((packed, may_alias)) unaligned {
	chunk bytes;
};

#if HAS_NEON /* On ARMv7, gcc would move such a struct word by word. */

static HOT chunk chunk_at(const char *from)
{
	return vld1q_u8((const uint8_t *)from);
}

static HOT void chunk_put(char *to, chunk c)
{
	vst1q_u8((uint8_t *)to, c);
}

#else

static HOT TIGHT chunk chunk_at(const char *from)
{
	return ((const struct unaligned *)from)->bytes;
}

static HOT TIGHT void chunk_put(char *to, chunk c)
{
	((struct unaligned *)to)->bytes = c;
}

#endif

/* For a pair of words, gcc would call a function to count from the low end. */
static HOT TIGHT int lowest_bit(hits h)
{
	if (sizeof h > sizeof(long))
		return __builtin_clzll(h & -h) ^ 63;
	return sizeof h > sizeof(int) ? __builtin_ctzll(h) : __builtin_ctz((unsigned)h);
}

/* How far into its chunk the first byte that passed lies. */
static HOT TIGHT size_t first_hit(hits h)
{
	int bit = IS_LITTLE_ENDIAN ? lowest_bit(h) : __builtin_clzl((unsigned long)h);

	return (unsigned)bit / BITS_PER_HIT;
}

/* For vectors only. */
static HOT TIGHT size_t last_hit(hits h)
{
	/* The same as subtracting the count, but x86 has an instruction for this form. */
	int bit =
		sizeof h > sizeof(int) ? __builtin_clzll(h) ^ 63 : __builtin_clz((unsigned)h) ^ 31;

	return (unsigned)bit / BITS_PER_HIT;
}

#endif
