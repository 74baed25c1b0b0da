/* UTF-8. A byte that is part of no valid character decodes as a stray, and encodes as itself. */
#ifndef LIBBB_UTF8_H
#define LIBBB_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "libbb/buffer.h"
#include "libbb/compiler.h"

enum {
	UTF8_MAX_LEN = 4,
	UTF8_STRAY = 0x110000, /* plus the byte */
};

static FOLDED bool is_continuation(char byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Read one character from `len` bytes, at least one, and return its length. */
size_t utf8_decode(const char *text, size_t len, uint32_t *c);
void utf8_add(struct buffer *out, uint32_t c);

/* Where the character that holds the byte `at` starts. */
const char *utf8_start(const char *text, const char *end, const char *at);

size_t utf8_len(const char *text, const char *end); /* of the first character */

/* These serve text of either kind. Without `utf8`, a character is a byte. */
static FOLDED size_t char_decode(const char *text, size_t len, uint32_t *c, bool utf8)
{
	*c = (unsigned char)*text;
	return ENABLE_UTF8 && utf8 && *c >= 0x80 ? utf8_decode(text, len, c) : 1;
}

static FOLDED size_t char_len(const char *text, const char *end, bool utf8)
{
	return ENABLE_UTF8 && utf8 ? utf8_len(text, end) : 1;
}

static FOLDED void char_add(struct buffer *out, uint32_t c, bool utf8)
{
	if (ENABLE_UTF8 && utf8)
		utf8_add(out, c);
	else
		buffer_add_byte(out, (int)c);
}

#endif
