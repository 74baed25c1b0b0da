#include "libbb/scan.h"

#include <stdbool.h>

#include "libbb/chunk.h"

/* Step to the next chunk. The last one overlaps the one before, so as to end where the span does.
 */
static HOT bool next_chunk(size_t *at, size_t last)
{
	if (*at == last)
		return false;
	*at = *at + CHUNK_SIZE < last ? *at + CHUNK_SIZE : last;
	return true;
}

static HOT size_t scan_forward(const char *text, size_t from, size_t to, unsigned char byte,
                               bool or_non_ascii)
{
	chunk wanted = chunk_of(byte);

	if (!ENABLE_FAST_PATHS || to - from < CHUNK_SIZE) {
		while (from < to && (unsigned char)text[from] != byte &&
		       !(or_non_ascii && text[from] & 0x80))
			from++;
		return from;
	}
	do {
		chunk c = chunk_at(text + from);
		hits found = chunk_equal(c, wanted) | (or_non_ascii ? chunk_high(c) : 0);

		if (found)
			return from + first_hit(found);
	} while (next_chunk(&from, to - CHUNK_SIZE));
	return to;
}

size_t scan_byte(const char *text, size_t from, size_t to, unsigned char byte)
{
	return scan_forward(text, from, to, byte, false);
}

size_t scan_byte_or_non_ascii(const char *text, size_t from, size_t to, unsigned char byte)
{
	return scan_forward(text, from, to, byte, true);
}

size_t scan_last_byte(const char *text, size_t from, size_t to, unsigned char byte)
{
	chunk wanted = chunk_of(byte);
	size_t at = to;

	while (at - from >= CHUNK_SIZE) {
		hits found;

		at -= CHUNK_SIZE;
		found = chunk_equal(chunk_at(text + at), wanted);
		if (found)
			return at + last_hit(found);
	}
	while (at > from)
		if ((unsigned char)text[--at] == byte)
			return at;
	return to;
}

size_t scan_pair(const char *text, size_t from, size_t to, const struct byte_pair *pair)
{
	const char *later = text + pair->gap;
	chunk first = chunk_of(pair->first), first_fold = chunk_of(pair->first_fold);
	chunk second = chunk_of(pair->second), second_fold = chunk_of(pair->second_fold);

	if (to - from < CHUNK_SIZE) {
		while (from < to &&
		       (((unsigned char)text[from] | pair->first_fold) != pair->first ||
		        ((unsigned char)later[from] | pair->second_fold) != pair->second))
			from++;
		return from;
	}
	do {
		hits found = chunk_equal(chunk_at(text + from) | first_fold, first) &
		             chunk_equal(chunk_at(later + from) | second_fold, second);

		if (found)
			return from + first_hit(found);
	} while (next_chunk(&from, to - CHUNK_SIZE));
	return to;
}

/* Copy from one to two times `size` bytes, as two moves that may overlap. */
static HOT void copy_both_ends(char *to, const char *from, size_t len, size_t size)
{
	memcpy(to, from, size);
	memcpy(to + len - size, from + len - size, size);
}

void copy_bytes(char *restrict to, const char *restrict from, size_t len)
{
	enum { WORTH_MEMCPY = 512 };
	size_t at = 0;

	if (!len)
		return;
	if (!ENABLE_FAST_PATHS || len >= WORTH_MEMCPY) {
		memcpy(to, from, len);
	} else if (len >= CHUNK_SIZE) {
		do
			memcpy(to + at, from + at, CHUNK_SIZE);
		while (next_chunk(&at, len - CHUNK_SIZE));
	} else if (len >= 8) {
		copy_both_ends(to, from, len, 8);
	} else if (len >= 4) {
		copy_both_ends(to, from, len, 4);
	} else {
		copy_both_ends(to, from, len, 1);
		to[len / 2] = from[len / 2];
	}
}
