/*
 * The explorer goes depth first, as a backtracker does, but only through the code that sets or
 * reads a watched group. Any other stretch is one choice, among the exits that a DFA's scan finds
 * for it, however many ways lead to them. A memo ends each path whose future has been tried.
 *
 * To find where a match ends, all paths are tried, in any order. To find its groups, they are tried
 * in POSIX's order, so that the first to get to that end is the answer: each part takes its
 * furthest exit first. Its inside is left until the rest has matched, and then explored only if a
 * wanted group lies there. That cannot be done for a part that is entangled: one that holds a
 * reference, or holds a group that is referred to.
 */
#include "regex/explore.h"

#include <string.h>

#include "libbb/scan.h"
#include "regex/alphabet.h"
#include "regex/backref.h"
#include "regex/context.h"
#include "regex/dfa.h"
#include "regex/memo.h"

/* In bytes. Tests set this, to run out on short texts. */
#ifndef REGEX_MAX_WAYS
#define REGEX_MAX_WAYS (4 << 20)
#endif

enum {
	LONGEST_STRETCH = 255, /* of a scan, between two looks at the memo */
	PLACES_PER_END = 64,   /* that looking for a text passes, for the cost of one more end */
	FIXED_KEY_LEN = 2,     /* the place and the state */
};

/* The one being followed. A copy in the stack is a way: it goes on at `stop`, from each exit. */
struct path {
	const struct instr *in;
	const char *at;
	const struct instr *stop;
	struct regex_span exits;
	struct regex_span groups[UNNUMBERED_PART]; /* from 1 on; a way has only those it needs */
};

struct explorer {
	struct regex_search *search;
	struct buffer ways;
	size_t way_size;
	bool is_partial; /* some ways have been dropped, or would be out of order */
	bool is_ordered;
	uint32_t entangled; /* as an instruction's `holds`: references, and the groups they name */
	uint32_t watched;   /* those, and the groups being found */
	const struct instr *goal;
	const char *end;
	struct path path;
	char padding[PADDING + 1]; /* paths are copied by chunks */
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

static FOLDED unsigned held_by(const struct instr *in)
{
	return in->op == OP_OPEN ? in->holds : 0;
}

/* Choices */

/* Whether another path has been at a place in the same state, with the same texts to find again. */
static KEEPS_POINTER bool was_tried(struct explorer *e, uintptr_t state, const char *at)
{
	const struct regex *re = e->search->re;
	const struct regex_span *group = e->path.groups;
	uintptr_t key[FIXED_KEY_LEN + 2 * REGEX_MAX_SPANS], *word = key;
	uintptr_t is_needed = e->path.in <= re->shortcuts->last_use ? UINTPTR_MAX : 0;

	if (!memo_is_due())
		return false;
	*word++ = (uintptr_t)at;
	*word++ = state;
	for (unsigned groups = re->referenced; (groups >>= 1); group++) {
		if (groups & 1) {
			*word++ = (uintptr_t)group->start & is_needed;
			*word++ = (uintptr_t)group->end & is_needed;
		}
	}
	return memo_add(key, (size_t)(word - key));
}

/* A full stack is emptied. The newest ways are the best, and without references the likeliest. */
static KEEPS_POINTER void add_way(struct explorer *e, const char *first_exit, const char *end)
{
	if (e->ways.len >= REGEX_MAX_WAYS) {
		e->ways.len = 0;
		e->is_partial = true;
	}
	e->path.exits = (struct regex_span){ first_exit, end };
	buffer_add_padded(&e->ways, (const char *)&e->path, e->way_size);
}

/* Add a way on from another instruction, unless this choice has been met before. */
static KEEPS_POINTER bool leave_for_later(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;

	if (was_tried(e, (uintptr_t)p->in + 1, p->at)) /* being odd, that is no scan's state */
		return false;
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
		bool is_part = in->op == OP_OPEN;

		if (in->op <= OP_SET || in->op == OP_ASSERT) {
			in++;
			continue;
		}
		if (is_part ? (in->holds | 1U << in->part) & e->watched : in->op > OP_STAR)
			break;
		if (in != first && !second)
			second = in;
		in += is_part ? in->arg + 1 : in->most;
	}
	if (in == first)
		return in + in->arg;
	return second && e->is_ordered && in != e->goal ? second : in;
}

/* If a group's text must come again, one look for it costs less than following many ends. */
static void drop_unechoed_ends(struct explorer *e, size_t bottom, const char *end)
{
	struct regex_search *s = e->search;
	const char *start = e->path.at;

	if ((size_t)(end - start) <= (size_t)(s->end - start) / PLACES_PER_END)
		return;
	end = echo_limit(s, start, end);
	for (size_t offset = bottom; offset < e->ways.len; offset += e->way_size)
		if (way_at(e, offset)->exits.end > end)
			way_at(e, offset)->exits.end = end;
}

