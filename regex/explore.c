/*
 * The explorer goes depth first, as a backtracker does, but only through the code that sets or
 * reads a watched group. Any other stretch is one choice, among the exits that a DFA's scan finds
 * for it, however many ways lead to them. A memo ends each path whose future has been tried, and
 * now and then a trial ends those that have none.
 *
 * To find where a match ends, all paths are tried, in any order. Each watched group multiplies
 * them, so a group is watched only once a path has come to a reference to it. The try then starts
 * again.
 *
 * To find a match's groups, the paths are tried in POSIX's order, so that the first to get to its
 * end is the answer: each part takes its furthest exit first. Its inside is left until the rest has
 * matched, and then explored only if a wanted group lies there. That cannot be done for a part that
 * is entangled: one that holds a reference, or holds a group that is referred to. Its exits come in
 * no order, so from the first such part on, the groups are left to lockstep.
 */
#include "regex/explore.h"

#include <stddef.h>
#include <string.h>

#include "libbb/scan.h"
#include "regex/alphabet.h"
#include "regex/context.h"
#include "regex/dfa.h"
#include "regex/echo.h"
#include "regex/memo.h"

/* In bytes. Tests set this, to run out on short texts. */
#ifndef REGEX_MAX_WAYS
#define REGEX_MAX_WAYS (4 << 20)
#endif

/* How many choices need no memo, in finding groups. Tests set this, to keep one of short texts. */
#ifndef REGEX_MEMO_GRACE
#define REGEX_MEMO_GRACE 16
#endif

/* In steps, for a text's length. Tests set this, to hold many trials on short texts. */
#ifndef REGEX_TRIAL_PAUSE
#define REGEX_TRIAL_PAUSE(len) ((len) + 128)
#endif

/* After so many scans, the groups to watch are found afresh. Tests set this, to do that often. */
#ifndef REGEX_WATCH_PERIOD
#define REGEX_WATCH_PERIOD 127
#endif

enum {
	/*
	 * Where many paths meet at forks, the memo is swamped. Lockstep forgets nothing, and merges
	 * more of them. One start may have this many meetings, and one more for each byte.
	 */
	MOST_MEETINGS = 1 << 19,

	/* In instructions. A scan through the groups of a larger one may need too many states. */
	SMALL_PATTERN = 127,

	SHORT_STRETCH = 15, /* of a scan, between two looks at the memo */
	LONGEST_STRETCH = 255,

	/* One more end of a group costs as much as a look at these places, or these steps. */
	PLACES_PER_END = 128,
	STEPS_PER_END = 16,

	/* In bytes of states. Those of trials could crowd the scans' out of the cache. */
	DEAR_TRIAL = 4096,
	PAUSE_PER_OUTLAY = 4, /* in steps */
};

/* The one being followed. A copy in the stack is a way: it goes on at `stop`, from each exit. */
struct path {
	const struct instr *in;
	const char *at;
	const struct instr *stop;
	struct place_in_match looped; /* the last loop whose end it met */
	struct regex_span exits;
	struct place_in_match tangle;              /* the first entangled part that it entered */
	struct regex_span groups[UNNUMBERED_PART]; /* from 1 on; a way has only those it needs */
};

struct explorer {
	struct regex_search *search;
	struct buffer ways;
	uint32_t way_size, meetings_left;
	uint32_t scans;  /* since groups were last dropped from `entangled` */
	bool is_partial; /* some ways have been dropped */
	bool is_ordered;
	unsigned entangled; /* as an instruction's `holds`: references, and groups that they read */
	unsigned watched;   /* those as a try began, and the groups being found */
	ptrdiff_t memo_grace; /* in choices */
	const struct instr *goal;
	const char *end;
	const char *scanned; /* no scan of this search has gone further */
	uintptr_t trial;     /* during one, a number that changes after each pause; else 0 */
	struct path path;
	char padding[PADDING + 1];                 /* paths are copied by chunks */
	struct regex_span unique[UNNUMBERED_PART]; /* by group: the latest text with no echo */
};

