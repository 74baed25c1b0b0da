/*
 * A chunk is as many bytes as the machine compares at once: a vector with SSE2 or NEON, else a
 * word. A comparison gives `hits`, with one bit set for each byte that passed, in memory order
 * from the lowest bit, HIT_SPACING bits apart.
 */
#ifndef LIBBB_CHUNK_H
#define LIBBB_CHUNK_H

#include <limits.h>
#include <stdint.h>
#include <string.h>

#include "libbb/compiler.h"

#if defined(__SSE2__)

#include <emmintrin.h>

typedef __m128i chunk;
typedef unsigned long hits;
enum { HIT_SPACING = 1 };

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

#elif defined(__ARM_NEON) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__

#include <arm_neon.h>

typedef uint8x16_t chunk;
typedef uint64_t hits;
enum { HIT_SPACING = 4 };

static HOT chunk chunk_of(unsigned byte)
{
	return vdupq_n_u8((uint8_t)byte);
}

/* NEON cannot gather one bit a byte, but a narrowing shift gathers four. */
static HOT hits gather_hits(chunk all_or_nothing)
{
	uint8x8_t nibbles = vshrn_n_u16(vreinterpretq_u16_u8(all_or_nothing), 4);

	return vget_lane_u64(vreinterpret_u64_u8(nibbles), 0) & 0x1111111111111111;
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
enum { HIT_SPACING = CHAR_BIT };

static HOT chunk chunk_of(unsigned byte)
{
	return ULONG_MAX / 0xff * byte;
}

static HOT hits chunk_high(chunk c)
{
	c &= chunk_of(0x80);
	if (!c || __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
		return c;
	return sizeof c == sizeof(uint64_t) ? (hits)__builtin_bswap64(c)
	                                    : __builtin_bswap32((uint32_t)c);
}

static HOT hits chunk_equal(chunk a, chunk b)
{
	chunk differ = a ^ b, low = chunk_of(0x7f);

	/* The sum carries into a byte's top bit, and no further, if any lower bit differs. */
	return chunk_high(~(((differ & low) + low) | differ));
}

#endif

enum { CHUNK_SIZE = sizeof(chunk) };

static HOT chunk chunk_at(const char *p)
{
	chunk c;

	memcpy(&c, p, sizeof c);
	return c;
}

static HOT size_t first_hit(hits h)
{
	int bit = sizeof h > sizeof(long) ? __builtin_ctzll(h) : __builtin_ctzl((unsigned long)h);

	return (unsigned)bit / HIT_SPACING;
}

static HOT size_t last_hit(hits h)
{
	return (unsigned)(63 - __builtin_clzll(h)) / HIT_SPACING;
}

#endif
