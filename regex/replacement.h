/* What takes the place of a match: text, the match's groups, and changes of case. */
#ifndef REGEX_REPLACEMENT_H
#define REGEX_REPLACEMENT_H

#include "libbb/buffer.h"
#include "regex/regex.h"

/* Some text, and then what its `action` says. */
struct insertion {
	struct insertion *next;
	struct text text;
	char action; /* '0' to '9' for a group, a letter as libbb/casing.h has them, or last, NUL */
};

/* It starts as all zero. */
struct replacement {
	struct insertion *first, *last;
	unsigned last_group; /* the highest that is used */
};

void replacement_add(struct replacement *r, const struct buffer *text, char action);

void replacement_expand(const struct replacement *r, const struct regex_span *groups, bool utf8,
                        struct buffer *out);

#endif
