/* The classes and cases of any character. Each takes a code point or a UTF-8 stray. */
#ifndef LIBBB_UNICODE_H
#define LIBBB_UNICODE_H

#include <stddef.h>

#include "libbb/chars.h"

bool unicode_in_class(uint32_t c, enum char_class kind);
uint32_t unicode_upper(uint32_t c);
uint32_t unicode_lower(uint32_t c);

/* What a letter shares with those that differ from it only in case. */
uint32_t unicode_capital(uint32_t c);

/*
 * The letters, such as the final sigma, that are neither their capital nor its small letter. Only
 * capitals below U+10000 count. The list ends in 0.
 */
uint32_t unicode_third_form(size_t index);

/* The main blocks of each. All are letters of three bytes, with no case. */
static inline bool unicode_is_han_or_hangul(uint32_t c)
{
	return (c >= 0x4e00 && c <= 0x9fff) || (c >= 0xac00 && c <= 0xd7a3);
}

#endif
