/*
 * A DFA remembers the closure's steps over a character, as the text calls for them. A state is the
 * paths that are waiting, the instruction at which they are to stop, and the kind of the last
 * character. The states of all patterns share one cache, which is emptied whenever it is full and
 * can grow no more.
 */
#include "regex/dfa.h"

#include <stddef.h>
#include <string.h>

#include "libbb/memory.h"
#include "libbb/names.h"
#include "libbb/scan.h"
#include "regex/alphabet.h"
#include "regex/closure.h"
#include "regex/context.h"

/* The cache may outgrow so many bytes for each instruction. Tests set this, to fill it soon. */
#ifndef REGEX_DFA_CACHE
#define REGEX_DFA_CACHE 2048
#endif

/*
 * In bytes of keys: the most that THRIFTY patterns may owe, and what a step of other work repays.
 * Tests set these, to stay in debt.
 */
#ifndef REGEX_DFA_DEBT
#define REGEX_DFA_DEBT (1 << 20)
#endif
#ifndef REGEX_STEP_WORTH
#define REGEX_STEP_WORTH 16
#endif

/* How many bytes a run goes before it looks up, to see if a sieve could take over. */
#ifndef REGEX_DFA_STRETCH
#define REGEX_DFA_STRETCH 128
#endif

/*
 * How many bytes a sprint takes between two looks at the state. A large core would only wait on
 * each step, and has no sprints. Tests set this, to have them on short texts.
 */
#ifndef REGEX_DFA_STRIDE
#define REGEX_DFA_STRIDE (HAS_SMALL_CORE ? SMALL_CORE_STRIDE : 1)
#endif

/*
 * Each DFA takes memory, and most patterns of a long list seldom run. So after the free ones, a
 * pattern gets one only for so many bytes of `demand`. Tests set these, to give one late.
 */
#ifndef REGEX_FREE_DFAS
#define REGEX_FREE_DFAS 288
#endif
#ifndef REGEX_DFA_PRICE
#define REGEX_DFA_PRICE 1024
#endif

enum {
	LEAST_SHARE = 128,   /* of the cache, as instructions, which any pattern has */
	MOST_COUNTED = 1024, /* besides: the pattern's size and the cache's `crowding` */
	CROWDING_PACE = 32,  /* about how many emptyings it takes to catch up with `dfas` */
	FIRST_CACHE = 6 * 1024,
	BUSY_CACHE = 2 * FIRST_CACHE, /* it has outgrown its first block */
	GROWTH = 4,
	MOST_COPIES = 8, /* of a reference; more pass for one, as each would stay in a state */
	LEAST_ROW = 8 * COLUMN_WIDTH,
	START_BITS = 11,
	STARTS = 1 << START_BITS,

	SPRINTS = REGEX_DFA_STRIDE > 1,
	STRIDES_IN_SPRINT = 4 * REGEX_DFA_STRETCH / REGEX_DFA_STRIDE,
};

/* What a state is known by. */
struct key {
	uint32_t head;
	uint32_t start;     /* in a run's first state, the index that it starts at; else 0 */
	uint32_t stop;      /* a path that gets to this index has matched */
	uint32_t indexes[]; /* of the paths; sorted, so that equal sets are equal keys */
};

enum head {
	/* The low bits are an enum side. Next is what the run is for: */
	TRYING = 0 * SIDE_COUNT,    /* whether there may be a match at one start */
	SEEKING = 1 * SIDE_COUNT,   /* or at any */
	TESTING = 2 * SIDE_COUNT,   /* whether there is one there */
	MEASURING = 3 * SIDE_COUNT, /* where the longest at one start ends */
	SCANNING = 4 * SIDE_COUNT,  /* where each does; see dfa_scan() */
	MODE = 7 * SIDE_COUNT,

	MATCHED = SCAN_EXIT, /* just before the last character */
	FINAL = SCAN_OVER,
	UNSURE = SCAN_UNSURE,  /* a path needs the text of a group, or splits a character */
	TOGGLED = UNSURE << 1, /* while SCANNING, the state before differed in MATCHED */
	OWNER = TOGGLED << 1,  /* times the DFA's number */
};

