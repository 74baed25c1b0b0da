/* Finding, far quicker than a matcher could, the places where some text may occur. */
#ifndef REGEX_SIEVE_H
#define REGEX_SIEVE_H

#include "regex/instr.h"

enum { SIEVE_MAX_WIDTH = 8 };

/*
 * It has a literal, a table, both for the same place, or neither: then anything passes. Each of ten
 * thousand patterns has two, so it is not padded to the size of a 64-bit pointer.
 */
struct __attribute__((packed, aligned(4))) sieve {
	const struct instr *literal;
	uint8_t *places; /* bit n of places[c] says that c may be byte n, for n below `width` */
	uint8_t literal_len, width;
};

static HOT bool sieve_is_empty(const struct sieve *s)
{
	return !(s->literal_len | s->width);
}

/* How many bytes sieve_find() checks at a place. */
size_t sieve_len(const struct sieve *s);

/* The first place that passes, in padded text, or NULL. The sieve must not be empty. */
const char *sieve_find(const struct sieve *s, const char *at, const char *end);

/* Let one pass whatever the table of another does. It starts as all zero. */
void sieve_merge(struct sieve *into, const struct sieve *other);

#endif
