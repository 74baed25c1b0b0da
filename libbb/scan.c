#include "libbb/scan.h"

enum { BYTES_PER_TURN = 4 };

/* With the chunk that the compiler was told of. On x86-64, both kinds of scan share this. */
static WARM TIGHT const char *scan_as_built(const char *at, const char *end, unsigned byte,
                                            bool or_non_ascii)
{
	return scan_chunks(at, end, byte, or_non_ascii);
}

static BESIDE_NEON TIGHT const char *scan_without_neon(const char *at, const char *end,
                                                       unsigned byte)
{
	return scan_as_built(at, end, byte, false);
}

TIGHT const char *scan_byte(const char *at, const char *end, unsigned byte)
{
	if (MAY_FIND_NEON && neon_is_found)
		return neon_scan_byte(at, end, byte);
	if (ENABLE_FAST_PATHS)
		return scan_without_neon(at, end, byte);
	while (at < end && (unsigned char)*at != byte)
		at++;
	return at;
}

TIGHT const char *scan_byte_or_non_ascii(const char *at, const char *end, unsigned byte)
{
	if (ENABLE_FAST_PATHS)
		return scan_as_built(at, end, byte, true);
	while (at < end && (unsigned char)*at != byte && !(*at & 0x80))
		at++;
	return at;
}

TIGHT const char *scan_last_byte(const char *start, const char *end, unsigned byte, unsigned fold)
{
	const char *at = end;

	byte |= fold;
	for (; ENABLE_FAST_PATHS && at - start >= CHUNK_SIZE; at -= CHUNK_SIZE) {
		hits found =
			chunk_equal(chunk_at(at - CHUNK_SIZE) | chunk_of(fold), chunk_of(byte));

		if (found && HAS_VECTORS)
			return at - CHUNK_SIZE + last_hit(found);
		if (found)
			break;
	}
	while (at > start)
		if (((unsigned char)*--at | fold) == byte)
			return at;
	return end;
}

TIGHT const char *scan_table(const char *at, const char *end, const uint8_t table[256])
{
	while (!ENABLE_FAST_PATHS) {
		if (at == end || table[(unsigned char)*at])
			return at;
		at++;
	}
	do {
		UNROLLED
		for (int i = 0; i < BYTES_PER_TURN; i++, at++)
			if (table[(unsigned char)*at])
				return no_later_than(at, end);
	} while (at < end);
	return end;
}

static BESIDE_NEON TIGHT void copy_without_neon(char *to, const char *from, size_t len)
{
	copy_chunks(to, from, len);
}

SLOW_PATH TIGHT void copy_forward(char *to, const char *from, size_t len)
{
	if (MAY_FIND_NEON && neon_is_found)
		neon_copy(to, from, len);
	else if (ENABLE_FAST_PATHS)
		copy_without_neon(to, from, len);
	for (size_t i = 0; !ENABLE_FAST_PATHS && i < len; i++)
		to[i] = from[i];
}
