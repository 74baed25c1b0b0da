/* A script's text, which comes in pieces from -e and -f, and faults at a place in it. */
#ifndef LIBBB_SOURCE_H
#define LIBBB_SOURCE_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/buffer.h"
#include "libbb/message.h"

struct piece {
	struct piece *next;
	struct text text;
	const char *file; /* NULL for -e */
	unsigned number;  /* among the -e pieces */
	unsigned options; /* the caller's: those that were given before it */
};

struct source {
	struct piece *first, *last;
	unsigned expressions; /* how many came from -e */
};

struct place {
	const struct piece *piece;
	size_t offset;
};

enum { END = -1 }; /* of a piece */

struct piece *source_add(struct source *source, struct text text, const char *file);

/* The byte at a place, or END. */
int place_peek(const struct place *at);
int place_next(struct place *at);
int place_next_utf8(struct place *at); /* a whole character */

/* Take digits, if any. A number over `max`, which is at most INT64_MAX, ends the program. */
uint64_t place_number(struct place *at, uint64_t max);

/* As die(), blaming the byte just before the place. */
_Noreturn void die_at(const struct place *at, enum exit_status status, const char *format,
                      const char *subject);

#endif