static struct explorer explorer;

static FOLDED struct regex_span *group_of(struct path *p, size_t number)
{
	return p->groups + (number - 1);
}

static FOLDED struct path *way_at(const struct explorer *e, size_t offset)
{
	return (void *)(e->ways.data + offset);
}

/* The lowest of some bits like an instruction's `holds`. */
static FOLDED unsigned first_group(unsigned groups)
{
	return (unsigned)__builtin_ctz(groups & ~(unsigned)HOLDS_BACKREF);
}

static FOLDED unsigned held_by(const struct instr *in)
{
	return in->op == OP_OPEN ? in->holds : 0;
}

/* Choices */

static FOLDED bool is_memo_due(struct explorer *e)
{
	return --e->memo_grace < 0;
}

/*
 * Whether a group is unset, or known to hold a text that does not come again. One look tells that
 * for every end that the group could have. It is worth its cost once the group is long, or other
 * work has cost as much.
 */
static bool lacks_echo(struct regex_search *s, const struct regex_span *group,
                       struct regex_span *unique, const char *at)
{
	const char *start = group->start, *end = group->end ? group->end : at;
	ptrdiff_t cost = (ptrdiff_t)(s->look_len / PLACES_PER_END);

	if (!start || ((uintptr_t)start <= (uintptr_t)unique->start && end >= unique->end))
		return true;
	if (start == unique->start || end - start + work_since_look(s) / STEPS_PER_END <= cost)
		return false;
	unique->start = start;
	unique->end = echo_limit(s, start, s->first_read > start ? s->first_read : start);
	return end >= unique->end;
}

static FOLDED uintptr_t packed(const struct regex_span *text)
{
	uintptr_t bytes = 1; /* so that an empty one is not as an unset group */

	for (const char *at = text->start; at != text->end; at++)
		bytes = bytes << CHAR_BIT | (unsigned char)*at;
	return bytes;
}

/* A short text is known by its bytes, so that paths meet wherever they found it. */
static FOLDED uintptr_t *add_to_key(uintptr_t *word, const struct regex_span *group)
{
	size_t len = (uintptr_t)group->end - (uintptr_t)group->start;

	*word++ = group->end && len < sizeof *word ? packed(group) : (uintptr_t)group->start;
	*word++ = len;
	return word;
}

/* As bits: those whose texts are part of a path's future. */
static FOLDED unsigned keyed_groups(const struct explorer *e)
{
	return e->search->groups_read & e->watched;
}

/*
 * Whether a path is not worth following: it needs a text that does not come again, or another has
 * been at its place in the same state, with the same texts to find. A trial needs no text, and
 * meets only those since the last pause.
 */
static KEEPS_POINTER bool was_tried(struct explorer *e, const struct instr *in, uintptr_t state,
                                    const char *at)
{
	const struct regex_span *group = e->path.groups;
	struct regex_span *unique = e->unique;
	unsigned read = keyed_groups(e);
	uintptr_t key[MEMO_SHORT_KEY + 2 * REGEX_MAX_SPANS], *word = key;
	uintptr_t needs_more = e->trial; /* than the place and the state */

	*word++ = (uintptr_t)at;
	*word++ = state;
	for (unsigned bit = 2; bit <= read; bit *= 2, group++, unique++) {
		struct needs needs = *needs_at(e->search->re, in);

		if (!(read & bit))
			continue;
		if (needs.may_read & bit && !lacks_echo(e->search, group, unique, at)) {
			word = add_to_key(word, group);
			needs_more = true;
		} else if (needs.may_spare & bit) {
			*word++ = 0;
			*word++ = e->trial;
		} else {
			return true;
		}
	}
	if (!needs_more)
		word = key + MEMO_SHORT_KEY;
	return memo_add(key, (size_t)(word - key));
}

static FOLDED void drop_ways(struct explorer *e)
{
	e->ways.len = 0;
	e->is_partial = true;
}

