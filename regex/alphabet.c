#include "regex/alphabet.h"

#include <string.h>

#include "libbb/names.h"
#include "regex/context.h"

enum {
	STRAYS = 128, /* how far on a stray byte's cell is, as its own may lead to a node */
	ROOT_CELLS = 256 + ENABLE_UTF8 * STRAYS,
	MAX_NODES =
		768, /* enough for Chinese and Korean; further characters are sought each time */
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

/* Let a cell lead to a new node. Return false if there is no room. */
static bool add_node(struct alphabet *a, size_t place)
{
	ptrdiff_t number = (ptrdiff_t)(a->trie.len / sizeof(cell[NODE_CELLS]));

	if (number == MAX_NODES)
		return false;
	cells_of(a)[place] = (cell)-number;
	add_cells(a, NODE_CELLS);
	return true;
}

/* Where a character's column is kept, or NULL if there is no room. */
static cell *cell_of(struct alphabet *a, const char *at, size_t size, uint32_t code)
{
	size_t place = (unsigned char)*at + (ENABLE_UTF8 && code >= UTF8_STRAY ? STRAYS : 0U);

	while (--size) {
		if (!cells_of(a)[place] && !add_node(a, place))
			return NULL;
		place = (size_t)-cells_of(a)[place] * NODE_CELLS +
		        (unsigned char)*++at % NODE_CELLS;
	}
	return cells_of(a) + place;
}

const char *start_of_character(const struct regex_search *s, const char *at)
{
	return takes_wide_characters(s->re) && at != s->end ? utf8_start(s->text, s->end, at) : at;
}

size_t column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size)
{
	uint32_t code;
	size_t column;
	cell *kept;

	*size = char_decode(at, (size_t)(s->end - at), &code, takes_wide_characters(s->re));
	if ((kept = cell_of(a, at, *size, code)) && *kept != NO_COLUMN)
		return (size_t)*kept;
	column = find_column(a, s->re, at, *size, code);
	if (kept && column <= INT16_MAX)
		*kept = (cell)column;
	return column;
}
