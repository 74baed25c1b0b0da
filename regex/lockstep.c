/*
 * The matcher that can do everything: all paths go through the text together, as threads.
 *
 * The threads are kept in POSIX's order of preference. That order changes in only one way: a thread
 * that closes a part falls behind those that stay in it. So of the threads that meet at an
 * instruction with the same future, the first is the best, and the rest are dropped. The future
 * is the instruction and the spans that back-references may yet find. That bounds the number of
 * threads: by the pattern's size without back-references, and by a power of the text's with them.
 *
 * What the minimal repeats have taken is a thread's cost, and counts before its place in the order.
 */
#include "regex/lockstep.h"

#include <string.h>

#include "libbb/memory.h"
#include "regex/backref.h"
#include "regex/context.h"
#include "regex/echo.h"
#include "regex/program.h"

enum {
	WORK_PER_THREAD = 256, /* that is charged for new memory */
	BUCKETS = 2048,
	DEPTHS = 32, /* deeper parts share the places of others */
};

/*
 * A cost is the bytes that a minimal repeat has taken. Inside the repeat, `count` is instead the
 * address from which it would have taken them all, so the cost grows with no work.
 */
struct cost {
	uintptr_t count;
	bool is_growing;
};

union slot {
	struct regex_span span;
	struct cost cost;
};

struct thread {
	struct thread *next;
	const struct instr *in; /* NULL once it serves only as the record of a claim */
	const char *wake;       /* where it goes on; while it runs, this is lockstep's `at` */
	/* The instruction that it was first to reach, and where. */
	const struct instr *claim;
	const char *claimed_at;
	struct thread **bucket, *same_bucket;
	uint32_t depth;     /* how many parts it is in */
	uint32_t shared;    /* how many of those it entered together with the one before it */
	uint32_t wanted;    /* a bit for each group whose text a back-reference may yet find */
	union slot slots[]; /* the match, its groups, and then the minimal repeats */
};

struct lockstep {
	struct regex_search *search;
	const char *at;
	unsigned referenced; /* the groups that are part of the future */
	struct thread *threads;
	struct thread *best; /* that has matched */
	struct thread *spare;
	struct regex_span unique; /* the latest text that was found not to come again */
	unsigned first_cost, slots;
	unsigned thread_size; /* that this search uses */
	unsigned most_size;   /* that each thread has */
	/* By a part's depth, the last to fall behind there, until one that has left it runs. */
	struct thread *fallen[DEPTHS];
};

/* There is only one, which keeps its threads from search to search. */
static KEEPS_POINTER struct lockstep *the_lockstep(void)
{
	static struct lockstep only;

	return &only;
}

/* The latest claim in each. */
LARGE_TABLE(struct thread *, buckets, BUCKETS)

static uintptr_t cost_so_far(const struct lockstep *l, const struct cost *cost)
{
	return cost->is_growing ? (uintptr_t)l->at - cost->count : cost->count;
}

/* The list of threads */

static struct thread *new_thread(struct lockstep *l)
{
	struct thread *t = l->spare;

	if (t) {
		l->spare = t->next;
		return t;
	}
	l->search->credit -= WORK_PER_THREAD;
	return xzalloc(l->most_size);
}

/* Keep a thread, if there is one, for later use. */
static NOINLINE void release(struct lockstep *l, struct thread *t)
{
	if (!t)
		return;
	t->claimed_at = NULL;
	t->next = l->spare;
	l->spare = t;
}

static void share_at_most(struct thread *t, uint32_t parts)
{
	if (t && t->shared > parts)
		t->shared = parts;
}

static struct thread *unlink_thread(struct thread **link)
{
	struct thread *t = *link;

	share_at_most(*link = t->next, t->shared);
	return t;
}

static void link_thread(struct thread **link, struct thread *t)
{
	t->shared = t->depth;
	t->next = *link;
	*link = t;
}

/* Put a copy just behind a thread, to go on from another instruction without taking any text. */
static void spawn(struct lockstep *l, struct thread *parent, const struct instr *in)
{
	struct thread *t = new_thread(l);

	for (size_t i = l->slots; i--;)
		t->slots[i] = parent->slots[i];
	t->in = in;
	t->wake = parent->wake;
	t->depth = parent->depth;
	if (!ENABLE_FAST_PATHS)
		t->wanted = parent->wanted;
	link_thread(&parent->next, t);
}

