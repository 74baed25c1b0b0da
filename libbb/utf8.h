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

/* These are 0x80 to 0xbf, the lowest of the signed bytes. */
static FOLDED bool is_continuation(char byte)
{
	return (int8_t)byte < (int8_t)0xc0;
}

struct character {
	size_t len;
	uint32_t code;
};

/* The first of some text, which must not be empty. */
struct character utf8_decode(const char *text, const char *end);
uint32_t utf8_take(const char **at, const char *end); /* and move over it */
void utf8_add(struct buffer *out, uint32_t c);

/* Where the character that holds the byte `at` starts. */
const char *utf8_start(const char *text, const char *end, const char *at);

size_t utf8_len(const char *text, const char *end); /* of the first character */

/* These serve text of either kind. Without `utf8`, a character is a byte. */
static FOLDED struct character char_decode(const char *text, const char *end, bool utf8)
{
	if (ENABLE_UTF8 && utf8 && *text & 0x80)
		return utf8_decode(text, end);
	return (struct character){ 1, (unsigned char)*text };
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
