/* Mapping each character of one list to the one at the same place in another. */
#ifndef LIBBB_TRANSLATION_H
#define LIBBB_TRANSLATION_H

#include <stdbool.h>

#include "libbb/space.h"

struct char_pair {
	uint32_t from, to;
};

struct translation {
	/* These two are for UTF-8 only. */
	struct buffer pairs; /* of struct char_pair, in the order of the lists */
	bool has_wide;       /* `bytes` does not say it all */
	unsigned char bytes[256];
};

/* The one that is `offset` bytes into `pairs`. */
static inline const struct char_pair *translation_pair(const struct translation *t, size_t offset)
{
	return (const void *)(t->pairs.data + offset);
}

/*
 * Fill in one that is all zero, and return whether the lists have one length. Of two translations
 * for one character the last counts, but in UTF-8 the first, as in GNU sed.
 */
bool translation_fill(struct translation *t, struct text from, struct text to, bool utf8);

void translate(const struct translation *t, struct space *line);

/* Whether a translation goes byte by byte, as the next one does, and leaves this byte alone. */
bool translation_spares(const struct translation *t, char byte);
TIGHT void translate_bytes(const unsigned char *table, char *text, size_t len);

#endif