/* Add a thread at the end of the list. */
static void start_thread(struct lockstep *l, const struct regex_search *s, struct thread **end,
                         const struct instr *from)
{
	struct thread *t = *end = new_thread(l);

	memset(t, 0, l->thread_size);
	t->in = s->re->code;
	t->wake = t->slots->span.start = l->at;
	if (from) {
		t->in = from;
		memcpy(t->slots, s->spans, l->first_cost * sizeof *t->slots);
	}
}

/* Note if a group's text does not come again. Looking may take as long as the other work. */
static void look_for_echo(struct lockstep *l, const char *start)
{
	struct regex_search *s = l->search;
	const char *limit;

	if (work_since_look(s) < (ENABLE_FAST_PATHS ? (ptrdiff_t)s->look_len : s->end - l->at))
		return;
	if ((limit = echo_limit(s, start, l->at)) <= l->at)
		l->unique = (struct regex_span){ start, limit };
}

static void end_group(struct lockstep *l, struct thread *t, size_t number)
{
	struct regex_span *group = &t->slots[number].span;

	group->end = l->at;
	if (l->referenced >> number & 1)
		look_for_echo(l, group->start);
}

/* Many threads may leave one part together, so each looks for its place from the last one's. */
static void close_part(struct lockstep *l, struct thread **link, struct thread *t,
                       const struct instr *in)
{
	struct thread **known = l->fallen + t->depth % DEPTHS, *last = t;

	if (ENABLE_FAST_PATHS && *known && (*known)->depth + 1 == t->depth)
		last = *known;
	while (last->next && last->next->shared >= t->depth)
		last = last->next;
	if (last != t) {
		link_thread(&last->next, unlink_thread(link));
		if (ENABLE_FAST_PATHS)
			*known = t;
	}
	t->depth--;
	if (in->part < l->first_cost)
		end_group(l, t, in->part);
}

/* Rivals */

/* Negative if `a` is ahead by what counts before all else: its start, and then its costs. */
static ptrdiff_t compare_costs(const struct lockstep *l, const struct thread *a,
                               const struct thread *b)
{
	ptrdiff_t difference = a->slots->span.start - b->slots->span.start;

	for (unsigned i = l->first_cost; ENABLE_MINIMAL_REPEATS && !difference && i < l->slots; i++)
		difference = (ptrdiff_t)(cost_so_far(l, &a->slots[i].cost) -
		                         cost_so_far(l, &b->slots[i].cost));
	return difference;
}

static bool has_same_future(const struct lockstep *l, const struct thread *t,
                            const struct thread *rival)
{
	const union slot *ours = t->slots, *theirs = rival->slots;

	l->search->credit--;
	if (t->in != rival->claim || t->wanted != rival->wanted)
		return false;
	for (uint32_t wanted = t->wanted; wanted; wanted >>= 1, ours++, theirs++)
		if (wanted & 1 &&
		    (ours->span.start != theirs->span.start || ours->span.end != theirs->span.end))
			return false;
	return true;
}

/* Buckets are never cleared: a thread in one may have gone on since, and made another claim. */
static struct thread *latest_claim(struct thread **bucket, const char *at)
{
	struct thread *t = *bucket;

	return t && t->claimed_at == at && t->bucket == bucket ? t : NULL;
}

/* An open group will reach past that text, and an unset one has no copy either. */
static FOLDED bool holds_unique_text(const struct lockstep *l, const struct regex_span *group)
{
	return (uintptr_t)group->start <= (uintptr_t)l->unique.start &&
	       (!group->end || (uintptr_t)group->end >= (uintptr_t)l->unique.end);
}

/* Where the claims with a thread's future are kept. */
static struct thread **bucket_of(const struct lockstep *l, struct thread *t)
{
	uintptr_t hash = (uintptr_t)t->in / sizeof *t->in;
	const union slot *slot = t->slots;