/* A full stack is emptied. The newest ways are the best, so a match by them still stands. */
static KEEPS_POINTER void add_way(struct explorer *e, const char *first_exit, const char *end)
{
	if (e->ways.len >= REGEX_MAX_WAYS)
		drop_ways(e);
	e->path.exits = (struct regex_span){ first_exit, end };
	buffer_add_padded(&e->ways, (const char *)&e->path, e->way_size);
}

/*
 * Add a way on from another instruction, unless it is not worth following. Return whether the path
 * goes on. Going round a loop sets its groups anew, so that way is shared by paths that differ in
 * them, though each must still leave the loop.
 */
static KEEPS_POINTER bool leave_for_later(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;
	bool loops = in < p->in;

	/* Being odd, the state is no scan's. */
	if (is_memo_due(e) && was_tried(e, loops ? in : p->in, (uintptr_t)p->in + 1, p->at)) {
		e->meetings_left--;
		return loops;
	}
	p->stop = in;
	add_way(e, p->at, p->at + 1);
	return true;
}

/* Scans */

/*
 * How much code one scan can take. In POSIX's order, it may hold just one item of varying length,
 * unless it runs on to the goal, whose end is known.
 */
static const struct instr *end_of_stretch(const struct explorer *e)
{
	const struct instr *first = e->path.in, *in = first, *second = NULL;

	for (;;) {
		ptrdiff_t len = in->most;

		if (in->op == OP_ASSERT) {
			in++;
			continue;
		}
		if (in->op == OP_OPEN && !(groups_in(in) & e->watched))
			len = in->arg + 1;
		else if (in->op > OP_STAR)
			break;
		if (in->op > OP_SET && in != first && !second)
			second = in;
		in += len;
	}
	if (in == first)
		return in + in->arg;
	/* A scan would stop at each word edge. The reference's first byte is rarer. */
	if (in[-1].op == OP_ASSERT && in->op == OP_BACKREF)
		in--;
	return second && e->is_ordered && in != e->goal ? second : in;
}

/* With references, an early look spares the exits at which a group's text does not come again. */
static uintptr_t first_stretch(const struct explorer *e)
{
	return e->entangled == HOLDS_BACKREF ? LONGEST_STRETCH : SHORT_STRETCH;
}

static FOLDED bool is_exit(struct scanned so_far)
{
	return so_far.signs & SCAN_EXIT;
}

static FOLDED bool goes_on(struct scanned so_far)
{
	return !(so_far.signs & SCAN_OVER);
}

/* Add a way for the exits that a scan has passed between two reports. */
static void add_exits(struct explorer *e, struct scanned before, struct scanned now)
{
	const char *first = is_exit(before) ? before.at : now.last, *end = now.last + is_exit(now);

	if (first < end)
		add_way(e, first, end);
}

/*
 * A group that is not watched may lack an echo, and so doom every path. All are watched once a
 * search has spent what it is allowed for its text, and has only the work limit left.
 */
static FOLDED void charge(struct explorer *e, size_t steps)
{
	struct regex_search *s = e->search;

	if ((s->credit -= steps) < REGEX_WORK_LIMIT)
		e->entangled |= s->groups_read;
}

/*
 * Add ways for all exits or, in a trial, return whether there is one. Scans from different places
 * soon fall into step, and then the later has nothing new to find, so they look at the memo at
 * round addresses, ever further apart.
 */
