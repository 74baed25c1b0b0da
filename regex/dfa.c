/*
 * A DFA remembers steps over a character, as the text calls for them: lockstep's where groups are
 * wanted, and a closure's otherwise. A state is the paths that are waiting, and the kind of the
 * last character. The states of all patterns share one cache, which is emptied whenever it is full
 * and can grow no more, or its rows have become too short.
 */
#include "regex/dfa.h"

#include <string.h>

#include "libbb/memory.h"
#include "libbb/names.h"
#include "libbb/scan.h"
#include "regex/alphabet.h"
#include "regex/backref.h"
#include "regex/closure.h"
#include "regex/context.h"
#include "regex/lockstep.h"

/* In bytes. A large pattern gains most, and may have more. */
#ifndef REGEX_DFA_CACHE
#define REGEX_DFA_CACHE ((size_t)512 * 1024)
#endif

/* How many bytes a run goes before it looks up, to see if a sieve could take over. */
#ifndef REGEX_DFA_STRETCH
#define REGEX_DFA_STRETCH 128
#endif

/* More would only push each other out. Up to 32 of these go to outlines. */
#ifndef REGEX_MAX_DFAS
#define REGEX_MAX_DFAS 288
#endif

enum {
	CACHE_PER_INSTRUCTION = 256,
	LONGEST_COUNT = 1500, /* x{n} has n states of up to n words; up to this n, they get room */
	FIRST_CACHE = 8 * 1024,
	BUSY_CACHE = 2 * FIRST_CACHE, /* it has outgrown its first block */
	GROWTH = 4,
	SPARE_COLUMNS = 7,
	KEY_BYTE_COST = 8, /* of working out a state; see effort.h */
	START_BITS = 10,
	STARTS = 1 << START_BITS,
	DEEP = 1 << 30, /* more parts than a path can close */
};

/*
 * The first word of a state's key. While TRACKING, whole paths follow, in lockstep's order.
 * Otherwise there are only their indexes, sorted so that equal sets are equal keys, and then the
 * complements of those that STOPPED.
 */
enum {
	/* The low bits are an enum side. Next is what the run is for: */
	TESTING = 0 * SIDE_COUNT,   /* whether there is a match at one start */
	SEEKING = 1 * SIDE_COUNT,   /* or at any */
	MEASURING = 2 * SIDE_COUNT, /* where the longest at one start ends */
	TRACKING = 3 * SIDE_COUNT,  /* and its groups */
	MODE = TRACKING,
	SCOUTING = 4 * SIDE_COUNT, /* beside TESTING or MEASURING; see dfa_scout() */

	MATCHED = SCOUTING << 1, /* just before the last character */
	MOVED = MATCHED << 1,    /* while TRACKING, some path's groups are not what they were */
	STOPPED = MOVED,         /* otherwise, a path could not be followed over that character */
	FINAL = MOVED << 1,
	OWNER = FINAL << 1, /* times the DFA's number */
	START = OWNER << 9, /* in a run's first state, times the index that it starts at */
};

_Static_assert(REGEX_MAX_DFAS < START / OWNER, "a DFA's number must fit in a key");

enum interest {
	STOP, /* it is FINAL, MOVED or STOPPED. This is zero, so `unknown` stops a run too */
	PLAIN,
	NOTABLE, /* while SEEKING, no path is waiting; otherwise, it has MATCHED */
};

struct tracked {
	uint32_t index;
	struct path path;
};

struct state {
	size_t interest;
	struct name *key;
	struct state *next[]; /* by column; `unknown` until worked out */
};

struct dfa {
	uint32_t number;
	struct alphabet alphabet;
};

static struct {
	struct buffer memory;
	struct name *states;
	struct state **asker; /* where the state being made goes: in a row, or in starts() */
	uint32_t dfas;
} cache;

/* States that runs began with, by a hash of their keys. The last takes one that has no asker. */
LARGE_TABLE(struct state *, starts, STARTS + 1)

static struct state unknown;
static struct buffer key; /* of the state being worked out */

/* The cache */

static void empty_cache(void)
{
	cache.memory.len = 0;
	cache.states = NULL;
	cache.asker = starts() + STARTS;
	memset(starts(), 0, sizeof(struct state *[STARTS]));
}

