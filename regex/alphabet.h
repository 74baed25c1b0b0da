/*
 * The columns of a DFA's table. Characters that a pattern treats alike share one, and each is
 * given its column when the text first has it.
 */
#ifndef REGEX_ALPHABET_H
#define REGEX_ALPHABET_H

#include <limits.h>

#include "libbb/utf8.h"
#include "regex/program.h"

/* A column's number is its offset in a row of pointers, which spares a DFA's loop a shift. */
enum {
	COLUMN_WIDTH = sizeof(void *),
	NO_COLUMN = 0, /* as yet; it leads nowhere */
	END_COLUMN = COLUMN_WIDTH,
	NODE_CELLS = 64, /* one for each byte that can continue a UTF-8 character */
	STRAYS = 128,    /* from a first byte's cell to its cell as a stray */
};

/*
 * A character's bytes lead through a trie to its column, so none need be decoded twice. The first
 * byte picks one of the first 256 cells. A negative cell is the number of the next byte's node.
 */
typedef int16_t cell;

/* All that a DFA knows of a character. The end of the text is all zero. */
struct column {
	uint8_t side;
	uint8_t later_bytes; /* after its first */
	uint8_t takers[];    /* a bit for each instruction that takes it or, if a reference, may */
};

struct alphabet {
	struct buffer trie;
	struct buffer columns; /* pointers to them, from END_COLUMN on */
	struct name *numbers;  /* by the bytes of those */
	size_t anonymous; /* the column of the ideographs and syllables that no pattern names */
};

static FOLDED size_t last_column(const struct alphabet *a)
{
	return a->columns.len;
}

static FOLDED const struct column *column_numbered(const struct alphabet *a, size_t number)
{
	return *(const struct column **)(void *)(a->columns.data + (number - END_COLUMN));
}

static FOLDED uint32_t size_in(const struct column *column)
{
	return ENABLE_UTF8 ? 1U + column->later_bytes : 1;
}

static FOLDED bool is_taken_by(const struct column *column, uint32_t index)
{
	return column->takers[index / CHAR_BIT] >> index % CHAR_BIT & 1;
}

/* Whether the pattern needs UTF-8 characters whole. Otherwise each byte counts as one. */
static FOLDED bool takes_wide_characters(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & DECODES;
}

/* A DFA must not start inside a character, whose later bytes it would take for strays. */
const char *start_of_character(const struct regex_search *s, const char *at);

/* Only a stray can take a path inside one, and no DFA can follow it. */
bool is_inside_character(const struct regex_search *s, const char *at);

/* With UTF8, the compiler must report all wide characters that a pattern names, even by a range. */
void alphabet_note_spelled(uint32_t first, uint32_t last);

/* It must be all zero. */
void alphabet_prepare(struct alphabet *a, const struct regex *re);

/* The number of the column for the character at a place, which may be a new one. */
size_t column_at(struct alphabet *a, const struct regex_search *s, const char *at);

static FOLDED cell *cells_of(const struct alphabet *a)
{
	return (void *)a->trie.data;
}

/*
 * The quick way, which may give NO_COLUMN. It moves `at` over the character, and takes no care over
 * the end of the text.
 */
static HOT TIGHT ptrdiff_t known_column(const cell *cells, const char **at)
{
	ptrdiff_t column = cells[(unsigned char)*(*at)++];

	while (ENABLE_UTF8 && __builtin_expect(column < 0, 0)) {
		ptrdiff_t rank = (signed char)**at - SCHAR_MIN;

		if (rank >= NODE_CELLS) /* after a later byte, this cell is always NO_COLUMN */
			return cells[STRAYS + (unsigned char)(*at)[-1]];
		++*at;
		column = cells[rank - column * NODE_CELLS];
	}
	return column;
}

#endif