static KEEPS_POINTER bool scan(struct explorer *e, const struct instr *stop)
{
	struct path *p = &e->path;
	uintptr_t mask = is_memo_due(e) ? 0 : first_stretch(e);
	struct scanned so_far = { .at = p->at };

	e->scans++;
	dfa_scan_from(e->search, p->in, p->stop = stop, p->at, e->trial);
	do {
		struct scanned before = so_far;
		const char *until = so_far.at + (~(uintptr_t)so_far.at & mask);

		so_far = dfa_scan(e->search, until < e->end ? until : e->end);
		if (is_exit(so_far) && e->trial)
			break;
		if (ENABLE_UTF8 && so_far.signs & SCAN_UNSURE) {
			drop_ways(e);
			break;
		}
		if (so_far.at > until && (goes_on(so_far) || is_exit(so_far))) {
			if (was_tried(e, p->stop, so_far.state, so_far.last))
				so_far.signs = SCAN_OVER;
			mask = (mask * 2 + 1) & LONGEST_STRETCH;
		}
		add_exits(e, before, so_far);
	} while (goes_on(so_far) && so_far.at <= e->end);
	if ((uintptr_t)so_far.last > (uintptr_t)e->scanned)
		e->scanned = so_far.last;
	charge(e, ((size_t)(so_far.at - p->at) + dfa_outlay()) / BYTES_PER_STEP);
	return is_exit(so_far);
}

/* Trials */

/* One may read all of the text, so other work must first have cost several times that. */
static void defer_trial(struct regex_search *s)
{
	s->credit_for_trial = (ptrdiff_t)s->credit - REGEX_TRIAL_PAUSE(s->end - s->text);
}

/*
 * A trial asks whether the path could match if each reference took any text that its group could
 * hold. Those that fail meet in the memo, so they go on until one passes or needs many states.
 * Only a group's words in a key tell one trial from the next, so with no such group none is held.
 */
static bool fails_trial(struct explorer *e)
{
	struct regex_search *s = e->search;
	size_t outlay;
	bool passes;

	if (!keyed_groups(e) || (ptrdiff_t)s->credit >= s->credit_for_trial)
		return false;
	e->trial = (uintptr_t)s->credit_for_trial;
	passes = scan(e, e->goal);
	e->trial = 0;
	outlay = dfa_outlay();
	if (passes || outlay > DEAR_TRIAL) {
		defer_trial(s);
		s->credit_for_trial -= (ptrdiff_t)outlay * PAUSE_PER_OUTLAY;
	}
	return !passes;
}

/*
 * Instructions. Each returns the next, or NULL if the path has failed or has left all its futures
 * as ways.
 */

/* A run, or a part. */
static const struct instr *start_item(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;

	if (in->op == OP_OPEN)
		open_spans(p->groups, in, p->at);
	if (!(held_by(in) & e->entangled)) {
		scan(e, end_of_stretch(e));
		return NULL;
	}
	if (!p->tangle.at)
		p->tangle = (struct place_in_match){ in, p->at };
	return in + 1;
}

static const struct instr *take_reference(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;
	struct place_in_match next = take_backref(e->search, in, group_of(p, 1), p->at);

	e->entangled |= 1U << in->arg; /* if it was not, this try ends */
	if (in->op != OP_BACKREF && next.at != p->at && !leave_for_later(e, after_run(in)))
		return NULL;
	p->at = next.at;
	return next.in;
}

/*
 * No loop need go round after an empty iteration. That is so of one whose end comes no later in the
 * code than the last that the path met, if it has taken nothing since.
 */
static const struct instr *take_fork(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;
	const struct instr *first = in + 1, *second = in + in->arg;

	if (in->arg < 0) {
		if (p->at == p->looped.at && in <= p->looped.in)
			return first;
		p->looped = (struct place_in_match){ in, p->at };
	} else if (fails_at(first, p->at)) { /* as most branches do; they are not worth a way */
		return second;
	}
	if (in->second_wins) {
		first = second;
		second = in + 1;
	}
	return leave_for_later(e, second) ? first : NULL;
}

static const struct instr *run_instr(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;

	if (in->op <= OP_SET) {
		size_t len = take_character(in, p->at, e->search->end);

		if (!len)
			return NULL;
		p->at += len;
		return in + 1;
	}
	if (in->op <= OP_STAR || in->op == OP_OPEN)
		return start_item(e, in);
	if (in->op < OP_ASSERT)
		return take_reference(e, in);
	if (in->op == OP_FORK)
		return take_fork(e, in);
	if (in->op == OP_JUMP)
		return in + in->arg;
	if (in->op == OP_ASSERT)
		return context_at(e->search, p->at) & in->contexts ? in + 1 : NULL;
	if (e->watched >> in->part & 1) /* any other stays unset, lest take_exit() go by its text */
		group_of(p, in->part)->end = p->at;
	return in + 1;
}