	if (ENABLE_FAST_PATHS)
		t->wanted = l->referenced ? needs_at(l->search->re, t->in)->may_read : 0;
	for (uint32_t bit = 1, wanted = t->wanted; bit <= wanted; bit *= 2, slot++) {
		const struct regex_span *group = &slot->span;

		if (!(wanted & bit))
			continue;
		if (holds_unique_text(l, group))
			t->wanted ^= bit;
		else
			hash = (hash * 61 + (uintptr_t)group->start) * 61 + (uintptr_t)group->end;
	}
	return buckets() + hash % BUCKETS;
}

/* Return false if a better thread has been here. Otherwise this one stays, as the record. */
static bool claim(struct lockstep *l, struct thread *t)
{
	struct thread **bucket = bucket_of(l, t), *rival;

	if (l->best && compare_costs(l, t, l->best) > 0)
		return false;
	t->same_bucket = latest_claim(bucket, t->wake);
	for (rival = t->same_bucket; rival && !has_same_future(l, t, rival);)
		rival = rival->same_bucket;
	if (rival && (!ENABLE_MINIMAL_REPEATS || compare_costs(l, t, rival) >= 0))
		return false;
	if (rival)
		rival->in = NULL;
	t->claim = t->in;
	t->claimed_at = t->wake;
	t->bucket = bucket;
	*bucket = t;
	return true;
}

/* Of equal matches, the first is the best. Return the thread that lost, if any. */
static struct thread *weigh_match(struct lockstep *l, struct thread *t)
{
	struct thread *loser = l->best;
	ptrdiff_t difference;

	t->slots->span.end = l->at;
	difference = loser ? compare_costs(l, t, loser) : -1;
	if (difference > 0 || (!difference && loser->slots->span.end == t->slots->span.end))
		return t;
	l->best = t;
	return loser;
}

/* Instructions */

/* Whether this is a back-reference that stands for any text. FAST_PATHS has a DFA instead. */
static FOLDED bool is_loose(const struct lockstep *l, const struct instr *in)
{
	return !ENABLE_FAST_PATHS && in->op >= OP_BACKREF && !l->referenced;
}

/* Most ways out of a run fail at once. Only minimal repeats come here often enough to ask. */
static FOLDED bool may_leave(const struct lockstep *l, const struct instr *run)
{
	return !ENABLE_MINIMAL_REPEATS || !fails_at(after_run(run), l->at);
}

/* As take_backref(), for any instruction that takes text. */
static struct place_in_match take_text(const struct lockstep *l, const struct thread *t,
                                       const struct instr *in)
{
	struct regex_search *s = l->search;
	size_t len;

	if (in->op >= OP_BACKREF && !is_loose(l, in))
		return take_backref(s, in, &t->slots[1].span, l->at);
	if ((len = is_loose(l, in) ? l->at < s->end : take_character(in, l->at, s->end)))
		in = after_taking(in);
	else
		in = in->op >= OP_RUN ? after_run(in) : NULL;
	return (struct place_in_match){ in, l->at + len };
}

/* Where taking is optional, another thread goes on without. */
static bool run_taking(struct lockstep *l, struct thread *t, const struct instr *in)
{
	struct place_in_match next = take_text(l, t, in);

	if (next.at != t->wake && (in->op != OP_BACKREF || is_loose(l, in))) {
		if (!claim(l, t))
			return false;
		if (in->op >= OP_RUN && may_leave(l, in))
			spawn(l, t, after_run(in));
	}
	t->wake = next.at;
	t->in = next.in;
	return next.in;
}

static bool run_choice(struct lockstep *l, struct thread *t, const struct instr *in)
{
	const struct instr *on = in + 1, *jump = in + in->arg;

	if (fails_at(on, l->at)) { /* as most ways to go on do; they are not worth a thread */
		t->in = jump;
		return true;
	}
	if (!claim(l, t))
		return false;
	spawn(l, t, in->second_wins ? on : jump);
	spawn(l, t, in->second_wins ? jump : on);
	t->in = NULL; /* it stays for this place, as the record of its claim */
	t->wake++;
	return true;
}

/* With FAST_PATHS, anchors seldom come here, and in_context()'s shortcuts would waste bytes. */
static bool holds_here(const struct lockstep *l, const struct instr *assertion)
{
	if (ENABLE_FAST_PATHS && KNOWS_CONTEXTS)
		return context_at(l->search, l->at) & assertion->contexts;
	return in_context(l->search, l->at, assertion->contexts);
}

