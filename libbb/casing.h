/* Changing the case of text as it is added to a buffer. */
#ifndef LIBBB_CASING_H
#define LIBBB_CASING_H

#include <stdbool.h>

#include "libbb/buffer.h"

/* The changes in force: 'L' or 'U' until further notice, 'l' or 'u' for one character. */
struct casing {
	char lasting, once;
};

/* Take one of those letters, or 'E' for an end to them. */
void casing_change(struct casing *casing, char letter);

void casing_add(struct casing *casing, struct buffer *out, const char *text, size_t len, bool utf8);

#endif