_Static_assert(MATCHED > MODE, "the signs of a scan must lie above its mode");

struct state {
	/*
	 * Where a run notes that it was here, in `struct run`. NULL, as in `unknown`, stops the
	 * run: the state is FINAL or TOGGLED.
	 */
	const char **note;
	struct name *name;    /* whose text is the key */
	struct state *next[]; /* by column; `unknown` until worked out */
};

/* A state's entry, by offset or column. No function could be inlined both in and out of MIPS16. */
#define ENTRY_AT(base, offset) (*(struct state **)(void *)((char *)(base) + (offset)))
#define NEXT(from, column) ENTRY_AT((from)->next, column)

struct dfa {
	uint32_t number;
	uint32_t row_size; /* with room for the next columns that the alphabet gains */
	struct alphabet alphabet;
	/* With SPRINTS, by byte: how far into a state its entry lies, or else that of NO_COLUMN. */
	uint8_t offsets[];
};

struct cache {
	struct buffer memory;
	struct name *states;
	struct state **asker; /* where the state being made goes: in a row, or in `starts` */
	size_t last_number;
	uint32_t dfas;     /* one that starts afresh counts again */
	uint32_t crowding; /* moves toward `dfas` each time that the cache is emptied */
	uint32_t outlay;   /* see dfa_outlay() */
	int64_t debt;      /* see dfa_note_work() */
};

/* There is one run at a time. */
struct run {
	struct state *state;
	const char *at;
	/*
	 * Where it last left a state of each kind. One is notable if, while SEEKING, no path is
	 * waiting or if, while MEASURING, it has MATCHED.
	 */
	const char *plain, *notable;
};

/* Side by side, they are reached from one address. */
static struct {
	struct buffer key; /* of the state being worked out */
	struct cache cache;
	struct run run;
} D;

/* States that are quicker to find here than by their keys or rows. Any may be NULL. */
struct reminders {
	struct state *keepers[256]; /* by byte: one that it leaves as it is */
	/* Those that runs began with, by a hash of their keys. The last takes one with no asker. */
	struct state *starts[STARTS + 1];
};

LARGE_TABLE(struct reminders, reminders, 1)

/* With SPRINTS it leads to itself, at any offset that a sprint may use. */
static union {
	struct state state;
	struct state *words[SPRINTS ? 256 / COLUMN_WIDTH : 1];
} unknown;

/* The indexes that the new key's paths have come to, a bit for each, which sorts them. */
static struct {
	struct buffer words;
	size_t first, last; /* of the words that are not zero */
} arrivals;

/* The cache */

/* The state being made is to be noted nowhere. */
static FOLDED void forget_asker(void)
{
	D.cache.asker = reminders()->starts + STARTS;
}

/* A DFA must start afresh for this, under a new number. The states of the others are left alone. */
static FOLDED void widen_rows(struct dfa *dfa)
{
	dfa->row_size += (dfa->row_size / 2 | (LEAST_ROW - 1)) + 1;
	dfa->number = ++D.cache.dfas;
	forget_asker();
}

static void empty_cache(void)
{
	D.cache.memory.len = 0;
	D.cache.states = NULL;
	forget_asker();
	memset(reminders(), 0, sizeof(struct reminders));
}

/*
 * Return whether the cache had to be emptied. Until it is full-grown, states stay where they are,
 * and a larger block is begun. Only the last is ever used again.
 */
static bool make_room(const struct regex *re, size_t size)
{
	size_t cap = D.cache.memory.cap;
	uint32_t counted = re->size + D.cache.crowding;
	uint32_t share =
		(LEAST_SHARE + (counted < MOST_COUNTED ? counted : MOST_COUNTED)) * REGEX_DFA_CACHE;

	if (size < cap - D.cache.memory.len)
		return false;
	if (cap > share) {
		empty_cache();
		D.cache.crowding += (D.cache.dfas - D.cache.crowding) / CROWDING_PACE;
		return true;
	}
	D.cache.memory = (struct buffer){ 0 };
	buffer_reserve(&D.cache.memory, cap * GROWTH + FIRST_CACHE);
	return false;
}

