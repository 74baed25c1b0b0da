/*
 * A DFA, built a transition at a time as the text calls for it. A state is the set of instructions
 * that paths are waiting at, and the kind of the last character. The states of all patterns share
 * one cache, which is emptied when it is full.
 */
#include "regex/dfa.h"

#include <string.h>

#include "libbb/memory.h"
#include "regex/alphabet.h"
#include "regex/context.h"
#include "regex/reach.h"

/* In bytes. A large pattern gains most, and may have more. */
#ifndef REGEX_DFA_CACHE
#define REGEX_DFA_CACHE ((size_t)512 * 1024)
#endif

/* More would only push each other out. */
#ifndef REGEX_MAX_DFAS
#define REGEX_MAX_DFAS 256
#endif

enum {
	CACHE_PER_INSTRUCTION = 256,
	LONGEST_COUNT = 1500, /* x{n} has n states of up to n words; so far, they are given room */
	FIRST_CACHE = 8 * 1024,
};

/* The first word of a state's key. The indexes of its instructions follow, in order. */
enum {
	SIDE_BITS = SIDE_COUNT - 1,
	SEEKING = SIDE_COUNT,   /* a new path starts at each place */
	MATCHED = SEEKING << 1, /* just before the last character */
};

enum interest {
	FINAL = -1,
	PLAIN,
	NOTABLE, /* while seeking, no path is waiting; otherwise, it has MATCHED */
};

struct state {
	int interest;
	uint32_t key_len; /* in words */
	const uint32_t *key;
	const struct dfa *owner;
	struct state *children[2]; /* in a trie on the bits of the keys' hashes */
	struct state *next[];      /* by column; `unknown` until worked out */
};

struct dfa {
	unsigned generation; /* of the cache, for which `starts` is good */
	struct state *starts[2 * SIDE_COUNT];
	struct alphabet alphabet;
};

static struct {
	struct buffer memory;
	unsigned generation;
	struct state *root;
} cache;

static struct state unknown;
static struct buffer key; /* of the state being worked out */

/* The cache */

static void empty_cache(void)
{
	cache.memory.len = 0;
	cache.generation++;
	cache.root = NULL;
}

/* Return whether the cache had to be emptied. */
static bool make_room(const struct regex *re, size_t size)
{
	size_t cap = cache.memory.cap, span = re->size < LONGEST_COUNT ? re->size : LONGEST_COUNT;

	if (size < cap - cache.memory.len)
		return false;
	empty_cache();
	if (cap < REGEX_DFA_CACHE + (size_t)re->size * CACHE_PER_INSTRUCTION + span * span * 3)
		size += cap + FIRST_CACHE;
	buffer_reserve(&cache.memory, size);
	return true;
}

static uint32_t *key_words(void)
{
	return (void *)key.data;
}

static enum interest interest_of(uint32_t head, bool is_idle)
{
	if (head & SEEKING)
		return head & MATCHED ? FINAL : is_idle ? NOTABLE : PLAIN;
	return is_idle ? FINAL : head & MATCHED ? NOTABLE : PLAIN;
}

static struct state *add_state(const struct regex *re, struct state **link)
{
	const struct dfa *dfa = re->shortcuts->dfa;
	size_t columns = dfa->alphabet.columns, words = key.len / sizeof(uint32_t);
	size_t size = sizeof(struct state) + (columns + 1) * sizeof(struct state *) + key.len;
	struct state *state;

	if (make_room(re, size))
		link = &cache.root;
	state = buffer_extend(&cache.memory, size & -sizeof(struct state *));
	*state = (struct state){ interest_of(*key_words(), words == 1),
		                 (uint32_t)words,
		                 memcpy(state->next + columns, key.data, key.len),
		                 dfa,
		                 { NULL } };
	do
		state->next[--columns] = &unknown;
	while (columns);
	return *link = state;
}

/* This may empty the cache. */
static struct state *state_for_key(const struct regex *re)
{
	size_t words = key.len / sizeof(uint32_t);
	uint32_t hash = 0;
	struct state **link = &cache.root;

	for (size_t i = 0; i < words; i++)
		hash = (hash + key_words()[i] + 1) * 0x9e3779b1U;
	for (struct state *state; (state = *link); link = &state->children[hash >> 31], hash <<= 1)
		if (state->owner == re->shortcuts->dfa && state->key_len == words &&
		    memcmp(state->key, key.data, key.len) == 0)
			return state;
	return add_state(re, link);
}

/* Working out states */

static void start_key(uint32_t head)
{
	key.len = 0;
	*(uint32_t *)buffer_extend(&key, sizeof head) = head;
}

/* Keep the list sorted, so that equal sets are equal lists. It arrives nearly so. */
static void add_waiting(uint32_t index)
{
	uint32_t *end = (void *)buffer_reserve(&key, sizeof index), *place = end;

	for (; place > key_words() + 1 && place[-1] >= index; place--)
		if (place[-1] == index)
			return;
	for (; end > place; end--)
		*end = end[-1];
	*place = index;
	key.len += sizeof index;
}

