/*
 * Finding and copying bytes, a chunk at a time. Lines are short, so these are built to start
 * quickly, which musl's are not: instead of taking care over a last, partial chunk, they run on
 * into the PADDING that follows every buffer. A search returns `end` if it finds nothing.
 */
#ifndef LIBBB_SCAN_H
#define LIBBB_SCAN_H

#include "libbb/chunk.h"
#include "libbb/memory.h"
#include "libbb/neon.h"

TIGHT const char *scan_byte(const char *at, const char *end, unsigned byte);
TIGHT const char *scan_byte_or_non_ascii(const char *at, const char *end, unsigned byte);

/* Bytes that differ only in the bits of `fold` count as equal. */
TIGHT const char *scan_last_byte(const char *start, const char *end, unsigned byte, unsigned fold);

/* Find a byte whose entry in the table is not zero. */
TIGHT const char *scan_table(const char *at, const char *end, const uint8_t table[256]);

/*
 * As memcpy, but both sides must be padded, and the padding of `to` may be overwritten. It can also
 * move text to an earlier place in a buffer. Without FAST_PATHS it is slow.
 */
TIGHT void copy_forward(char *to, const char *from, size_t len);

/* The loops behind those, which are here to be inlined */

/* Two words to a turn halve the cost of the loop itself. */
enum { CHUNKS_PER_TURN = HAS_VECTORS ? 1 : 2 };

static HOT TIGHT const char *no_later_than(const char *found, const char *end)
{
	return found < end ? found : end;
}

static HOT TIGHT const char *scan_chunks(const char *at, const char *end, unsigned byte,
                                         bool or_non_ascii)
{
	chunk wanted = chunk_of(byte);

	do {
		UNROLLED
		for (int i = 0; i < CHUNKS_PER_TURN; i++, at += CHUNK_SIZE) {
			chunk c = chunk_at(at);
			hits found = chunk_equal(c, wanted) | (or_non_ascii ? chunk_high(c) : 0);

			if (found)
				return no_later_than(at + first_hit(found), end);
		}
	} while (at < end);
	return end;
}

/* A PC adds an index to an address for nothing. */
static HOT TIGHT void copy_by_index(char *to, const char *from, size_t len)
{
	size_t i = 0;

	do
		chunk_put(to + i, chunk_at(from + i));
	while ((i += CHUNK_SIZE) < len);
}

static HOT TIGHT void copy_by_pointers(char *to, const char *from, size_t len)
{
	const char *end = from + len;

	do {
		UNROLLED
		for (int i = 0; i < PADDING; i += CHUNK_SIZE)
			chunk_put(to + i, chunk_at(from + i));
		to += PADDING;
		from += PADDING;
	} while (from < end);
}

static HOT TIGHT void copy_chunks(char *to, const char *from, size_t len)
{
	if (HAS_SMALL_CORE)
		copy_by_pointers(to, from, len);
	else
		copy_by_index(to, from, len);
}

/* As copy_forward() between two buffers, but spending bytes to spare a call. */
static HOT TIGHT void copy_padded(char *to, const char *from, size_t len)
{
	if (!ENABLE_FAST_PATHS)
		__builtin_memcpy(to, from, len); /* bytes.c must not see <string.h> */
	else if (MAY_FIND_NEON)
		copy_forward(to, from, len);
	else
		copy_chunks(to, from, len);
}

#endif
