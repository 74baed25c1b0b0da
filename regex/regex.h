/*
 * POSIX regular expressions on counted strings: leftmost-longest matches and groups, in time
 * linear in the text unless the pattern has a back-reference, on a stack of fixed depth.
 *
 * Memory comes from libbb/memory.h, and a compiled pattern lasts as long as the process.
 */
#ifndef REGEX_H
#define REGEX_H

#include <stddef.h>

#include "libbb/buffer.h"

enum regex_flag {
	REGEX_EXTENDED = 1 << 0,
	REGEX_ICASE = 1 << 1,
	REGEX_UTF8 = 1 << 2,
	REGEX_MULTILINE = 1 << 3,     /* ^ and $ match at each line; . and [^x] stay within one */
	REGEX_NUL_LINES = 1 << 4,     /* those lines end in NUL */
	REGEX_GNU = 1 << 5,           /* \+ \? \| \w \W \s \S \b \B \< \> \` \' are operators */
	REGEX_NO_LONE_CLOSE = 1 << 6, /* refuse a ")" that closes nothing */
	REGEX_NO_BARE_CLASS = 1 << 7, /* refuse [:alpha:] without outer brackets */
	REGEX_PLAN9 = 1 << 8,         /* with REGEX_EXTENDED: no bounds, classes or references */
	REGEX_PSED = 1 << 9,
	REGEX_PSED_ATOM = 1 << 10, /* shifted left by n, turns on REGEX_PSED_ATOMS[n] */
};
#define REGEX_PSED_ATOMS "<>wWyB"

enum regex_error {
	REGEX_OK,
	REGEX_LAST_BACKSLASH,
	REGEX_OPEN_BRACKET,
	REGEX_OPEN_GROUP,
	REGEX_LONE_CLOSE,
	REGEX_BAD_BOUND,
	REGEX_BAD_RANGE,
	REGEX_BAD_CLASS,
	REGEX_BAD_REPEAT,
	REGEX_BAD_REFERENCE,
	REGEX_TOO_BIG,
	REGEX_NEEDS_GNU, /* GNU syntax in a build without it */
	REGEX_BARE_CLASS,
	REGEX_EMPTY_BRANCH,
};

enum regex_result {
	REGEX_NO_MATCH,
	REGEX_MATCH,
	REGEX_GAVE_UP, /* back-references took too much work; the answer is unknown */
};

enum { REGEX_MAX_SPANS = 10 }; /* the whole match, then groups 1 to 9 */
#define REGEX_UNSET ((size_t)-1)

/* Byte offsets in the text. Both are REGEX_UNSET for a group that took no part. */
struct regex_span {
	size_t start, end;
};

struct regex;

enum regex_error regex_compile(struct regex **result, const char *pattern, size_t len,
                               unsigned flags);
const char *regex_error_text(enum regex_error error);

/* How many groups can be asked for: the pattern's, up to 9. */
unsigned regex_groups(const struct regex *re);

/*
 * Find the first match that starts at or after `from`; anchors still see the whole text.
 * On a match, fill the first `wanted` spans. The fewer are wanted, the less work is done.
 */
enum regex_result regex_search(struct regex *re, const char *text, size_t len, size_t from,
                               struct regex_span *spans, unsigned wanted);

/*
 * With FAST_PATHS: the length of a start of the text within which there is surely no match,
 * however it is cut into lines. This is quick, and 0 where it could not be.
 */
size_t regex_barren_prefix(const struct regex *re, const char *text, size_t len);

/* Append, in Perl's syntax, a psed pattern that regex_compile() has accepted. */
void regex_to_perl(struct buffer *out, const char *pattern, size_t len, unsigned flags);

#endif