/*
 * Return whether the cache had to be emptied. Until it is full-grown, states stay where they are,
 * and a larger block is begun. Only the last is ever used again.
 */
static bool make_room(const struct regex *re, size_t size)
{
	size_t cap = cache.memory.cap, span = re->size < LONGEST_COUNT ? re->size : LONGEST_COUNT;
	size_t most = REGEX_DFA_CACHE + (size_t)re->size * CACHE_PER_INSTRUCTION + span * span * 3;

	if (size < cap - cache.memory.len)
		return false;
	if (cap > most - most / 4) { /* a small gain is not worth another block */
		empty_cache();
		return true;
	}
	cap = cap * GROWTH + FIRST_CACHE;
	cache.memory = (struct buffer){ 0 };
	buffer_reserve(&cache.memory, cap < most ? cap : most);
	return false;
}

static FOLDED uint32_t *key_words(void)
{
	return (void *)key.data;
}

/* A row has room for the next few columns that the alphabet gains. */
static size_t row_len(const struct dfa *dfa)
{
	return ((END_COLUMN + dfa->alphabet.count) | SPARE_COLUMNS) + 1;
}

static enum interest interest_of(uint32_t head, bool is_idle)
{
	if (head & (FINAL | MOVED))
		return STOP;
	return head & MATCHED || (is_idle && (head & MODE) == SEEKING) ? NOTABLE : PLAIN;
}

static struct state *add_state(struct regex *re, struct name **link)
{
	size_t columns = row_len(re->shortcuts->dfa);
	size_t size = sizeof(struct state) + (columns + 1) * sizeof(struct state *) +
	              sizeof(struct name) + key.len;
	struct state *state;

	/* A seek that needs many states may cost more than trying each start would. */
	if ((*key_words() & MODE) == SEEKING && cache.memory.cap > BUSY_CACHE)
		re->shortcuts->grace += (uint32_t)size;
	if (make_room(re, size))
		link = &cache.states;
	state = buffer_extend(&cache.memory, size & -sizeof(struct state *));
	state->interest = interest_of(*key_words(), key.len == sizeof(uint32_t));
	state->key = *link = (void *)(state->next + columns);
	*state->key = (struct name){ .pointer = state, .len = key.len };
	memcpy(state->key->text, key.data, key.len);
	do
		state->next[--columns] = &unknown;
	while (columns);
	return state;
}

static uint32_t hash_of_key(void)
{
	uint32_t hash = 0;

	for (size_t i = 0; i < key.len / sizeof hash; i++)
		hash = hash * 1025 + key_words()[i];
	return hash;
}

/* This may empty the cache. */
static struct state *state_for_key(struct regex *re)
{
	struct name **link;
	struct state *state;

	*key_words() |= re->shortcuts->dfa->number * OWNER;
	link = name_find(&cache.states, key.data, key.len, hash_of_key());
	state = *link ? (*link)->pointer : add_state(re, link);
	return *cache.asker = state;
}

static FOLDED const uint32_t *words_of(const struct state *state)
{
	return (const void *)state->key->text;
}

static FOLDED const void *end_of(const struct state *state)
{
	return state->key->text + state->key->len;
}

/* Working out states */

static NOINLINE void start_key(uint32_t head)
{
	key.len = 0;
	buffer_add_word(&key, head);
}

/* Whether a path can do all that one further on can: in a run, it has more left to take. */
static bool covers(const struct instr *in, uint32_t distance)
{
	return !distance || (in->op == OP_RUN && distance < in->most);
}

/* Or the other way about: in x{n,} the one further on has less that it must take. */
static bool is_covered(const struct instr *in, uint32_t distance)
{
	return in->op == OP_SET && distance <= in->most && after_run(in)->op == OP_STAR &&
	       after_run(in)->arg == in->arg;
}

/* The indexes arrive nearly in order. Before them stands the key's head, which is still 0. */
static NOINLINE void add_index(const struct regex *re, const struct instr *in)
{
	uint32_t index = (uint32_t)(in - re->code);
	uint32_t *end = (void *)buffer_reserve(&key, sizeof index), *place = end;

	while (place[-1] > index)
		place--;
	if (place > key_words() + 1) {
		if (covers(re->code + place[-1], index - place[-1]))
			return;
		if (is_covered(re->code + place[-1], index - place[-1])) {
			place[-1] = index;
			return;
		}
	}
	for (; end > place; end--)
		*end = end[-1];
	*place = index;
	key.len += sizeof index;
}

