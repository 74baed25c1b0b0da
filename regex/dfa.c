/*
 * A DFA, built a transition at a time as the text calls for it, for patterns on which the
 * backtracker has proved slow. It tells whether there is a match and a place before which none
 * starts; the backtracker does the rest.
 *
 * A state is the set of instructions that earlier starts are waiting at, and the kind of the last
 * byte. All patterns share one cache of fixed size. When it fills, it is emptied, and each
 * pattern must earn its DFA again, so a DFA that keeps growing costs little.
 */
#include <string.h>

#include "libbb/memory.h"
#include "regex/program.h"

/* The cache is an array of words. A state is known by the index of its row of transitions. */
enum verdict {
	UNKNOWN, /* not worked out yet */
	MATCHED,
	FAILED,
	UNSURE, /* a UTF-8 character must be decoded, or the cache is full */
	FIRST_FREE,
};

enum {
	BASE_WORDS = 48 * 1024,
	WORDS_PER_INSTRUCTION = 16,
};

struct dfa {
	uint8_t column_of[256]; /* bytes that the pattern treats alike share a column */
	uint32_t columns;       /* the last is for the end of the text */
	uint32_t wide_is_unsure;
	uint32_t idle[SIDE_COUNT]; /* the states with nothing waiting, which come first */
	uint32_t root;
};

/* This stands just before the state's row, and the instructions waiting just before it. */
struct state {
	uint32_t children[2]; /* a trie on the bits of a hash, to find states by content */
	uint32_t side, count;
};

#define WORDS(type) (sizeof(type) / sizeof(uint32_t))

static uint32_t *cache;
static size_t capacity, used;
static uint32_t epoch;

static struct state *state_at(uint32_t row)
{
	return (struct state *)(cache + row) - 1;
}

static uint32_t *waiting_in(uint32_t row)
{
	return cache + row - WORDS(struct state) - state_at(row)->count;
}

static void empty_cache(void)
{
	used = FIRST_FREE;
	epoch++;
}

/* Return the index of so many zeroed words, or 0 if the cache is full. */
static uint32_t allot(size_t words)
{
	if (words > capacity - used)
		return 0;
	memset(cache + used, 0, words * sizeof *cache);
	used += words;
	return (uint32_t)(used - words);
}

static uint32_t new_state(const struct dfa *dfa, enum side side, const uint32_t *waiting,
                          size_t count)
{
	uint32_t start = allot(count + WORDS(struct state) + dfa->columns);
	uint32_t row = start + (uint32_t)(count + WORDS(struct state));

	if (!start)
		return UNKNOWN;
	state_at(row)->side = side;
	state_at(row)->count = (uint32_t)count;
	copy_bytes((char *)(cache + start), (const char *)waiting, count * sizeof *waiting);
	return row;
}

static uint32_t find_state(struct dfa *dfa, enum side side, const uint32_t *waiting, size_t count)
{
	uint32_t *link = &dfa->root, hash = side;

	for (size_t i = 0; i < count; i++)
		hash = (hash + waiting[i]) * 0x9e3779b1U;
	for (; *link; link = &state_at(*link)->children[hash >> 31], hash <<= 1)
		if (state_at(*link)->side == side && state_at(*link)->count == count &&
		    memcmp(waiting_in(*link), waiting, count * sizeof *waiting) == 0)
			return *link;
	return *link = new_state(dfa, side, waiting, count);
}

/* Transitions */

static struct buffer next_waiting;

/* Keep the list sorted, so that equal sets are equal lists. It arrives nearly so. */
static void add_waiting(uint32_t index)
{
	uint32_t *end = (void *)buffer_reserve(&next_waiting, sizeof index);
	uint32_t *first = (void *)next_waiting.data, *place = end;

	while (place > first && place[-1] > index)
		place--;
	if (place > first && place[-1] == index)
		return;
	if (place < end)
		memmove(place + 1, place, (size_t)(end - place) * sizeof index);
	*place = index;
	next_waiting.len += sizeof index;
}

/* Move the instructions of `from` over a byte, or -1 for the end. Return whether one matches. */
static bool step(const struct regex *re, const uint32_t *from, size_t count, unsigned context,
                 int byte)
{
	const uint32_t *reached;

	count = regex_reach(re, from, count, context, &reached);
	for (size_t i = 0; i < count; i++) {
		const struct instr *in = re->code + reached[i];

		if (in->op == OP_MATCH)
			return true;
		if (byte >= 0 && (in->op == OP_BYTE ? takes_byte(in, (char)byte)
		                                    : charset_numbered(in->arg)->bytes[byte]))
			add_waiting(reached[i] + (in->op != OP_RUN || in->most));
	}
	return false;
}

static uint32_t transition(const struct regex *re, struct dfa *dfa, uint32_t row, int byte);

