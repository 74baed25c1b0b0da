/* The classes and cases of any character. Each takes a code point or a UTF-8 stray. */
#ifndef LIBBB_UNICODE_H
#define LIBBB_UNICODE_H

#include "libbb/chars.h"

bool unicode_in_class(uint32_t c, enum char_class kind);
uint32_t unicode_upper(uint32_t c);
uint32_t unicode_lower(uint32_t c);

#endif
