/* UTF-8. A byte that is part of no valid character decodes as a stray, and encodes as itself. */
#ifndef LIBBB_UTF8_H
#define LIBBB_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "libbb/buffer.h"

enum {
	UTF8_MAX_LEN = 4,
	UTF8_STRAY = 0x110000, /* plus the byte */
};

/* Read one character from `len` bytes, at least one, and return its length. */
size_t utf8_decode(const char *text, size_t len, uint32_t *c);
void utf8_add(struct buffer *out, uint32_t c);

/* Where the character that holds text[at] starts. */
size_t utf8_start(const char *text, size_t len, size_t at);

#endif
