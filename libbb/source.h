/* A script's text, which comes in pieces from -e and -f, and faults at a place in it. */
#ifndef LIBBB_SOURCE_H
#define LIBBB_SOURCE_H

#include "libbb/buffer.h"
#include "libbb/message.h"

struct piece {
	struct piece *next;
	const char *start, *end;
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
	const char *at;
};

struct piece *source_add(struct source *source, struct text text, const char *file);

/* As die(), blaming the byte just before the place. */
_Noreturn void die_at(const struct place *place, int status, const char *format,
                      const char *subject);

#endif