/* Move some instructions over a character, into the key. */
static void add_successors(const struct regex *re, struct instr_list from, unsigned context,
                           const struct character *c)
{
	struct instr_list reached = regex_reach(re, from, context);

	for (size_t i = 0; i < reached.count; i++) {
		const struct instr *in = re->code + reached.indexes[i];

		if (in->op == OP_MATCH)
			*key_words() |= MATCHED;
		else if ((in = step_over(in, c)))
			add_waiting((uint32_t)(in - re->code));
	}
}

static struct state *work_out(const struct regex *re, const struct state *from,
                              const struct character *c)
{
	static const uint32_t entry = 0;
	uint32_t head = from->key[0];
	unsigned context = AFTER(head & SIDE_BITS) & BEFORE(c->side);

	start_key(c->side | (c->size ? head & SEEKING : 0));
	if (head & SEEKING)
		add_successors(re, (struct instr_list){ &entry, 1 }, context, c);
	add_successors(re, (struct instr_list){ from->key + 1, from->key_len - 1 }, context, c);
	if (re->traits & ANCHORED && key.len == sizeof head)
		*key_words() &= ~(uint32_t)SEEKING; /* there is nothing more to find */
	return state_for_key(re);
}

static struct state *start_state(const struct regex_search *s, const char *at, unsigned seeking)
{
	struct dfa *dfa = s->re->shortcuts->dfa;
	uint32_t head = side_before(s, at) | seeking;
	struct state *state = dfa->starts[head];

	if (state && dfa->generation == cache.generation)
		return state;
	start_key(head);
	if (!seeking)
		add_waiting(0);
	state = state_for_key(s->re);
	if (dfa->generation != cache.generation)
		memset(dfa->starts, 0, sizeof dfa->starts);
	dfa->generation = cache.generation;
	return dfa->starts[head] = state;
}

/* Running */

struct run {
	struct state *state;
	const char *at;
	const char *noted; /* the start of the last character that led to a NOTABLE state */
};

/* Stop before a character whose transition is final or not known, or at the end. */
static SLOW_PATH TIGHT void run_known(struct run *r, const struct alphabet *alphabet,
                                      const char *end)
{
	struct state *state = r->state;
	const char *at = r->at, *noted = r->noted;

	while (at != end) {
		const char *after = at + 1;
		unsigned column = alphabet->column_of[(unsigned char)*at];
		struct state *next;

		if (ENABLE_UTF8 && column == WIDE_COLUMN)
			column = known_wide_column(alphabet, at, end, &after);
		next = state->next[column];
		/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no row holds NULL */
		if (next->interest < PLAIN)
			break;
		noted = next->interest ? at : noted;
		state = next;
		at = after;
	}
	*r = (struct run){ state, at, noted };
}

/* Take one character, or the end of the text. */
static void step(const struct regex_search *s, struct run *r)
{
	struct alphabet *alphabet = &s->re->shortcuts->dfa->alphabet;
	unsigned columns = alphabet->columns, generation = cache.generation;
	size_t size;
	unsigned column = column_at(alphabet, s->re, r->at, s->end, &size);
	struct state *next = column < columns ? r->state->next[column] : &unknown;

	if (next == &unknown) {
		struct character c;

		read_character(&c, s->re, r->at, (size_t)(s->end - r->at));
		/* The rows may now be too short. `r->state` is good until the next is made. */
		if (ENABLE_UTF8 && column >= columns)
			empty_cache();
		next = work_out(s->re, r->state, &c);
		if (generation == cache.generation)
			r->state->next[column] = next;
	}
	if (next->interest == NOTABLE)
		r->noted = r->at;
	r->state = next;
	r->at += next->interest == FINAL ? 0 : size;
}

/* Return whether a match ends where the run does. */
static bool run(const struct regex_search *s, struct run *r)
{
	do {
		run_known(r, &s->re->shortcuts->dfa->alphabet, s->end);
		step(s, r);
	} while (r->state->interest != FINAL);
	return r->state->key[0] & MATCHED;
}

const char *dfa_seek(struct regex_search *s, const char *start)
{
	struct run r = { start_state(s, start, SEEKING), start, start };

	return run(s, &r) ? r.noted : NULL;
}

const char *dfa_match(struct regex_search *s, const char *start)
{
	struct run r = { start_state(s, start, 0), start, NULL };
	const char *end = run(s, &r) ? r.at : r.noted;

	s->effort += (size_t)(r.at - start);
	if (r.at > s->reach)
		s->reach = r.at;
	return end;
}

struct dfa *dfa_new(const struct regex *re)
{
	static unsigned count;
	struct dfa *dfa;

	if (count == REGEX_MAX_DFAS || !alphabet_suits(re))
		return NULL;
	count++;
	unknown.interest = FINAL;
	dfa = xzalloc(sizeof *dfa);
	alphabet_start(&dfa->alphabet, re);
	return dfa;
}