static FOLDED struct key *new_key(void)
{
	return (void *)D.key.data;
}

static FOLDED const struct key *key_of(const struct state *state)
{
	return (const void *)state->name->text;
}

static const char **note_for(uint32_t head, bool is_idle)
{
	if (head & (FINAL | TOGGLED))
		return NULL;
	/* While MEASURING, a state that has MATCHED and is idle is FINAL. */
	return (head & (MODE | MATCHED)) == (is_idle ? SEEKING : MEASURING | MATCHED)
	               ? &D.run.notable
	               : &D.run.plain;
}

static struct state *add_state(struct regex *re, struct name **link)
{
	size_t row = re->shortcuts->dfa->row_size;
	size_t size = sizeof(struct state) + row + COLUMN_WIDTH + sizeof(struct name) + D.key.len;
	struct state *state;

	if (D.cache.memory.cap > BUSY_CACHE)
		D.cache.outlay += (uint32_t)size;
	if (make_room(re, size))
		link = &D.cache.states;
	state = buffer_add_zeros(&D.cache.memory, size & -sizeof(struct state *));
	state->note = note_for(new_key()->head, D.key.len == sizeof(struct key));
	state->name = *link = (void *)&NEXT(state, row);
	state->name->pointer = state;
	state->name->number = D.cache.last_number += 2;
	state->name->len = D.key.len;
	memcpy(state->name->text, D.key.data, D.key.len);
	do
		NEXT(state, row -= COLUMN_WIDTH) = &unknown.state;
	while (row);
	return state;
}

static uint32_t hash_of_key(void)
{
	uint32_t hash = 0;

	for (size_t offset = D.key.len; offset;)
		hash = hash * 1025 + *(uint32_t *)(void *)(D.key.data + (offset -= sizeof hash));
	return hash;
}

/* This may empty the cache. */
static struct state *state_for_key(struct regex *re)
{
	struct name **link;
	struct state *state;

	new_key()->head |= re->shortcuts->dfa->number * OWNER;
	link = name_find(&D.cache.states, D.key.data, D.key.len, hash_of_key());
	state = *link ? (*link)->pointer : add_state(re, link);
	return *D.cache.asker = state;
}

/* Working out states */

/* Whether a path can do all that one further on can: in a run, it has more left to take. */
static bool covers(const struct instr *in, uint32_t distance)
{
	return in->op == OP_RUN && distance < in->most;
}

/* Whether two indexes lie in one row of copies of a set. The later may be just after them. */
static FOLDED bool share_count(const struct regex *re, uint32_t earlier, uint32_t later)
{
	return re->code[earlier].op == OP_SET && later - earlier <= re->code[earlier].most;
}

/*
 * Whether the path before `place` adds nothing, once one further on is in. In x{n,} that has less
 * that it must take. In x{n,m}, the paths on its two sides must be at most m - n apart.
 */
static bool is_covered(const struct regex *re, const uint32_t *place, uint32_t index)
{
	const struct instr *in = re->code + place[-1], *run;

	if (!share_count(re, place[-1], index) || (run = after_run(in))->arg != in->arg ||
	    place[-1] + in->most == new_key()->stop)
		return false;
	return run->op == OP_STAR ||
	       (run->op == OP_RUN && place - 1 != new_key()->indexes &&
	        index - place[-2] <= run->most && share_count(re, place[-2], index));
}

/* Add an index after the lower ones, which end at `end`. Return where they end then. */
static uint32_t *add_index(const struct regex *re, uint32_t *end, uint32_t index)
{
	if (end != new_key()->indexes) {
		if (covers(re->code + end[-1], index - end[-1]))
			return end;
		if (is_covered(re, end, index))
			end--;
	}
	*end = index;
	return end + 1;
}

