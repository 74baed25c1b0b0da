/*
 * Finding and copying bytes, a chunk at a time. Lines are short, so these are built to start
 * quickly, which musl's are not. Each search covers text[from] up to text[to], and returns an
 * index: `to` if there is no such byte. None reads outside that span unless it says so.
 */
#ifndef LIBBB_SCAN_H
#define LIBBB_SCAN_H

#include <stddef.h>

size_t scan_byte(const char *text, size_t from, size_t to, unsigned char byte);
size_t scan_byte_or_non_ascii(const char *text, size_t from, size_t to, unsigned char byte);
size_t scan_last_byte(const char *text, size_t from, size_t to, unsigned char byte);

/* Two bytes, `gap` apart. Each is compared after its `fold` bits are set in the text. */
struct byte_pair {
	unsigned first, first_fold, second, second_fold;
	size_t gap;
};

/* Find where a pair starts. This reads as far as `gap` bytes past the span. */
size_t scan_pair(const char *text, size_t from, size_t to, const struct byte_pair *pair);

/* As memcpy, but `from` may be NULL when `len` is 0. */
void copy_bytes(char *restrict to, const char *restrict from, size_t len);

#endif
