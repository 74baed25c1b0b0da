/*
 * An anchor or word edge looks only at the kinds of character on its two sides. With four kinds
 * that makes sixteen contexts, and each assertion is the set of them in which it holds.
 */
#ifndef REGEX_CONTEXT_H
#define REGEX_CONTEXT_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/compiler.h"
#include "regex/regex.h"

/* POSIX alone has only the two ends of the text. */
#define KNOWS_CONTEXTS (ENABLE_GNU_EXTENSIONS || ENABLE_PSED || ENABLE_PLAN9_SED)

enum side {
	SIDE_EDGE, /* of the text */
	SIDE_NEWLINE,
	SIDE_WORD,
	SIDE_OTHER,
	SIDE_COUNT,
};

#define AFTER(side) (0x000fU << SIDE_COUNT * (side))
#define BEFORE(side) (0x1111U << (side))
#define BETWEEN(left, right) (1U << (SIDE_COUNT * (left) + (right)))

enum contexts {
	ANYWHERE = 0xffff,
	AT_TEXT_START = AFTER(SIDE_EDGE),
	AT_TEXT_END = BEFORE(SIDE_EDGE),
	AT_LINE_START = AT_TEXT_START | AFTER(SIDE_NEWLINE),
	AT_LINE_END = AT_TEXT_END | BEFORE(SIDE_NEWLINE),
	AT_WORD_START = BEFORE(SIDE_WORD) & ~AFTER(SIDE_WORD),
	AT_WORD_END = AFTER(SIDE_WORD) & ~BEFORE(SIDE_WORD),
	AT_WORD_EDGE = AT_WORD_START | AT_WORD_END,
	OFF_WORD_EDGE = ANYWHERE & ~AT_WORD_EDGE,
	/* Each word edge holds somewhere in the first, and each line anchor in the second. */
	WITHIN_LINE = ANYWHERE & ~AT_LINE_START & ~AT_LINE_END,
	ON_EMPTY_LINE = BETWEEN(SIDE_NEWLINE, SIDE_NEWLINE),
};

/* Kinds that the pattern never tells apart all count as SIDE_OTHER. */
enum side side_of(const struct regex *re, uint32_t c);

/* The kind of the character that ends at a place. */
enum side side_before(const struct regex_search *s, const char *at);

/* The one context that holds at a place, or none inside a character. */
unsigned context_at(const struct regex_search *s, const char *at);

static HOT bool in_context(const struct regex_search *s, const char *at, unsigned contexts)
{
	if (contexts == AT_TEXT_START)
		return at == s->text;
	if (contexts == AT_TEXT_END || !KNOWS_CONTEXTS)
		return at == s->end;
	return context_at(s, at) & contexts;
}

#endif