/* Move the arrivals to the key. */
static void add_arrivals(const struct regex *re)
{
	uint32_t *words = (void *)arrivals.words.data, *end = new_key()->indexes;

	for (size_t n = arrivals.first; n <= arrivals.last; n++)
		for (; words[n]; words[n] &= words[n] - 1)
			end = add_index(re, end,
			                (uint32_t)n * 32 + (uint32_t)__builtin_ctz(words[n]));
	D.key.len = (size_t)((char *)end - D.key.data);
}

static NOINLINE void note_arrival(uint32_t index)
{
	size_t n = index / 32;

	if (n < arrivals.first)
		arrivals.first = n;
	if (n > arrivals.last)
		arrivals.last = n;
	((uint32_t *)(void *)arrivals.words.data)[n] |= (uint32_t)1 << index % 32;
}

/*
 * A literal has an instruction for each byte of its character. After any character that its group
 * could hold, a copy may go on or be over.
 */
static void step_path(const struct instr *in, uint32_t index, const struct column *column)
{
	if (in->op >= OP_BACKREF) {
		note_arrival(index);
		index += in->most > MOST_COPIES ? in->most : 1;
	} else if (in->op != OP_STAR) {
		index += in->op == OP_BYTE && !in->is_stray ? size_in(column) : 1;
	}
	note_arrival(index);
}

static FOLDED bool may_split(const struct regex *re, const struct column *column)
{
	return size_in(column) > 1 && has_strays(re);
}

/* Move a path over a character, if it takes it. Return whether that is only a guess. */
static bool offer_character(const struct regex *re, const struct instr *in, uint32_t index,
                            const struct column *column)
{
	if (!is_taken_by(column, index))
		return in->op == OP_BACKREF && !in->is_solid;
	step_path(in, index, column);
	if (may_split(re, column) && (in->op >= OP_BACKREF || takes_stray(in))) {
		closure_add(index + 1); /* to take more of this character */
		return true;
	}
	return in->op >= OP_BACKREF;
}

/* Whether a run follows guesses, so that it can only rule matches out. */
static FOLDED bool is_loose(uint32_t mode)
{
	return mode <= SEEKING;
}

/* Start a key with the paths that follow from an old one's over a character. Return its head. */
static uint32_t step_paths(const struct regex *re, const struct key *old, size_t old_len,
                           const struct column *column)
{
	uint32_t mode = old->head & MODE, head = mode;

	new_key()->start = 0;
	new_key()->stop = old->stop;
	arrivals.first = SIZE_MAX;
	arrivals.last = 0;
	closure_begin(re, BETWEEN(old->head % SIDE_COUNT, column->side), old->stop);
	closure_add_list(old->indexes, (const void *)((const char *)old + old_len), column);
	if (old_len == sizeof *old || mode == SEEKING) /* a run starts with no paths */
		closure_add(old->start);
	for (const struct instr *in; (in = closure_next());) {
		uint32_t index = (uint32_t)(in - re->code);

		if (index == old->stop)
			head |= MATCHED;
		else if (offer_character(re, in, index, column) && !is_loose(mode))
			head |= UNSURE | FINAL;
	}
	add_arrivals(re);
	return head;
}

static FOLDED bool key_has_paths(void)
{
	return D.key.len != sizeof(struct key);
}

/*
 * The explorer picks the exits before a reference by its first byte, which rules out more. It stops
 * a scan at an assertion only if a reference follows.
 */
static FOLDED bool is_left_to_caller(const struct instr *stop)
{
	return stop->op == OP_ASSERT || (stop->op == OP_BACKREF && stop->is_solid);
}

/* Whether the code after a scan's stop could take the next character, or match without it. */
static bool may_go_on(const struct regex *re, const struct key *old, const struct column *column)
{
	struct key rest = { TRYING | old->head % SIDE_COUNT, old->stop, last_index(re) };

	return step_paths(re, &rest, sizeof rest, column) & MATCHED || key_has_paths() ||
	       is_left_to_caller(re->code + rest.start);
}

/* A step costs about as much as the key that it starts from is long. */
static bool can_afford(const struct regex *re, uint32_t mode, size_t len)
{
	if (!(re->traits & THRIFTY) || !is_loose(mode))
		return true;
	if (D.cache.debt > REGEX_DFA_DEBT)
		return false;
	D.cache.debt += (int64_t)len;
	return true;
}

