/* Reading a pattern. Every syntax (basic, extended, psed's, Plan 9's) gives the same tokens. */
#ifndef REGEX_TOKEN_H
#define REGEX_TOKEN_H

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

#include "regex/regex.h"

enum token {
	TOKEN_END, /* also stands before the first token */
	TOKEN_OPEN,
	TOKEN_OR,
	TOKEN_ASSERT, /* `value` is the contexts */
	/* What follows can be repeated. */
	TOKEN_CHAR,    /* `value` is a byte, or in UTF-8 a code point or stray */
	TOKEN_SET,     /* `value` is its number */
	TOKEN_BACKREF, /* `value` is the group */
	TOKEN_CLOSE,
	TOKEN_REPEAT, /* `min` to `max` times, perhaps `minimal` */
};

enum { MAX_BOUND = 32767 };
#define UNBOUNDED UINT_MAX

struct lexer {
	const char *at, *end;
	const char *character; /* with UTF8: where the last one taken starts; it ends at `at` */
	bool minimal;          /* of a repeat; the bools come early, where offsets are short */
	bool has_rich_set;     /* with UTF8: one that is more than . or a list of single bytes */
	unsigned flags;
	unsigned depth;         /* of open groups */
	enum regex_error error; /* the first one; after it comes only TOKEN_END */
	enum token token;
	uint32_t value;
	unsigned min, max;
};

enum token regex_next_token(struct lexer *lex);

/* Record an error, and skip the rest of the pattern. */
enum token regex_fail(struct lexer *lex, enum regex_error error);

#endif