static FOLDED const struct tracked *tracked_in(const struct state *state)
{
	return (const void *)(words_of(state) + 1);
}

/* After any character that its group could hold, a back-reference may go on or be over. */
static void step_path(const struct regex *re, const struct instr *in, const char *at, size_t size,
                      unsigned echoes)
{
	if (in->op < OP_BACKREF) {
		if ((in = after_character(in, at, size)))
			add_index(re, in);
	} else if (echoes >> in->arg & 1) {
		add_index(re, in);
		add_index(re, after_run(in));
	}
}

/*
 * Whether a path needs the text of a group, given those that may start with the next character. One
 * that comes to set a group is not worth stopping for if it then fails at once.
 */
static FOLDED bool must_stop(const struct instr *in, const char *at, unsigned context,
                             unsigned echoes)
{
	if (is_backref(in))
		return echoes >> in->arg & 1 || (in->op == OP_BACKREF && !in->is_solid);
	for (; in->op >= OP_ASSERT && in->op <= OP_FORGET; in++)
		if (in->op == OP_ASSERT && !(in->contexts & context))
			return false;
	return !fails_at(in, at);
}

static bool key_has_paths(void)
{
	return key.len > sizeof(uint32_t) && key_words()[1] <= INT32_MAX;
}

/* This and the next put the paths after a character in the key, and return bits for its head. */
static uint32_t step_indexes(const struct regex_search *s, const struct state *from, const char *at,
                             size_t size)
{
	const int32_t *word = (const int32_t *)words_of(from) + 1, *end = end_of(from);
	uint32_t mode = *words_of(from) & MODE, head = *words_of(from) & SCOUTING;
	unsigned echoes = groups_taking(s->re, at, size, mode != SEEKING);
	unsigned context = context_at(s, at);

	closure_begin(s->re, context, head ? s->re->referenced : 0);
	if (word == end || mode == SEEKING) /* a run starts in a state with no paths */
		closure_add(*words_of(from) / START);
	for (;;) {
		const struct instr *in = closure_next();

		if (!in && (word == end || *word < 0))
			return key_has_paths() ? head : head | FINAL;
		if (!in) {
			closure_add((uint32_t)*word++);
		} else if (in->op == OP_MATCH) {
			head |= MATCHED;
		} else if (in->op < OP_BACKREF || mode == SEEKING) {
			if (at != s->end)
				step_path(s->re, in, at, size, echoes);
		} else if (must_stop(in, at, context, echoes)) {
			head |= STOPPED;
			buffer_add_word(&key, ~(uint32_t)(in - s->re->code));
		}
	}
}

static uint32_t step_tracked(struct regex_search *s, const struct state *from, const char *at,
                             size_t size)
{
	static const struct path fresh = { .depth = DEEP, .changes = ALL_GROUPS_RESET };
	const struct tracked *old = tracked_in(from);
	uint32_t head = FINAL;

	lockstep_begin(s, at);
	if (old == end_of(from))
		lockstep_add(0, &fresh);
	for (uint32_t origin = 0; old != end_of(from); old++, origin++)
		if (!(old->path.changes & GROUP_CLOSED))
			lockstep_add(old->index, &(struct path){ old->path.depth, old->path.shared,
			                                         origin, 0 });
	lockstep_step(size);
	for (uint32_t i = 0;; i++, key.len += sizeof(struct tracked)) {
		struct tracked *t = (void *)buffer_reserve(&key, sizeof *t);

		if (!lockstep_take(&t->index, &t->path))
			return head;
		head = t->path.changes & GROUP_CLOSED ? head | MATCHED : head & ~(uint32_t)FINAL;
		head |= t->path.origin != i || t->path.changes ? MOVED : 0;
	}
}