/* What a new start leads to is the idle state's transition, so it is worked out only once. */
static uint32_t work_out(const struct regex *re, struct dfa *dfa, uint32_t row, int byte)
{
	static const uint32_t entry = 0;
	const struct state *from = state_at(row);
	enum side side = byte < 0 ? SIDE_EDGE : side_of_byte(re, (unsigned char)byte);
	uint32_t fresh = from->count ? transition(re, dfa, dfa->idle[from->side], byte) : FAILED;

	if (byte >= 0x80 && dfa->wide_is_unsure)
		return UNSURE;
	if (fresh == MATCHED || fresh == UNKNOWN)
		return fresh;
	next_waiting.len = 0;
	if (fresh >= FIRST_FREE)
		buffer_add(&next_waiting, waiting_in(fresh), state_at(fresh)->count * sizeof entry);
	if (step(re, from->count ? waiting_in(row) : &entry, from->count ? from->count : 1,
	         AFTER(from->side) & BEFORE(side), byte))
		return MATCHED;
	if (!next_waiting.len)
		return byte < 0 || re->traits & ANCHORED ? FAILED : dfa->idle[side];
	return find_state(dfa, side, (void *)next_waiting.data, next_waiting.len / sizeof entry);
}

/* UNKNOWN means that the cache is full. */
static uint32_t transition(const struct regex *re, struct dfa *dfa, uint32_t row, int byte)
{
	uint32_t *next = cache + row + (byte < 0 ? dfa->columns - 1 : dfa->column_of[byte]);

	if (*next == UNKNOWN)
		*next = work_out(re, dfa, row, byte);
	return *next;
}

/* Setting up */

static void assign_columns(const struct regex *re, struct dfa *dfa)
{
	bool starts_column[256 + 1] = { [0x80] = true };

	dfa->wide_is_unsure = is_utf8(re->flags) && re->traits & HAS_WORD_EDGES;
	for (const struct instr *in = re->code; in->op != OP_MATCH; in++) {
		if (in->op == OP_BYTE) {
			starts_column[in->byte] = starts_column[in->byte + 1] = true;
			starts_column[in->byte ^ in->fold] = true;
			starts_column[(in->byte ^ in->fold) + 1] = true;
		} else if (in->op <= OP_RUN) {
			const uint8_t *bytes = charset_numbered(in->arg)->bytes;

			for (size_t c = 1; c < 256; c++)
				starts_column[c] |= bytes[c] != bytes[c - 1];
			dfa->wide_is_unsure |= ENABLE_UTF8 && bytes[0xff] == MUST_DECODE;
		}
	}
	for (unsigned c = 1; c < 256; c++) {
		dfa->columns += starts_column[c] ||
		                side_of_byte(re, (uint8_t)c) != side_of_byte(re, (uint8_t)(c - 1));
		dfa->column_of[c] = (uint8_t)dfa->columns;
	}
	dfa->columns += 2;
}

static bool make_room(size_t words)
{
	uint32_t *grown;

	if (words <= capacity)
		return true;
	grown = try_grow(cache, capacity * sizeof *cache, words * sizeof *cache);
	if (!grown)
		return false;
	if (!cache)
		empty_cache();
	cache = grown;
	capacity = words;
	return true;
}

static NOINLINE bool build(struct regex *re)
{
	struct dfa *dfa;

	if (!make_room(BASE_WORDS + (size_t)(re->size & ~0x3ffU) * WORDS_PER_INSTRUCTION) ||
	    !(re->shortcuts->dfa = allot(WORDS(struct dfa))))
		return false;
	dfa = (struct dfa *)(cache + re->shortcuts->dfa);
	assign_columns(re, dfa);
	for (enum side side = 0; side < SIDE_COUNT; side++)
		if (!(dfa->idle[side] = new_state(dfa, side, NULL, 0)))
			return false;
	re->shortcuts->dfa_epoch = epoch;
	return true;
}

/* Running */

static enum regex_result retire(struct regex *re)
{
	re->traits &= (uint8_t)~USES_DFA;
	re->shortcuts->dfa = 0;
	return REGEX_GAVE_UP;
}

/* Scan from `*start`, moving it up whenever nothing is waiting, until there is a verdict. */
static enum verdict scan(struct search *s, struct dfa *dfa, size_t *start)
{
	const unsigned char *text = (const unsigned char *)s->text;
	const uint32_t *rows = cache, last_idle = dfa->idle[SIDE_COUNT - 1];
	size_t at = *start, idle_at = at, len = s->len;
	uint32_t row = dfa->idle[at ? side_of_byte(s->re, text[at - 1]) : SIDE_EDGE], next;

	if (at && text[at - 1] >= 0x80 && dfa->wide_is_unsure)
		return UNSURE;
	do {
		while (at < len && (next = rows[row + dfa->column_of[text[at]]]) >= FIRST_FREE) {
			at++;
			row = next;
			idle_at = row <= last_idle ? at : idle_at;
		}
		next = transition(s->re, dfa, row, at < len ? text[at] : -1);
	} while (next >= FIRST_FREE);
	*start = idle_at;
	s->dfa_seen = at + 1;
	return next;
}

enum regex_result regex_run_dfa(struct search *s, size_t *start)
{
	struct shortcuts *known = s->re->shortcuts;
	enum verdict verdict = UNKNOWN;

	if (known->dfa && known->dfa_epoch != epoch)
		return retire(s->re);
	if (known->dfa || build(s->re))
		verdict = scan(s, (struct dfa *)(cache + known->dfa), start);
	if (verdict == UNKNOWN) {
		empty_cache();
		return retire(s->re);
	}
	if (verdict == FAILED)
		return REGEX_NO_MATCH;
	return verdict == MATCHED && !s->wanted ? REGEX_MATCH : REGEX_GAVE_UP;
}