/* In place of step_paths(). The step is not remembered, so that it can be worked out later. */
static uint32_t claim_match(uint32_t mode)
{
	forget_asker();
	D.key.len = sizeof(struct key);
	return mode | MATCHED;
}

static struct state *work_out(struct regex *re, const struct state *from,
                              const struct column *column)
{
	const struct key *old = key_of(from);
	size_t len = from->name->len;
	uint32_t mode = old->head & MODE;
	uint32_t possible =
		mode != SCANNING || may_go_on(re, old, column) ? UINT32_MAX : ~(uint32_t)MATCHED;
	uint32_t head =
		can_afford(re, mode, len) ? step_paths(re, old, len, column) : claim_match(mode);

	if (mode == SCANNING) {
		head &= possible;
		if ((head ^ old->head) & MATCHED)
			head |= TOGGLED;
	}
	if ((!key_has_paths() &&
	     (mode != SEEKING || column->side == SIDE_EDGE || re->traits & ANCHORED)) ||
	    (mode <= TESTING && head & MATCHED))
		head |= FINAL;
	new_key()->head = head | column->side;
	return state_for_key(re);
}

static struct state *start_state(const struct regex_search *s, const char *at, uint32_t mode,
                                 uint32_t start, uint32_t stop)
{
	uint32_t head = side_before(s, at) | mode | s->re->shortcuts->dfa->number * OWNER;
	struct state *known;

	/* Times OWNER, the factor is the golden ratio, which spreads DFAs' numbers evenly. */
	D.cache.asker =
		reminders()->starts + ((head + (start << 20)) * 0xd8cf1bbdU >> (32 - START_BITS));
	if ((known = *D.cache.asker) && key_of(known)->head == head &&
	    key_of(known)->start == start && key_of(known)->stop == stop)
		return known;
	*new_key() = (struct key){ head, start, stop };
	D.key.len = sizeof(struct key);
	return state_for_key(s->re);
}

/* Running */

static void start_run(const struct regex_search *s, const char *at, uint32_t mode, uint32_t start,
                      uint32_t stop)
{
	D.cache.outlay = 0;
	D.run.notable = NULL;
	D.run.at = D.run.plain = at;
	D.run.state = start_state(s, at, mode, start, stop);
}

/* A run through all of the pattern. */
static NOINLINE void start_whole_run(const struct regex_search *s, const char *at, uint32_t mode)
{
	start_run(s, at, mode, 0, last_index(s->re));
}

/* Go over the bytes that leave a state as it is. None need wait for the one before. */
static HOT TIGHT const char *skip_uneventful(struct state *state, const cell *cells, const char *at,
                                             const char *end, struct state **keepers)
{
	for (;;) {
		unsigned char byte;

		do
			byte = (unsigned char)*at;
		while (keepers[byte] == state && ++at != end);
		if (at == end || (ENABLE_UTF8 && cells[byte] < 0) ||
		    NEXT(state, cells[byte]) != state)
			return at;
		keepers[byte] = state;
	}
}

/*
 * Stop before a character whose transition is not known or stops the run, or after a stretch, or
 * once at `end`.
 */
static TIGHT void run_stretch(const cell *cells, const char *end, struct state **keepers)
{
	struct state *state = D.run.state;
	const char *at = D.run.at = skip_uneventful(state, cells, D.run.at, end, keepers);
	const char **note = state->note;

	if (at == end)
		return;
	if (end - at > REGEX_DFA_STRETCH)
		end = at + REGEX_DFA_STRETCH;
	do {
		struct state *next;

		*note = at;
		next = NEXT(state, known_column(cells, &at));
		/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no row holds NULL */
		if (!(note = next->note)) {
			at = *state->note;
			break;
		}
		state = next;
	} while (ENABLE_UTF8 ? at < end : at != end);
	D.run.state = state;
	D.run.at = at;
}