static struct state *work_out(struct regex_search *s, const struct state *from, const char *at,
                              size_t size)
{
	uint32_t mode = *words_of(from) & MODE, head;

	start_key(0);
	head = mode == TRACKING ? step_tracked(s, from, at, size) : step_indexes(s, from, at, size);
	if (head & SCOUTING) /* a count can call for a large new state at every character */
		s->credit -= KEY_BYTE_COST * key.len;
	if (mode == SEEKING && at != s->end && !(s->re->traits & ANCHORED))
		head &= ~(uint32_t)FINAL;
	if (mode <= SEEKING && head & MATCHED)
		head |= FINAL;
	*key_words() = mode | (head & FINAL ? head : head | side_before(s, at + size));
	return state_for_key(s->re);
}

static struct state *start_state(const struct regex_search *s, const char *at, uint32_t mode)
{
	uint32_t head = side_before(s, at) | mode | s->re->shortcuts->dfa->number * OWNER;

	cache.asker = starts() + (head * 0x9e3779b1U >> (32 - START_BITS));
	if (*cache.asker && *words_of(*cache.asker) == head)
		return *cache.asker;
	start_key(head);
	return state_for_key(s->re);
}

/* Running */

struct run {
	const char *left[NOTABLE + 1]; /* by interest: where such a state was last left */
	struct state *state;
	const char *at;
};

static void start_run(const struct regex_search *s, struct run *r, const char *at, uint32_t mode)
{
	r->left[NOTABLE] = NULL;
	r->at = at;
	r->state = start_state(s, at, mode);
}

/* Go over the bytes that leave a state as it is. None need wait for the one before. */
static const char *skip_uneventful(const struct state *state, const cell *cells, const char *at,
                                   const char *end)
{
	cell column;

	do
		column = cells[(unsigned char)*at];
	while ((!ENABLE_UTF8 || column >= 0) && state->next[column] == state && ++at != end);
	return at;
}

/*
 * Stop before a character whose transition is not known or leads to a STOP, or once at `end`. Most
 * characters change no state, but a machine with vectors pays too much for a wrong guess to ask.
 */
static TIGHT void run_known(struct run *r, const cell *cells, const char *end)
{
	struct state *state = r->state;
	const char *at = r->at;

	do {
		const char *last = at;
		struct state *next = state->next[known_column(cells, &last)];

		if (HAS_VECTORS || next != state) {
			/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no row holds NULL */
			if (next->interest == STOP)
				break;
			r->left[state->interest] = at;
			state = next;
		}
		at = last + 1;
	} while (ENABLE_UTF8 ? at < end : at != end);
	r->state = state;
	r->at = at;
}

static void run_stretch(struct run *r, const cell *cells, const char *end)
{
	if (HAS_VECTORS && (r->at = skip_uneventful(r->state, cells, r->at, end)) == end)
		return;
	run_known(r, cells, end - r->at > REGEX_DFA_STRETCH ? r->at + REGEX_DFA_STRETCH : end);
}

/* Take one character, or the end of the text as if it were a byte. */
static void step(struct regex_search *s, struct run *r)
{
	struct dfa *dfa = s->re->shortcuts->dfa;
	size_t columns = row_len(dfa), size = 1;
	ptrdiff_t column =
		r->at == s->end ? END_COLUMN : cells_of(&dfa->alphabet)[(unsigned char)*r->at];
	struct state *next = &unknown;

	if (column <= NO_COLUMN)
		column = (ptrdiff_t)column_at(&dfa->alphabet, s, r->at, &size);
	r->left[r->state->interest] = r->at;
	cache.asker = r->state->next + column;
	if ((size_t)column < columns)
		next = *cache.asker;
	else /* the rows are too short; `r->state` stays good until the next is made */
		empty_cache();
	r->state = next == &unknown ? work_out(s, r->state, r->at, size) : next;
	r->at += size;
}

/* Go on to a STOP or, after a stretch, to a NOTABLE state. Return the first word of its key. */
static uint32_t run(struct regex_search *s, struct run *r)
{
	/* What lies after the text could seem to complete a character that is cut short. */
	ptrdiff_t margin = ENABLE_UTF8 && is_continuation(*s->end) ? UTF8_MAX_LEN : 0;

	do {
		if (r->state->interest != STOP && s->end - r->at > margin)
			run_stretch(r, cells_of(&s->re->shortcuts->dfa->alphabet), s->end - margin);
		step(s, r);
	} while (r->state->interest == PLAIN);
	return *words_of(r->state);
}

