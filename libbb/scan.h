/*
 * Finding and copying bytes, a chunk at a time. Lines are short, so these are built to start
 * quickly, which musl's are not: instead of taking care over a last, partial chunk, they run on
 * into the PADDING that follows every buffer. A search returns `end` if it finds nothing.
 */
#ifndef LIBBB_SCAN_H
#define LIBBB_SCAN_H

#include <string.h>

#include "libbb/chunk.h"
#include "libbb/memory.h"

TIGHT const char *scan_byte(const char *at, const char *end, unsigned byte);
TIGHT const char *scan_byte_or_non_ascii(const char *at, const char *end, unsigned byte);

/* Bytes that differ only in the bits of `fold` count as equal. */
TIGHT const char *scan_last_byte(const char *start, const char *end, unsigned byte, unsigned fold);

/* Find a byte whose entry in the table is not zero. */
TIGHT const char *scan_table(const char *at, const char *end, const uint8_t table[256]);

/* A machine with vectors adds an index to an address for nothing. */
static HOT TIGHT void copy_vectors(char *to, const char *from, size_t len)
{
	size_t i = 0;

	do
		chunk_put(to + i, chunk_at(from + i));
	while ((i += CHUNK_SIZE) < len);
}

static HOT TIGHT void copy_words(char *to, const char *from, size_t len)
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

/* As memcpy, but both sides must be padded, and the padding of `to` may be overwritten. */
static HOT TIGHT void copy_padded(char *to, const char *from, size_t len)
{
	if (!ENABLE_FAST_PATHS)
		memcpy(to, from, len);
	else if (HAS_VECTORS)
		copy_vectors(to, from, len);
	else
		copy_words(to, from, len);
}

/*
 * The same in fewer bytes for each caller. It can also move text to an earlier place in a buffer,
 * though the bytes after the copy may be overwritten. Without FAST_PATHS it is slow.
 */
TIGHT void copy_forward(char *to, const char *from, size_t len);

#endif
