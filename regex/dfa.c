/*
 * A DFA, built a transition at a time as the text calls for it, for patterns on which the
 * backtracker has proved slow. It tells whether there is a match and a place before which none
 * starts; the backtracker does the rest.
 *
 * A state is the set of instructions that earlier starts are waiting at, and the kind of the last
 * byte. All patterns draw on one budget of memory. Once that is spent, the DFAs that exist keep
 * serving, and leave to the backtracker the text that would need a new state.
 */
#include <string.h>

#include "libbb/memory.h"
#include "libbb/names.h"
#include "regex/program.h"

enum {
	BUDGET = 192 * 1024,
	/* A pattern of many thousand instructions gains most, and needs room to match. */
	LARGE_PATTERN = 1024,
	BUDGET_PER_INSTRUCTION = 256,
};

struct state {
	const struct name *key; /* its text is words: the side, then the instructions, in order */
	bool idle;              /* nothing is waiting */
	struct state *next[];   /* by column: NULL until worked out, or a verdict */
};

/* The verdicts are known by their addresses. */
static struct state matched, failed, unsure;

struct dfa {
	uint8_t column_of[256]; /* bytes that the pattern treats alike share a column */
	unsigned end_column;    /* the last, for the end of the text */
	bool wide_is_unsure;    /* a UTF-8 character would have to be decoded */
	struct name *states;
	struct state *idle[SIDE_COUNT];
};

static size_t spent;
static struct buffer key; /* of the state being worked out */

static bool can_spend(const struct regex *re)
{
	return spent < BUDGET + (re->size < LARGE_PATTERN ? 0 : re->size * BUDGET_PER_INSTRUCTION);
}

static void start_key(uint32_t side)
{
	key.len = 0;
	buffer_add(&key, &side, sizeof side);
}

/* Keep the list sorted, so that equal sets are equal lists. It arrives nearly so. */
static void add_waiting(uint32_t index)
{
	uint32_t *end = (void *)buffer_reserve(&key, sizeof index), *place = end;

	for (; place > (uint32_t *)(void *)key.data + 1 && place[-1] >= index; place--)
		if (place[-1] == index)
			return;
	for (; end > place; end--)
		*end = end[-1];
	*place = index;
	key.len += sizeof index;
}

static struct state *state_for_key(struct dfa *dfa)
{
	struct name *entry = name_lookup(&dfa->states, key.data, key.len);
	size_t size = sizeof(struct state) + (dfa->end_column + 1) * sizeof(struct state *);
	struct state *state = entry->pointer;

	if (!state) {
		entry->pointer = state = xzalloc(size);
		state->key = entry;
		state->idle = key.len == sizeof(uint32_t);
		spent += size + sizeof *entry + key.len;
	}
	return state;
}

/* Move a state's instructions over a byte, or -1 for the end. Return whether one matches. */
static bool step(const struct regex *re, const struct state *from, enum side side, int byte)
{
	static const uint32_t entry = 0;
	const uint32_t *words = (const void *)from->key->text, *reached;
	size_t count = from->idle ? 1 : from->key->len / sizeof entry - 1;

	count = regex_reach(re, from->idle ? &entry : words + 1, count,
	                    AFTER(words[0]) & BEFORE(side), &reached);
	for (size_t i = 0; i < count; i++) {
		const struct instr *in = re->code + reached[i];

		if (in->op == OP_MATCH)
			return true;
		if (byte >= 0 && may_take(in, (unsigned char)byte))
			add_waiting(index_after_taking(re, reached[i]));
	}
	return false;
}

static struct state *transition(const struct regex *re, struct state *from, int byte);

static struct state *work_out(const struct regex *re, const struct state *from, int byte)
{
	struct dfa *dfa = re->shortcuts->dfa;
	enum side side = byte < 0 ? SIDE_EDGE : side_of_byte(re, (unsigned char)byte);
	const uint32_t *from_side = (const void *)from->key->text;
	/* What a new start leads to is the idle state's transition: worked out only once. */
	struct state *fresh = from->idle ? &failed : transition(re, dfa->idle[*from_side], byte);

	if ((byte >= 0x80 && dfa->wide_is_unsure) || !can_spend(re))
		return &unsure;
	if (fresh == &matched || fresh == &unsure)
		return fresh;
	start_key(side);
	if (fresh != &failed)
		buffer_add(&key, fresh->key->text + sizeof *from_side,
		           fresh->key->len - sizeof *from_side);
	if (step(re, from, side, byte))
		return &matched;
	if (key.len == sizeof *from_side && (byte < 0 || re->traits & ANCHORED))
		return &failed;
	return state_for_key(dfa);
}

static struct state *transition(const struct regex *re, struct state *from, int byte)
{
	const struct dfa *dfa = re->shortcuts->dfa;
	struct state **next = from->next + (byte < 0 ? dfa->end_column : dfa->column_of[byte]);

	if (!*next)
		*next = work_out(re, from, byte);
	return *next;
}

static bool tells_apart(const struct regex *re, unsigned char a, unsigned char b)
{
	for (const struct instr *in = re->code; in->op != OP_MATCH; in++)
		if (in->op <= OP_RUN && may_take(in, a) != may_take(in, b))
			return true;
	return side_of_byte(re, a) != side_of_byte(re, b) || (a ^ b) & 0x80;
}

void regex_start_dfa(struct regex *re)
{
	struct dfa *dfa;

	if (!can_spend(re))
		return;
	re->shortcuts->dfa = dfa = xzalloc(sizeof *dfa);
	spent += sizeof *dfa;
	for (unsigned c = 1; c < sizeof dfa->column_of; c++) {
		dfa->end_column += tells_apart(re, (uint8_t)(c - 1), (uint8_t)c);
		dfa->column_of[c] = (uint8_t)dfa->end_column;
	}
	dfa->end_column++;
	dfa->wide_is_unsure = is_utf8(re->flags) && re->traits & (HAS_WORD_EDGES | HAS_WIDE_SETS);
	for (enum side side = 0; side < SIDE_COUNT; side++) {
		start_key(side);
		dfa->idle[side] = state_for_key(dfa);
	}
}

enum regex_result regex_run_dfa(struct search *s, size_t *start)
{
	const struct dfa *dfa = s->re->shortcuts->dfa;
	const unsigned char *text = (const unsigned char *)s->text;
	size_t at = *start, idle_at = at, len = s->len;
	struct state *state = dfa->idle[at ? side_of_byte(s->re, text[at - 1]) : SIDE_EDGE], *next;

	if (at && text[at - 1] >= 0x80 && dfa->wide_is_unsure)
		return REGEX_GAVE_UP;
	do {
		/* Only a verdict has no key. */
		while (at < len && (next = state->next[dfa->column_of[text[at]]]) && next->key) {
			at++;
			state = next;
			idle_at = state->idle ? at : idle_at;
		}
		next = state->next[at < len ? dfa->column_of[text[at]] : dfa->end_column];
		if (!next)
			next = transition(s->re, state, at < len ? text[at] : -1);
	} while (next->key);
	*start = idle_at;
	s->dfa_seen = at + 1;
	if (next == &failed)
		return REGEX_NO_MATCH;
	return next == &matched && !s->wanted ? REGEX_MATCH : REGEX_GAVE_UP;
}