bool dfa_seek(struct regex_search *s, const char **start)
{
	struct run r;
	uint32_t head;

	start_run(s, &r, start_of_character(s, *start), SEEKING); /* a sieve goes by bytes */
	head = run(s, &r);
	s->reach = start_of_character(s, r.at - 1);
	*start = head & MATCHED ? r.left[NOTABLE] : head & FINAL ? NULL : r.at;
	return head & MATCHED;
}

/* Groups */

/* A row for each path, of the groups that are wanted. */
static struct buffer rows;

static void move_groups(const struct state *state, size_t groups, const char *at)
{
	/* This is room enough, as a path takes more of a key than a span does of a row. */
	struct regex_span *new_rows = (void *)buffer_reserve(&rows, state->key->len * groups);
	struct regex_span *to = new_rows;

	for (const struct tracked *t = tracked_in(state); t != end_of(state); t++) {
		const struct regex_span *from =
			(struct regex_span *)(void *)rows.data + t->path.origin * groups;
		uint32_t changes = t->path.changes;

		for (size_t i = 0; i < groups; i++, to++) {
			changes >>= GROUP_CHANGE_BITS;
			*to = changes & GROUP_RESET ? (struct regex_span){ at, NULL } : from[i];
			if (changes & GROUP_CLOSED)
				to->end = at;
		}
	}
	rows.len = (size_t)(to - new_rows) * sizeof *to;
	move_down(rows.data, (char *)new_rows, rows.len);
}

/* The match is known. Stopping at its end spares the paths that run on to no purpose. */
static void track_groups(struct regex_search *s)
{
	size_t groups = s->wanted - 1;
	const char *at;
	struct run r;

	start_run(s, &r, s->spans->start, TRACKING);
	do {
		run(s, &r);
		at = start_of_character(s, r.at - 1);
		move_groups(r.state, groups, at);
	} while (at != s->spans->end);
	memcpy(s->spans + 1, rows.data, groups * sizeof *s->spans);
}

/* Find the end of the longest match. If a path stops, it takes a handler and credit to go on. */
static WARM enum regex_result measure(struct regex_search *s, const char *start, uint32_t head,
                                      stop_handler *hand_over)
{
	struct run r;

	start_run(s, &r, start, head | (s->wanted ? MEASURING : TESTING));
	do {
		if ((head = run(s, &r)) & MATCHED)
			r.left[NOTABLE] = r.at;
		for (const int32_t *word = end_of(r.state); head & STOPPED && *--word < 0;) {
			if (!hand_over || s->credit > PTRDIFF_MAX)
				return REGEX_GAVE_UP;
			hand_over(s, s->re->code + ~*word, start_of_character(s, r.at - 1));
		}
	} while (!(head & FINAL));
	if (!r.left[NOTABLE] || hand_over) {
		s->credit -= DFA_RATE * (size_t)(r.at - start);
		if (!spend(s, start, r.at))
			return REGEX_GAVE_UP;
	}
	if (!r.left[NOTABLE])
		return REGEX_NO_MATCH;
	*s->spans = (struct regex_span){ start, start_of_character(s, r.left[NOTABLE] - 1) };
	return REGEX_MATCH;
}

enum regex_result dfa_match(struct regex_search *s, const char *start)
{
	enum regex_result result = measure(s, start, 0, NULL);

	if (result == REGEX_MATCH && s->wanted > 1)
		track_groups(s);
	return result;
}

enum regex_result dfa_scout(struct regex_search *s, const struct instr *in, const char *at,
                            stop_handler *hand_over)
{
	uint32_t index = (uint32_t)(in - s->re->code);

	if (index > INT32_MAX / START)
		return REGEX_GAVE_UP;
	return measure(s, at, SCOUTING | index * START, hand_over);
}

struct dfa *dfa_new(const struct regex *re)
{
	struct dfa *dfa;

	if (cache.dfas == REGEX_MAX_DFAS || (takes_wide_characters(re) && re->traits & HAS_STRAYS))
		return NULL;
	dfa = xzalloc(sizeof *dfa);
	alphabet_prepare(&dfa->alphabet);
	dfa->number = ++cache.dfas;
	return dfa;
}