/* Stepping back */

/* Move a way's end to its furthest exit that may lead somewhere. Return false if there is none. */
static bool take_exit(const struct regex_search *s, struct path *way)
{
	const char *first = way->exits.start, *end = way->exits.end, *exit;

	if ((exit = last_place_for(s, way->stop, way->groups, first, end)) == end)
		return false;
	way->exits.end = start_of_character(s, exit);
	return true;
}

/* Until the inside of a part is explored, the span of the first group there stands for its own. */
static struct regex_span *stand_in_for(struct path *p, const struct instr *open)
{
	return group_of(p, first_group(open->holds));
}

/* A way is kept while it has exits, but only the furthest can get to the goal's end. */
static void go_to_exit(struct explorer *e, const char *exit)
{
	struct path *p = &e->path;

	if (p->stop != e->goal && exit != p->exits.start)
		e->ways.len += e->way_size;
	if (held_by(p->in) & e->watched)
		*stand_in_for(p, p->in) = (struct regex_span){ p->at, exit };
	p->in = p->stop;
	p->at = exit;
}

/* Take up the latest way that is left. Return false if there is none. */
static bool step_back(struct explorer *e)
{
	struct path *way;

	do {
		if (!e->ways.len)
			return false;
		way = way_at(e, e->ways.len -= e->way_size);
	} while (!take_exit(e->search, way));
	copy_forward((char *)&e->path, (const char *)way, e->way_size);
	go_to_exit(e, e->path.exits.end);
	return true;
}

/* The search */

/* A try only adds bits to `entangled`, so any that is not watched makes it the greater. */
static FOLDED bool watches_enough(const struct explorer *e)
{
	return e->entangled <= e->watched;
}

/*
 * Look for a path from `in` to `goal` over all of some text. Out of order, one over less will do,
 * and the match becomes the longest such.
 */
static KEEPS_POINTER enum regex_result explore(struct explorer *e, const struct instr *in,
                                               const struct instr *goal, const char *start,
                                               const char *end)
{
	struct regex_search *s = e->search;
	struct path *p = &e->path;
	enum regex_result result = REGEX_NO_MATCH;

	e->ways.len = 0;
	p->in = in;
	p->at = start;
	p->looped.at = NULL;
	e->goal = goal;
	e->end = end;
	/* Seeking a match's end uses the memo at once, as earlier starts have left records. */
	e->memo_grace = e->is_ordered ? REGEX_MEMO_GRACE : 0;
	e->meetings_left = MOST_MEETINGS + (uint32_t)(end - start);
	while (e->meetings_left && watches_enough(e) && --s->credit <= PTRDIFF_MAX &&
	       !is_inside_character(s, p->at)) {
		if (!p->in || p->at > e->end) {
			if (!step_back(e))
				return e->is_partial ? REGEX_GAVE_UP : result;
			if (fails_trial(e))
				p->in = NULL;
		} else if (p->in != e->goal) {
			p->in = run_instr(e, p->in);
		} else {
			if (p->at >= s->spans->end) {
				s->spans->end = p->at;
				result = REGEX_ENDS_KNOWN;
			}
			if (p->at == e->end || !s->wanted)
				return REGEX_ENDS_KNOWN;
			p->in = NULL;
		}
	}
	return REGEX_GAVE_UP;
}

/* Explore from the start of the match. With groups to find, as bits, do so in order. */
static enum regex_result explore_pattern(struct regex_search *s, unsigned groups, const char *end)
{
	struct explorer *e = &explorer;
	const struct regex *re = s->re;
	uint32_t size = offsetof(struct path, groups);