/*
 * Go by strides, with no check or note within one. Return false if this had to stop short: before
 * a stride that would stop the run, or near `end`.
 */
static TIGHT bool sprint(const uint8_t *offsets, const char *end)
{
	struct state *state = D.run.state;
	const char *at = D.run.at;
	const char **note = state->note;
	size_t strides = (size_t)(end - at) / REGEX_DFA_STRIDE;

	if (strides > STRIDES_IN_SPRINT)
		strides = STRIDES_IN_SPRINT;
	for (; strides; strides--, at += REGEX_DFA_STRIDE) {
		*note = at;
		UNROLLED
		for (int i = 0; i < REGEX_DFA_STRIDE; i++)
			state = ENTRY_AT(state, offsets[(unsigned char)at[i]]);
		if (!(note = state->note))
			break;
		D.run.state = state;
	}
	D.run.at = at;
	return note && end - at >= REGEX_DFA_STRIDE;
}

/* Sprints take the characters of one byte whose columns come early enough. */
static void offer_to_sprints(const struct regex *re, unsigned char byte, size_t column)
{
	size_t offset = offsetof(struct state, next) + column;

	if (column != END_COLUMN && offset <= UINT8_MAX &&
	    (byte < 0x80 || !takes_wide_characters(re)))
		re->shortcuts->dfa->offsets[byte] = (uint8_t)offset;
}

/* Take one character, or the end of the text as if it were a byte. */
static void step(struct regex_search *s)
{
	struct dfa *dfa = s->re->shortcuts->dfa;
	ptrdiff_t number = D.run.at == s->end ? END_COLUMN
	                                      : cells_of(&dfa->alphabet)[(unsigned char)*D.run.at];
	const struct column *column;
	struct state *next = &unknown.state;

	if (number <= NO_COLUMN)
		number = (ptrdiff_t)column_at(&dfa->alphabet, s, D.run.at);
	column = column_numbered(&dfa->alphabet, (size_t)number);
	if (SPRINTS)
		offer_to_sprints(s->re, (unsigned char)*D.run.at, (size_t)number);
	if (D.run.state->note)
		*D.run.state->note = D.run.at;
	D.cache.asker = &NEXT(D.run.state, number);
	if ((size_t)number < dfa->row_size)
		next = *D.cache.asker;
	else
		widen_rows(dfa);
	D.run.state = next == &unknown.state ? work_out(s->re, D.run.state, column) : next;
	D.run.at += size_in(column);
}

/*
 * Go on to a state that stops the run, over the character at `until` or, after a stretch, to a
 * notable state. Return the head of its key. Sprints leave notes out, so only a seek may sprint.
 */
static uint32_t run(struct regex_search *s, const char *until, bool sprints)
{
	/* What lies after the text could seem to complete a character that is cut short. */
	ptrdiff_t margin = ENABLE_UTF8 && is_continuation(*s->end) ? UTF8_MAX_LEN : 0;

	do {
		if (D.run.state->note &&
		    !(sprints && sprint(s->re->shortcuts->dfa->offsets, until)) &&
		    until - D.run.at > margin)
			run_stretch(cells_of(&s->re->shortcuts->dfa->alphabet), until - margin,
			            reminders()->keepers);
		if (ENABLE_UTF8 && D.run.at > until)
			break;
		step(s);
	} while (D.run.state->note == &D.run.plain && D.run.at <= until);
	return key_of(D.run.state)->head;
}

/* An anchored pattern has only one start. */
static FOLDED bool needs_start(const struct regex_search *s)
{
	return (s->wanted || s->re->referenced) && !(s->re->traits & ANCHORED);
}

/* A sprint's notes may be far behind. Seek again from the last place known to have no path. */
static void retrace(struct regex_search *s)
{
	uint32_t outlay = D.cache.outlay;

	start_whole_run(s, D.run.notable, SEEKING);
	D.cache.outlay = outlay;
	while (!(run(s, s->end, false) & FINAL))
		;
}