/*
 * Add a way for each run of exits. Scans from different places soon fall into step, and then the
 * later has nothing new to find, so they look at the memo at round addresses, ever further apart.
 */
static KEEPS_POINTER void scan(struct explorer *e)
{
	struct path *p = &e->path;
	uintptr_t mask = memo_is_due() ? 0 : LONGEST_STRETCH;
	const char *at = p->at, *limit = e->end, *first_exit = NULL;
	size_t bottom = e->ways.len;

	dfa_scan_from(e->search, p->in, p->stop = end_of_stretch(e), at);
	for (bool goes_on = true; goes_on;) {
		const char *until = at + (~(uintptr_t)at & mask), *last;
		struct scanned so_far = dfa_scan(e->search, until < limit ? until : limit);

		at = so_far.at;
		last = start_of_character(e->search, at - 1);
		goes_on = so_far.state && at <= limit;
		if (goes_on && at > until) {
			goes_on = !was_tried(e, so_far.state, at);
			mask = (mask * 2 + 1) & LONGEST_STRETCH;
		}
		if (so_far.is_exit && !first_exit)
			first_exit = last;
		if (first_exit && !(so_far.is_exit && goes_on)) {
			add_way(e, first_exit, last + so_far.is_exit);
			first_exit = NULL;
		}
	}
	e->search->credit -= (size_t)(at - p->at) / BYTES_PER_STEP;
	if (p->in->op == OP_OPEN && p->in->part == e->search->re->echoed)
		drop_unechoed_ends(e, bottom, at);
}

/* Instructions. A path that fails, or has left all its futures as ways, goes no further. */

static void open_part(struct path *p, const struct instr *in)
{
	struct regex_span *group = p->groups;

	for (unsigned holds = in->holds; (holds >>= 1); group++)
		if (holds & 1)
			*group = (struct regex_span){ 0 };
	*group_of(p, in->part) = (struct regex_span){ p->at, NULL };
}

/* Groups are numbered in order, so a part that has any tells how many have gone before. */
static bool is_past_wanted(const struct regex_search *s, const struct instr *open)
{
	unsigned groups =
		(open->holds | 1U << open->part) & ~(HOLDS_BACKREF | 1U << UNNUMBERED_PART);

	return groups && !(groups & ((1U << s->wanted) - 1));
}

/*
 * A run, or a part. An entangled part's exits come in no order, which matters unless all the wanted
 * groups lie before it.
 */
static bool start_item(struct explorer *e, const struct instr *in)
{
	if (in->op == OP_OPEN)
		open_part(&e->path, in);
	if (!(held_by(in) & e->entangled)) {
		scan(e);
		return false;
	}
	if (e->is_ordered && !is_past_wanted(e->search, in))
		e->is_partial = true;
	e->path.in++;
	return true;
}

static bool take_reference(struct explorer *e, const struct instr *in)
{
	struct path *p = &e->path;
	struct place_in_match next =
		take_backref(e->search, in, group_of(p, (size_t)in->arg), p->at);

	if (in->op != OP_BACKREF && next.at != p->at && !leave_for_later(e, after_run(in)))
		return false;
	p->in = next.in;
	p->at = next.at;
	return next.in;
}

static bool take_fork(struct explorer *e, const struct instr *in)
{
	const struct instr *on = in + 1, *jump = in + in->arg;

	if (!leave_for_later(e, in->second_wins ? on : jump))
		return false;
	e->path.in = in->second_wins ? jump : on;
	return true;
}

static bool run_instr(struct explorer *e)
{
	struct path *p = &e->path;
	const struct instr *in = p->in;

	if (in->op <= OP_SET) {
		size_t len = take_character(in, p->at, e->search->end);

		p->in++;
		p->at += len;
		return len;
	}
	if (in->op <= OP_STAR || in->op == OP_OPEN)
		return start_item(e, in);
	if (in->op < OP_ASSERT)
		return take_reference(e, in);
	if (in->op == OP_FORK)
		return take_fork(e, in);
	if (in->op == OP_CLOSE)
		group_of(p, in->part)->end = p->at;
	p->in += in->op == OP_JUMP ? in->arg : 1;
	return in->op != OP_ASSERT || context_at(e->search, p->at) & in->contexts;
}

/* Stepping back */

