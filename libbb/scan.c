#include "libbb/scan.h"

/* Two words to a turn halve the cost of the loop itself. */
enum { CHUNKS_PER_TURN = HAS_VECTORS ? 1 : 2, BYTES_PER_TURN = 4 };

static HOT TIGHT const char *no_later_than(const char *found, const char *end)
{
	return found < end ? found : end;
}

static WARM TIGHT const char *scan_chunks(const char *at, const char *end, unsigned byte,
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

TIGHT const char *scan_byte(const char *at, const char *end, unsigned byte)
{
	if (ENABLE_FAST_PATHS)
		return scan_chunks(at, end, byte, false);
	while (at < end && (unsigned char)*at != byte)
		at++;
	return at;
}

TIGHT const char *scan_byte_or_non_ascii(const char *at, const char *end, unsigned byte)
{
	if (ENABLE_FAST_PATHS)
		return scan_chunks(at, end, byte, true);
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

TIGHT void copy_forward(char *to, const char *from, size_t len)
{
	if (ENABLE_FAST_PATHS)
		copy_padded(to, from, len);
	for (size_t i = 0; !ENABLE_FAST_PATHS && i < len; i++)
		to[i] = from[i];
}