bool dfa_seek(struct regex_search *s, const char **start)
{
	uint32_t head;

	/* A sieve goes by bytes. */
	start_whole_run(s, start_of_character(s, *start), SEEKING);
	head = run(s, s->end, SPRINTS);
	if (SPRINTS && head & MATCHED && needs_start(s) &&
	    D.run.at - D.run.notable > REGEX_DFA_STRIDE)
		retrace(s);
	if (!(head & MATCHED)) {
		*start = head & FINAL ? NULL : D.run.at;
		return false;
	}
	s->reach = start_of_character(s, D.run.at - 1);
	if (!ENABLE_UTF8 || D.run.notable > *start) /* which may lie inside a character */
		*start = D.run.notable;
	return true;
}

enum regex_result dfa_match(struct regex_search *s, const char *start)
{
	uint32_t head;

	if (is_inside_character(s, start)) /* where no assertion holds */
		return s->re->code->op == OP_ASSERT ? REGEX_NO_MATCH : REGEX_GAVE_UP;
	start_whole_run(s, start, s->wanted ? MEASURING : TESTING);
	do
		if ((head = run(s, s->end, false)) & MATCHED)
			D.run.notable = D.run.at;
	while (!(head & FINAL));
	s->first_read = D.run.plain;
	if (head & UNSURE)
		return REGEX_GAVE_UP;
	if (D.run.notable) {
		s->groups_read = 0;
		*s->spans = (struct regex_span){ start, start_of_character(s, D.run.notable - 1) };
		return REGEX_ENDS_KNOWN;
	}
	return spend(s, D.run.at, (DFA_RATE + 1) * (size_t)(D.run.at - start) + D.cache.outlay)
	               ? REGEX_NO_MATCH
	               : REGEX_GAVE_UP;
}

uint32_t dfa_outlay(void)
{
	return D.cache.outlay;
}

void dfa_note_work(size_t steps)
{
	D.cache.debt -= (int64_t)steps * REGEX_STEP_WORTH;
}

/* Scanning for every exit */

void dfa_scan_from(const struct regex_search *s, const struct instr *in, const struct instr *stop,
                   const char *at, bool is_trial)
{
	start_run(s, at, is_trial ? TRYING : SCANNING, (uint32_t)(in - s->re->code),
	          (uint32_t)(stop - s->re->code));
}

struct scanned dfa_scan(struct regex_search *s, const char *until)
{
	uint32_t head = run(s, until, false);

	return (struct scanned){
		.last = start_of_character(s, D.run.at - 1),
		.at = D.run.at,
		.state = D.run.state->name->number,
		.signs = head,
	};
}

static void prepare_sprints(struct dfa *dfa)
{
	memset(dfa->offsets, offsetof(struct state, next) + NO_COLUMN, 256);
	for (size_t i = sizeof(struct state) / COLUMN_WIDTH; i < ARRAY_SIZE(unknown.words); i++)
		unknown.words[i] = &unknown.state;
}

/* Outlines are few, and back-references with no DFA can meet the work limit on a short text. */
static bool deserves_dfa(const struct regex *re)
{
	return D.cache.dfas < REGEX_FREE_DFAS || re->shortcuts->demand > REGEX_DFA_PRICE ||
	       re->traits & IS_OUTLINE || re->referenced;
}

/* Make room for a path at every instruction. It is never given up, so no step need ask again. */
static void expect_paths(const struct regex *re)
{
	arrivals.words.len = 0;
	buffer_add_zeros(&arrivals.words, re->size / CHAR_BIT + sizeof(uint32_t));
	buffer_reserve(&D.key, sizeof(struct key) + re->size * sizeof(uint32_t));
}

struct dfa *dfa_new(const struct regex *re)
{
	struct dfa *dfa;

	if (!REGEX_USES_DFAS || !deserves_dfa(re))
		return NULL;
	dfa = xzalloc(sizeof *dfa + (SPRINTS ? 256 : 0));
	if (SPRINTS)
		prepare_sprints(dfa);
	expect_paths(re);
	alphabet_prepare(&dfa->alphabet, re);
	dfa->row_size = LEAST_ROW;
	dfa->number = ++D.cache.dfas;
	return dfa;
}
