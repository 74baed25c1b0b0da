/*
 * POSIX regular expressions on counted strings: leftmost-longest matches and groups, on a stack of
 * fixed depth, in time linear in the text, or polynomial if the pattern has a back-reference.
 *
 * Memory comes from libbb/memory.h, and a compiled pattern lasts as long as the process.
 */
#ifndef REGEX_H
#define REGEX_H

#include <stdbool.h>
#include <stddef.h>

enum regex_flag {
	REGEX_EXTENDED = 1 << 0,
	REGEX_ICASE = 1 << 1,
	REGEX_UTF8 = 1 << 2,
	REGEX_MULTILINE = 1 << 3,     /* ^ and $ match at each line; . and [^x] stay within one */
	REGEX_NUL_LINES = 1 << 4,     /* those lines end in NUL */
	REGEX_GNU = 1 << 5,           /* \+ \? \| \w \W \s \S \b \B \< \> \` \' are operators */
	REGEX_NO_LONE_CLOSE = 1 << 6, /* refuse a ")" that closes nothing */
	REGEX_NO_BARE_CLASS = 1 << 7, /* refuse [:alpha:] without outer brackets */
	REGEX_MINIMAL = 1 << 8,       /* with REGEX_EXTENDED: ? after a repeat makes it minimal */
	REGEX_PLAN9 = 1 << 9,         /* with REGEX_EXTENDED: no bounds, classes or references */
	REGEX_PSED = 1 << 10,
	REGEX_PSED_ATOM = 1 << 11, /* shifted left by n, turns on REGEX_PSED_ATOMS[n] */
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
	REGEX_NEEDS_MINIMAL, /* likewise, a minimal repeat */
	REGEX_EMPTY_BRANCH,
};

enum regex_result {
	REGEX_GAVE_UP = -1, /* back-references took too much work; the answer is unknown */
	REGEX_NO_MATCH,
	REGEX_MATCH,
	REGEX_ENDS_KNOWN, /* only within the engine: a match whose groups are yet to be found */
};

enum { REGEX_MAX_SPANS = 10 }; /* the whole match, then groups 1 to 9 */

struct regex_span {
	const char *start, *end; /* `end` is NULL for a group that took no part */
};

struct regex;
struct sieve;

struct regex_search {
	/* The caller sets these. The text must be padded, as libbb/memory.h says. */
	const char *text, *end;
	/* How many spans a match must fill; fewer are quicker. It fills none beyond its groups. */
	unsigned wanted;

	/* These are the engine's, as is the last of the spans. */
	unsigned groups_read; /* as bits: those that a back-reference may take, from this start */
	struct regex *re;
	const char *reach;          /* how far the text has been worked on */
	const char *first_read;     /* no back-reference takes text sooner, from this start */
	const char *earliest_clip;  /* see clip_run() */
	size_t credit, rate;        /* see effort.h */
	size_t credit_at_look;      /* see work_since_look() */
	size_t look_len;            /* of the text that the latest echo_limit() looked through */
	ptrdiff_t credit_for_trial; /* the most at which the explorer holds one */

	struct regex_span spans[REGEX_MAX_SPANS + 1];
};

enum regex_error regex_compile(struct regex **result, const char *pattern, size_t len,
                               unsigned flags);
const char *regex_error_text(enum regex_error error);

/* Just after a '[': the ']' that ends the bracket expression, or else `end`. */
const char *regex_bracket_end(const char *at, const char *end);

/* How many groups can be asked for: the pattern's, up to 9. */
unsigned regex_groups(const struct regex *re);

/* Find the first match that starts at or after `from`; anchors still see the whole text. */
enum regex_result regex_search(struct regex *re, struct regex_search *s, const char *from);

/* Whether there is a match anywhere in some padded text. */
enum regex_result regex_test(struct regex *re, const char *text, size_t len);

/* With FAST_PATHS: what every match holds, however the text is cut into lines. */
const struct sieve *regex_sieve(const struct regex *re);

#endif
