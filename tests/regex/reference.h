/*
 * A slow matcher that states the POSIX rules as directly as it can, to check regex/ against.
 * It takes only the flag values from the engine's header, and none of its code.
 *
 * It holds one pattern at a time, and needs a UTF-8 LC_CTYPE to classify wide characters.
 */
#ifndef REFERENCE_H
#define REFERENCE_H

#include <stdbool.h>

#include "regex/regex.h"

enum { REFERENCE_MAX_TEXT = 127 }; /* bytes */

enum reference_result {
	REFERENCE_NO_MATCH,
	REFERENCE_MATCH,
	/*
	 * A match that a back-reference allows only after one more, empty, iteration, where loops
	 * nest. POSIX does not say which loop takes it, so the groups have no agreed answer.
	 */
	REFERENCE_ENDS_ONLY,
	REFERENCE_UNKNOWN, /* too much work, or a question with no agreed answer */
};

#define REFERENCE_UNSET ((size_t)-1)

/* Offsets in bytes. Both are REFERENCE_UNSET for a group that took no part. */
struct reference_span {
	size_t start, end;
};

/* False for a pattern that is wrong, too big, or that POSIX and GNU's manual leave undefined. */
bool reference_compile(const char *pattern, size_t len, unsigned flags);

unsigned reference_groups(void);

/* Whether a match could end inside a character. */
bool reference_splits_characters(void);

/* As regex_search(), with every span filled. */
enum reference_result reference_search(const char *start, size_t len, size_t from,
                                       struct reference_span spans[REGEX_MAX_SPANS]);

#endif
