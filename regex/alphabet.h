/*
 * The columns of a DFA's table. Characters that a pattern treats alike share one, and each is
 * given its column when the text first has it.
 */
#ifndef REGEX_ALPHABET_H
#define REGEX_ALPHABET_H

#include <limits.h>

#include "libbb/utf8.h"
#include "regex/program.h"

enum {
	NO_COLUMN, /* as yet; it leads nowhere */
	END_COLUMN,
	FIRST_COLUMN,
	NODE_CELLS = 64, /* one for each byte that can continue a UTF-8 character */
};

/*
 * A character's bytes lead through a trie to its column, so none need be decoded twice. The first
 * byte picks one of the first 256 cells. A negative cell is the number of the next byte's node.
 */
typedef int16_t cell;

struct alphabet {
	size_t count;         /* of columns, from FIRST_COLUMN on */
	struct name *columns; /* by the instructions that take their characters */
	struct buffer trie;
};

/* Whether the pattern needs UTF-8 characters whole. Otherwise each byte counts as one. */
static FOLDED bool takes_wide_characters(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & DECODES;
}

/* A DFA must not start inside a character, whose later bytes it would take for strays. */
const char *start_of_character(const struct regex_search *s, const char *at);

/* It must be all zero. */
void alphabet_prepare(struct alphabet *a);

/* The column for what comes next in some text, which may be a new one, and its size. */
size_t column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size);

static FOLDED cell *cells_of(const struct alphabet *a)
{
	return (void *)a->trie.data;
}

/*
 * The quick way, which may give NO_COLUMN. It moves `last` to the character's last byte, and takes
 * no care over the end of the text.
 */
static HOT TIGHT ptrdiff_t known_column(const cell *cells, const char **last)
{
	ptrdiff_t column = cells[(unsigned char)**last];

	while (ENABLE_UTF8 && __builtin_expect(column < 0, 0)) {
		ptrdiff_t rank = (signed char)*++*last - SCHAR_MIN;

		if (rank >= NODE_CELLS)
			return NO_COLUMN;
		column = cells[rank - column * NODE_CELLS];
	}
	return column;
}

#endif
