#include "regex/alphabet.h"

#include "libbb/memory.h"
#include "libbb/names.h"
#include "libbb/unicode.h"
#include "regex/context.h"

enum {
	ROOT_CELLS = 256 + ENABLE_UTF8 * STRAYS,
	SPELLINGS = ENABLE_UTF8 ? 8192 : 1,
	MAX_NODES =
		768, /* enough for Chinese and Korean; further characters are sought each time */
};

/*
 * By a hash of its code, whether some pattern has a character as a literal or in a bracket. Chinese
 * has thousands of others, which need not each be tried.
 */
static bool spelled[SPELLINGS];

void alphabet_note_spelled(uint32_t first, uint32_t last)
{
	for (uint32_t code = first; code <= last && code - first < SPELLINGS; code++)
		spelled[code % SPELLINGS] = true;
}

/* Whether a pattern cannot tell a character from any other of which this is true. */
static FOLDED bool is_anonymous(const struct regex *re, uint32_t code)
{
	return ENABLE_UTF8 && !has_strays(re) && !spelled[code % SPELLINGS] &&
	       unicode_is_han_or_hangul(code);
}

/* How many instructions from this one on are sure not to start a wide character's spelling. */
static FOLDED uint32_t unlike_literals(const struct instr *in, const char *at, struct character c)
{
	size_t before_last = c.len - 1, last = before_last;

	if (!ENABLE_UTF8 || in->op != OP_BYTE || !before_last)
		return 0;
	while (last < in->literals && in[last].byte != (uint8_t)at[before_last])
		last++;
	return (uint32_t)(last - before_last);
}

static size_t column_size(const struct regex *re)
{
	return sizeof(struct column) + re->size / CHAR_BIT + 1;
}

/* Return its number. */
static size_t add_column(struct alphabet *a, const void *column)
{
	*(const void **)buffer_extend(&a->columns, sizeof column) = column;
	return last_column(a);
}

void alphabet_prepare(struct alphabet *a, const struct regex *re)
{
	buffer_add_zeros(&a->trie, sizeof(cell[ROOT_CELLS]));
	add_column(a, xzalloc(column_size(re)));
}

/* A wide literal has an instruction for each byte. */
static bool spells_character(const struct instr *in, const char *at, const char *end)
{
	while (in->op == OP_BYTE && takes_byte(in++, *at))
		if (++at == end)
			return true;
	return false;
}

/* Whether an instruction up to OP_STAR takes a character or, if it is a stray, any byte of it. */
static bool is_taker(const struct instr *in, const char *at, const char *end)
{
	if (!ENABLE_UTF8)
		return may_take(in, *at);
	if (in->op == OP_BYTE && !in->is_stray)
		return spells_character(in, at, end);
	while (!take_character(in, at, end))
		if (++at == end || !takes_stray(in))
			return false;
	return true;
}

static void note_takers(struct column *column, uint32_t index, uint32_t copies)
{
	for (; copies; copies--, index++)
		column->takers[index / CHAR_BIT] |= (uint8_t)(1 << index % CHAR_BIT);
}

/* Note the instructions that take a character, and the groups whose text may therefore hold it. */
static void find_takers(const struct regex *re, const char *at, struct character c,
                        struct column *column)
{
	unsigned inside = 0, echoes = re->traits & BLURS_REFERENCES ? ~0U : 0;

	for (uint32_t i = 0; i < re->size;) {
		const struct instr *in = re->code + i;
		uint32_t unlike;

		if (in->op >= OP_ASSERT) {
			if (in->op == OP_OPEN || in->op == OP_CLOSE)
				inside ^= 1U << in->part;
			i++;
		} else if ((unlike = unlike_literals(in, at, c))) {
			i += unlike;
		} else if (in->op <= OP_STAR ? is_taker(in, at, at + c.len)
		                             : echoes >> in->arg & 1) {
			note_takers(column, i, in->most);
			echoes |= inside;
			i += in->most;
		} else {
			i += in->most;
		}
	}
}

static size_t find_column(struct alphabet *a, const struct regex *re, const char *at,
                          struct character c)
{
	static struct buffer scratch;
	struct column *column;
	struct name *known;

	scratch.len = 0;
	column = buffer_add_zeros(&scratch, column_size(re));
	column->side = (uint8_t)side_of(re, c.code);
	if (ENABLE_UTF8)
		column->later_bytes = (uint8_t)(c.len - 1);
	find_takers(re, at, c, column);
	known = name_lookup(&a->numbers, column, scratch.len);
	if (!known->number)
		known->number = add_column(a, known->text);
	return known->number;
}

/* Let a cell lead to a new node. Return false if there is no room. */
static bool add_node(struct alphabet *a, size_t place)
{
	ptrdiff_t number = (ptrdiff_t)(a->trie.len / sizeof(cell[NODE_CELLS]));

	if (number == MAX_NODES)
		return false;
	cells_of(a)[place] = (cell)-number;
	buffer_add_zeros(&a->trie, sizeof(cell[NODE_CELLS]));
	return true;
}

/*
 * Where a character's column is kept, or NULL if there is no room. A stray that could have begun a
 * character needs a node too, as known_column() turns to its cell only on failing in one.
 */
static cell *cell_of(struct alphabet *a, const char *at, size_t size, uint32_t code)
{
	size_t place = (unsigned char)*at;
	bool is_cut_short = ENABLE_UTF8 && code >= UTF8_STRAY + 0xc0;

	for (size += is_cut_short; --size;) {
		if (!cells_of(a)[place] && !add_node(a, place))
			return NULL;
		place = is_cut_short ? place + STRAYS
		                     : (size_t)-cells_of(a)[place] * NODE_CELLS +
		                               (unsigned char)*++at % NODE_CELLS;
	}
	return cells_of(a) + place;
}

const char *start_of_character(const struct regex_search *s, const char *at)
{
	return takes_wide_characters(s->re) && at != s->end ? utf8_start(s->text, s->end, at) : at;
}

bool is_inside_character(const struct regex_search *s, const char *at)
{
	return has_strays(s->re) && start_of_character(s, at) != at;
}

size_t column_at(struct alphabet *a, const struct regex_search *s, const char *at)
{
	struct character c = char_decode(at, s->end, takes_wide_characters(s->re));
	size_t own = NO_COLUMN, *column = &own;
	cell *kept;

	if ((kept = cell_of(a, at, c.len, c.code)) && *kept != NO_COLUMN)
		return (size_t)*kept;
	if (is_anonymous(s->re, c.code))
		column = &a->anonymous;
	if (*column == NO_COLUMN)
		*column = find_column(a, s->re, at, c);
	if (kept && *column <= INT16_MAX)
		*kept = (cell)*column;
	return *column;
}
