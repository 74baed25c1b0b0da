/* Replacing matches: with text, the match's groups, and changes of case. */
#ifndef REGEX_REPLACEMENT_H
#define REGEX_REPLACEMENT_H

#include "libbb/space.h"
#include "regex/regex.h"

/* Some text, and then what its `action` says. */
struct insertion {
	struct insertion *next;
	struct text text;
	char action; /* '0' to '9' for a group, a letter as libbb/casing.h has them, or last, NUL */
};

/* It starts as all zero. */
struct replacement {
	struct insertion *first;
	unsigned last_group; /* the highest that is used */
	size_t occurrence;   /* the first match to be replaced; 0 is as 1 */
	bool global;         /* so are all after it */
};

/* Put an insertion at `link`, which ends the list. The caller gives it its text, padded. */
struct insertion *replacement_add(struct replacement *r, struct insertion **link, char action);

/* Return how many matches were met, whether replaced or not, or REGEX_GAVE_UP. */
ptrdiff_t replacement_apply(const struct replacement *r, struct regex *re, struct space *space,
                            bool utf8);

#endif
