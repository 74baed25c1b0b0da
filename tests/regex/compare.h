/* Put the same question to the engine and to the reference, and report any difference. */
#ifndef COMPARE_H
#define COMPARE_H

#include "reference.h"

enum verdict { AGREED, DIFFERED, UNDECIDED };

struct comparison {
	const char *pattern;
	size_t len;
	unsigned flags;
	struct regex *engine; /* NULL if the engine refused the pattern */
	bool has_reference;
};

/* Both must be done before any comparison; the first exits if there is no UTF-8 locale. */
void compare_set_locale(void);
enum verdict compare_compile(struct comparison *comparison);

/* Search once for each number of spans that can be wanted. The engine must have the pattern. */
enum verdict compare_search(const struct comparison *comparison, const char *text, size_t len,
                            size_t from);

#endif
