#include "regex/alphabet.h"

#include <string.h>

#include "libbb/names.h"
#include "regex/context.h"

enum {
	STRAYS = 128, /* added to such a byte, as its own cell may lead on to a character */
	ROOT_CELLS = 256 + ENABLE_UTF8 * STRAYS,
};

static void add_cells(struct alphabet *a, size_t count)
{
	memset(buffer_extend(&a->trie, count * sizeof(cell)), 0, count * sizeof(cell));
}

void alphabet_prepare(struct alphabet *a)
{
	add_cells(a, ROOT_CELLS);
}

/* Characters share a column if their kind and size agree, and the same instructions take them. */
static size_t find_column(struct alphabet *a, const struct regex *re, const char *at, size_t size,
                          uint32_t code)
{
	static struct buffer takers;
	struct name *column;

	takers.len = 0;
	buffer_add_word(&takers,
	                side_of(re, code) + (ENABLE_UTF8 ? (uint32_t)size * SIDE_COUNT : 0));
	for (uint32_t i = 0; i < re->size; i++) {
		const struct instr *in = re->code + i;

		if (in->op <= OP_STAR && after_character(in, at, size))
			buffer_add_word(&takers, i);
	}
	column = name_lookup(&a->columns, takers.data, takers.len);
	if (!column->number)
		column->number = FIRST_COLUMN + a->count++;
	return column->number;
}

/* Where the node that a cell leads to starts. It is made if need be. */
static size_t node_after(struct alphabet *a, size_t place)
{
	if (!cells_of(a)[place]) {
		cells_of(a)[place] = (cell)(0 - a->trie.len / sizeof(cell[NODE_CELLS]));
		add_cells(a, NODE_CELLS);
	}
	return (size_t)-cells_of(a)[place] * NODE_CELLS;
}

size_t column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size)
{
	size_t place = (unsigned char)*at, column;
	uint32_t code;

	*size = char_decode(at, (size_t)(s->end - at), &code, takes_wide_characters(s->re));
	if (ENABLE_UTF8 && code >= UTF8_STRAY)
		place += STRAYS;
	for (size_t i = 1; i < *size; i++)
		place = node_after(a, place) + (unsigned char)at[i] % NODE_CELLS;
	column = (size_t)cells_of(a)[place];
	if (column == NO_COLUMN && (column = find_column(a, s->re, at, *size, code)) <= INT16_MAX)
		cells_of(a)[place] = (cell)column;
	return column;
}