/* The same subtraction turns a cost into its address, and back. */
static void cross_minimal_edge(const struct lockstep *l, struct cost *cost)
{
	cost->count = (uintptr_t)l->at - cost->count;
	cost->is_growing = !cost->is_growing;
}

static void open_part(const struct lockstep *l, struct thread *t, const struct instr *in)
{
	if (!ENABLE_FAST_PATHS)
		t->wanted |= l->referenced & groups_in(in);
	open_spans(&t->slots[1].span, in, l->at);
	t->depth++;
}

/* Run one instruction of a thread. Return false if the thread fails. */
static bool run_instr(struct lockstep *l, struct thread **link, struct thread *t)
{
	const struct instr *in = t->in;

	/* A thread that fell behind on closing a part has only now left it. */
	share_at_most(t, t->depth);
	share_at_most(t->next, t->depth);
	if (in->op < OP_ASSERT)
		return run_taking(l, t, in);
	if (in->op == OP_FORK)
		return run_choice(l, t, in);
	t->in += in->op == OP_JUMP ? in->arg : 1;
	if (in->op == OP_ASSERT)
		return holds_here(l, in);
	if (ENABLE_MINIMAL_REPEATS && in->op == OP_MINIMAL)
		cross_minimal_edge(l, &t->slots[l->first_cost + (unsigned)in->arg].cost);
	else if (in->op == OP_OPEN)
		open_part(l, t, in);
	else if (in->op == OP_CLOSE)
		close_part(l, link, t, in);
	return true;
}

/* Run each thread until it has taken some text or is gone. Return the end of the list. */
static struct thread **run_threads(struct lockstep *l, struct thread **link)
{
	for (struct thread *t; (t = *link); l->search->credit--) {
		if (ENABLE_FAST_PATHS)
			l->fallen[(t->depth + 1) % DEPTHS] = NULL;
		if (t->wake > l->at) {
			link = &t->next;
		} else if (t->in && t->in->op == OP_MATCH) {
			release(l, weigh_match(l, unlink_thread(link)));
		} else if (!t->in || !run_instr(l, link, t)) {
			release(l, unlink_thread(link));
		}
	}
	return link;
}

/* The search */

/* With FAST_PATHS, a DFA may have found that no path reads any. */
static FOLDED unsigned groups_in_future(const struct regex_search *s, bool loosely)
{
	if (ENABLE_FAST_PATHS)
		return s->groups_read;
	return loosely ? 0 : s->re->referenced;
}

static void prepare(struct lockstep *l, struct regex_search *s, bool loosely)
{
	release(l, l->best);
	while (l->threads)
		release(l, unlink_thread(&l->threads));
	l->search = s;
	l->referenced = groups_in_future(s, loosely);
	l->best = NULL;
	l->unique.start = NULL;
	l->first_cost = s->re->groups + 1U;
	l->slots = l->first_cost + minimal_repeats(s->re);
	l->thread_size = (unsigned)(sizeof(struct thread) + l->slots * sizeof(union slot));
	if (l->thread_size > l->most_size) {
		l->most_size = l->thread_size;
		l->spare = NULL;
	}
}

/* References may be read from a later start, even if none is from this one. */
static FOLDED bool tries_later_starts(const struct lockstep *l, const struct regex *re)
{
	return !(ENABLE_FAST_PATHS ? re->referenced : l->referenced) && !(re->traits & ANCHORED);
}

enum regex_result regex_lockstep(struct regex_search *s, const char *start,
                                 const struct instr *from, bool loosely)
{
	struct lockstep *l = the_lockstep();

	prepare(l, s, loosely);
	for (l->at = start; l->at <= (from ? s->spans->end : s->end); l->at++) {
		struct thread **end = run_threads(l, &l->threads);

		if (l->referenced && s->credit > PTRDIFF_MAX)
			return REGEX_GAVE_UP;
		if (l->at == start || (!l->best && tries_later_starts(l, s->re))) {
			start_thread(l, s, end, from);
			run_threads(l, end);
		} else if ((l->best && (loosely || !s->wanted)) || !l->threads) {
			break;
		}
	}
	if (!l->best)
		return REGEX_NO_MATCH;
	memcpy(s->spans, l->best->slots, l->first_cost * sizeof *s->spans);
	return REGEX_MATCH;
}