/* Take the furthest of a way's exits that may lead somewhere, or return NULL. */
static const char *take_exit(const struct regex_search *s, struct path *way)
{
	const char *first = way->exits.start, *end = way->exits.end, *exit;
	int byte = way->stop->op == OP_BACKREF
	                   ? backref_first_byte(s, group_of(way, (size_t)way->stop->arg))
	                   : -1;

	if (end <= first)
		return NULL;
	exit = byte < 0 ? start_of_character(s, end - 1)
	                : scan_last_byte(first, end, (unsigned)byte);
	return exit == end ? NULL : (way->exits.end = exit);
}

/* Until the inside of a part is explored, the span of the first group there stands for its own. */
static struct regex_span *first_group_in(struct path *p, unsigned holds)
{
	struct regex_span *group = p->groups;

	while (!((holds >>= 1) & 1))
		group++;
	return group;
}

/* A way is kept while it has exits, but only the furthest can get to the goal's end. */
static void go_to_exit(struct explorer *e, const char *exit)
{
	struct path *p = &e->path;

	if (exit != p->exits.start && p->stop != e->goal)
		e->ways.len += e->way_size;
	if (held_by(p->in) & e->watched)
		*first_group_in(p, p->in->holds) = (struct regex_span){ p->at, exit };
	p->in = p->stop;
	p->at = exit;
}

/* Take up the latest way that is left. Return false if there is none. */
static bool step_back(struct explorer *e)
{
	struct path *way;
	const char *exit;

	do {
		if (!e->ways.len)
			return false;
		way = way_at(e, e->ways.len -= e->way_size);
	} while (!(exit = take_exit(e->search, way)));
	move_down((char *)&e->path, (const char *)way, e->way_size);
	go_to_exit(e, exit);
	return true;
}

/* The search */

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
	e->goal = goal;
	e->end = end;
	while (--s->credit <= PTRDIFF_MAX && !(e->is_partial && s->re->referenced)) {
		if (p->in != e->goal) {
			if (run_instr(e) && p->at <= e->end)
				continue;
		} else {
			if (!e->is_ordered && p->at >= s->spans->end) {
				s->spans->end = p->at;
				result = REGEX_ENDS_KNOWN;
			}
			if (p->at == e->end || !s->wanted)
				return REGEX_ENDS_KNOWN;
		}
		if (!step_back(e))
			return e->is_partial ? REGEX_GAVE_UP : result;
	}
	return REGEX_GAVE_UP;
}

/* Explore from the start of the match. With groups to find, as bits, do so in order. */
static enum regex_result explore_pattern(struct regex_search *s, unsigned groups, const char *end)
{
	struct explorer *e = &explorer;
	const struct regex *re = s->re;
	struct regex_span *group = e->path.groups;

	e->search = s;
	e->is_partial = false;
	e->is_ordered = groups;
	e->entangled = re->referenced | HOLDS_BACKREF;
	e->watched = groups |= e->entangled;
	while (groups >>= 1)
		*group++ = (struct regex_span){ 0 };
	e->way_size = (size_t)((char *)group - (char *)&e->path);
	return explore(e, re->code, re->code + last_index(re), s->spans->start, end);
}

/* Explore the inside of a part that was passed over, if it took part in the match. */
static bool explore_inside(struct explorer *e, const struct instr *open)
{
	struct regex_span *stand_in = first_group_in(&e->path, open->holds);
	const char *end = stand_in->end;

	stand_in->end = NULL;
	memo_clear();
	return !end ||
	       explore(e, open + 1, open + open->arg, stand_in->start, end) == REGEX_ENDS_KNOWN;
}

enum regex_result explore_start(struct regex_search *s, const char *start)
{
	*s->spans = (struct regex_span){ start, start };
	return explore_pattern(s, 0, s->end);
}

/* Whether a part is followed by another copy of itself, in a counted repeat. */
static bool has_later_copy(const struct instr *open)
{
	const struct instr *next = open + open->arg + 1;

	return held_by(next + (next->op == OP_FORK)) == open->holds;
}

bool explore_groups(struct regex_search *s)
{
	struct explorer *e = &explorer;

	if (explore_pattern(s, (1U << s->wanted) - 1, s->spans->end) != REGEX_ENDS_KNOWN)
		return false;
	/* Outer parts come first. Only a repeat's last copy is followed as its last text was. */
	for (const struct instr *in = s->re->code; in->op != OP_MATCH; in++) {
		if (in->op != OP_OPEN)
			continue;
		if (!(in->holds & e->watched) || in->holds & e->entangled || has_later_copy(in))
			in += in->arg;
		else if (!explore_inside(e, in))
			return false;
	}
	memcpy(s->spans + 1, e->path.groups, (s->wanted - 1) * sizeof *s->spans);
	return true;
}