	e->entangled |= HOLDS_BACKREF;
	if (e->watched != e->entangled) /* the memo holds for one set of groups */
		memo_clear();
	e->search = s;
	e->is_partial = false;
	e->is_ordered = groups;
	e->watched = groups | e->entangled;
	for (groups |= re->referenced; groups >>= 1;)
		size += sizeof(struct regex_span);
	e->way_size = size;
	memset(&e->path, 0, sizeof *e - offsetof(struct explorer, path)); /* and `unique` */
	return explore(e, re->code, re->code + last_index(re), s->spans->start, end);
}

/* Explore the inside of a part that was passed over, and took part in the match. */
static bool explore_inside(struct explorer *e, const struct instr *open)
{
	struct regex_span *stand_in = stand_in_for(&e->path, open);
	const char *end = stand_in->end;

	stand_in->end = NULL;
	memo_clear();
	return explore(e, open + 1, open + open->arg, stand_in->start, end) == REGEX_ENDS_KNOWN;
}

void explore_prepare(struct regex_search *s)
{
	defer_trial(s);
	explorer.scanned = NULL;
	explorer.watched = 0; /* so that the first try clears the memo */
}

/*
 * The groups that the last try needed, even for another pattern, are a fair guess. To drop them
 * clears the memo, so that waits for a start which has no use for it. A try that gives up leaves
 * paths in the memo, which stand for others only if all groups were watched.
 */
static KEEPS_POINTER void choose_groups(struct explorer *e, const struct regex *re,
                                        const char *start)
{
	unsigned groups = e->entangled;

	if (e->scans > REGEX_WATCH_PERIOD && (uintptr_t)start >= (uintptr_t)e->scanned)
		groups = e->scans = 0;
	if (re->size > SMALL_PATTERN || !(re->traits & THRIFTY))
		groups = ~0U;
	e->entangled = groups & re->referenced;
}

enum regex_result explore_start(struct regex_search *s, const char *start)
{
	struct explorer *e = &explorer;
	enum regex_result result;

	choose_groups(e, s->re, start);
	*s->spans = (struct regex_span){ start, start };
	do
		result = explore_pattern(s, 0, s->end);
	while (!watches_enough(e));
	return result;
}

/* Whether a part is followed by another copy of itself, in a counted repeat. */
static bool has_later_copy(const struct instr *open)
{
	const struct instr *next = open + open->arg + 1;

	return held_by(next + (next->op == OP_FORK)) == open->holds;
}

/* Groups are numbered in order, so a part that has any tells how many have gone before. */
static bool is_past_wanted(const struct regex_search *s, const struct instr *open)
{
	unsigned first = first_group(groups_in(open));

	return first >= s->wanted && first != UNNUMBERED_PART;
}

struct place_in_match explore_groups(struct regex_search *s)
{
	struct explorer *e = &explorer;
	struct place_in_match all = { NULL, s->spans->start };
	const struct instr *in;

	e->entangled = s->re->referenced;
	if (explore_pattern(s, (1U << s->wanted) - 1, s->spans->end) != REGEX_ENDS_KNOWN)
		return all;
	/* was_tried() tells trials apart only if their goal needs no text. */
	s->credit_for_trial = 0;
	/* Outer parts come first. Only a repeat's last copy is followed as its last text was. */
	for (in = s->re->code; in->op != OP_MATCH; in++) {
		if (in->op <= OP_STAR)
			in += in->most - 1; /* to the last copy of a count */
		if (in->op != OP_OPEN)
			continue;
		if (is_past_wanted(s, in))
			break;
		if (!(in->holds & e->watched) || in->holds & e->entangled || has_later_copy(in) ||
		    !stand_in_for(&e->path, in)->end)
			in += in->arg;
		else if (!explore_inside(e, in))
			return all;
	}
	memcpy(s->spans + 1, e->path.groups, sizeof e->path.groups);
	if ((uintptr_t)e->path.tangle.in >= (uintptr_t)in)
		return (struct place_in_match){ 0 }; /* it holds no wanted group */
	return e->path.tangle;
}
