/*
 * The everyday matcher: take each run greedily, and on failure go back to the last choice.
 *
 * In a flat pattern, the first match found is POSIX's: two paths that crossed could swap tails, so
 * the greedy one is the furthest at every point. A back-reference spoils that; then the first of
 * the longest is. Stepping back undoes nothing, as every later group is set again on the way.
 *
 * In any other pattern, every path is tried. If two matches are equally long and differ in a group
 * that is wanted, the choice between them is left to lockstep.
 *
 * Ambiguity multiplies the paths, though only where they set a group that is referred to do their
 * futures differ. In a SCOUTED pattern, a DFA follows them all at once from one such place or
 * reference to the next. It tells nothing of the other groups.
 */
#include "regex/backtrack.h"

#include <string.h>

#include "libbb/memory.h"
#include "libbb/scan.h"
#include "libbb/utf8.h"
#include "regex/backref.h"
#include "regex/context.h"
#include "regex/dfa.h"
#include "regex/program.h"

/* Tests set this, to fill the trail with short texts. */
#ifndef REGEX_MAX_MARKS
#define REGEX_MAX_MARKS 1024
#endif

enum {
	SCOUTED_MARKS = 64 * REGEX_MAX_MARKS,
	MANY_COPIES = 3,   /* of a set; fewer are quicker to take one by one */
	SHORTEST_PART = 3, /* an instruction between OP_OPEN and OP_CLOSE */
};

/* What a run can give back, or what a group was before. With no `in`, a way that is yet to try. */
struct mark {
	const struct instr *in;
	union {
		const char *start;
		const struct instr *way;
	};
	const char *end;
};

struct path {
	const struct instr *in;
	const char *at;
	struct mark *bottom, *limit;
	struct mark *top; /* the first free one; if there is none, this matcher gives up */
};

LARGE_TABLE(struct mark, trail, REGEX_MAX_MARKS)

/* A scout may find a way at every byte of a long line. Few scripts ever need this. */
static HOT void take_long_trail(struct path *p)
{
	static struct mark *marks;

	if (!marks)
		marks = xzalloc(sizeof(struct mark[SCOUTED_MARKS]));
	p->top = p->bottom = marks;
	p->limit = marks + SCOUTED_MARKS;
}

static FOLDED bool has_room(const struct path *p)
{
	return p->top != p->limit;
}

static FOLDED bool tries_every_path(const struct regex_search *s)
{
	return ENABLE_FAST_PATHS && s->re->traits & (NOT_FLAT | SCOUTED);
}

static FOLDED bool is_flat(const struct regex_search *s)
{
	return !ENABLE_FAST_PATHS || !(s->re->traits & NOT_FLAT);
}

static FOLDED bool is_scouted(const struct regex_search *s)
{
	return ENABLE_FAST_PATHS && s->re->traits & SCOUTED;
}

/* Stepping back */

/* Whether a run ends a group that must come again, and even the least of it does not. */
static bool ends_unique_group(struct regex_search *s, const struct mark *m)
{
	const struct instr *next = after_run(m->in);

	return next->op == OP_CLOSE && next->arg == s->re->echoed && is_flat(s) &&
	       !may_recur(s, &(struct regex_span){ s->spans[next->arg].start, m->start }, m->start);
}

/* The next shorter end for a run that could be followed by a match, or NULL. */
static const char *shorten_run(struct regex_search *s, const struct mark *m)
{
	const struct instr *next = after_run(m->in);
	const char *at = m->end - 1;
	int byte = ENABLE_FAST_PATHS && next->op == OP_BACKREF
	                   ? backref_first_byte(s, s->spans + next->arg)
	                   : -1;

	while (ENABLE_FAST_PATHS && (next->op == OP_OPEN || next->op == OP_CLOSE))
		next++;
	if (ENABLE_FAST_PATHS && next->op == OP_BYTE && !next->fold)
		byte = next->byte;
	if (byte >= 0) {
		if ((at = scan_last_byte(m->start, m->end, (unsigned)byte)) == m->end)
			return NULL;
	} else if (ENABLE_FAST_PATHS && next->op <= OP_SET) {
		while (at > m->start && !may_take(next, *at))
			at--;
		s->credit -= DFA_RATE * (size_t)(m->end - at);
	} else if (ENABLE_FAST_PATHS && m->end == s->end && ends_unique_group(s, m)) {
		return NULL;
	}
	if (is_utf8(charset_numbered(m->in->arg)->flags) && *at & 0x80)
		return utf8_start(m->start, s->end, at);
	return at;
}

/* Go back to the latest choice. Return false if there is none. */
static HOT bool step_back(struct regex_search *s, struct path *p)
{
	while (p->top != p->bottom) {
		struct mark *m = --p->top;

		if (ENABLE_FAST_PATHS && !m->in) {
			p->in = m->way;
			p->at = m->end;
			return true;
		}
		if (!ENABLE_FAST_PATHS || m->in->op <= OP_STAR) {
			if (!(p->at = m->end = shorten_run(s, m)) && ENABLE_FAST_PATHS)
				continue;
			p->in = after_run(m->in);
			if (m->end > m->start)
				p->top++;
			return true;
		}
		s->spans[m->in->arg] = (struct regex_span){ m->start, m->end };
	}
	return false;
}

/* Going forward */

/* Take one character or, where each is a byte, all that a count asks for. */
static HOT bool take_sets(const struct regex_search *s, struct path *p)
{
	const struct instr *in = p->in;
	const char *start = p->at;

	if (!ENABLE_FAST_PATHS) {
		p->at += take_character(in, start, s->end);
	} else if (in->most > MANY_COPIES && !has_wide_sets(s->re)) {
		p->at = charset_take_run(charset_numbered(in->arg), start, s->end, in->most);
		p->in += in->most - 1;
		return p->at - start == in->most;
	} else if (start != s->end) {
		p->at += charset_take(charset_numbered(in->arg), start, s->end);
	}
	return p->at != start;
}

static HOT void take_run(const struct regex_search *s, struct path *p)
{
	const struct instr *run = p->in;
	const char *end = charset_take_run(charset_numbered(run->arg), p->at, s->end,
	                                   run->op == OP_RUN ? run->most : 0);

	if (!(ENABLE_FAST_PATHS && run->possessive) && end > p->at)
		*p->top++ = (struct mark){ run, { p->at }, end };
	p->in = after_run(run) - 1;
	p->at = end;
}

/* An empty text is as good as all its copies. */
static HOT bool take_reference(struct regex_search *s, struct path *p)
{
	const char *end = take_backref(s, s->spans + p->in->arg, p->at);

	if (!end)
		return false;
	if (end == p->at)
		p->in = after_run(p->in) - 1;
	p->at = end;
	return true;
}

static HOT void set_group(struct regex_span *group, const struct instr *in, const char *at)
{
	*(in->op == OP_OPEN ? &group->start : &group->end) = at;
}

/* Change a group, or take a fork's first way. Return false if the path must stop. */
static HOT bool take_undoably(struct regex_search *s, struct path *p)
{
	const struct instr *in = p->in;

	if (in->op <= OP_FORGET) {
		struct regex_span *group = s->spans + in->arg;

		*p->top++ = (struct mark){ in, { group->start }, group->end };
		set_group(group, in, in->op == OP_FORGET ? NULL : p->at);
		return has_room(p);
	}
	if (in->op != OP_FORK || is_scouted(s))
		return false;
	if (in->arg > 0 || s->spans[in[-1].arg].start != p->at) {
		*p->top++ = (struct mark){ NULL, { .way = in + in->arg }, p->at };
		return has_room(p);
	}
	/*
	 * After taking nothing, going round again leads nowhere new. But unnumbered parts share a
	 * span, so this one may have taken something if it has room for another inside it.
	 */
	return in[-1].arg != UNNUMBERED_PART || in->arg == -SHORTEST_PART;
}

/* Not if it would only stop at each end of the run, which giving it back finds sooner. */
static HOT bool is_for_scout(const struct regex_search *s, const struct instr *run)
{
	if (!is_scouted(s) || run->possessive)
		return false;
	for (const struct instr *in = after_run(run); !concerns(in, s->re->referenced); in++)
		if (in->op != OP_CLOSE)
			return true;
	return false;
}

/* Go on until the path fails, matches or must branch out; `in` is then the cause. */
static HOT void advance(struct regex_search *s, struct path *p)
{
	for (const struct instr *in; (in = p->in)->op != OP_MATCH; p->in++) {
		if (ENABLE_FAST_PATHS && in->op == OP_BYTE) {
			if (p->at == s->end || !takes_byte(in, *p->at))
				return;
			p->at++;
		} else if (in->op <= OP_SET) {
			if (!take_sets(s, p))
				return;
		} else if (in->op <= OP_STAR) {
			if (is_for_scout(s, in))
				return;
			take_run(s, p);
			if (!has_room(p))
				return;
		} else if (in->op == OP_ASSERT) {
			if (!in_context(s, p->at, in->contexts))
				return;
		} else if (ENABLE_FAST_PATHS && in->op < OP_ASSERT) {
			if (in->op != OP_BACKREF || !take_reference(s, p))
				return;
		} else if (is_flat(s)) {
			set_group(s->spans + in->arg, in, p->at);
		} else if (in->op == OP_JUMP) {
			p->in += in->arg - 1;
		} else if (!take_undoably(s, p)) {
			return;
		}
	}
}

/* Branching out */

/* The path's own meanwhile, so that the path itself can stay in registers. */
static struct {
	struct mark *top, *limit;
} ways;

static void mark_way(const struct instr *in, const char *at)
{
	if (ways.top != ways.limit)
		*ways.top++ = (struct mark){ NULL, { .way = in }, at };
}

/* Most references fail, so one copy is taken first. An optional one must take something. */
static void mark_stop(struct regex_search *s, const struct instr *in, const char *at)
{
	const char *end;

	if (!is_backref(in))
		mark_way(in, at);
	else if ((end = take_backref(s, s->spans + in->arg, at)) && end != at)
		mark_way(in + (in->op != OP_BACKREF_STAR), end);
	else if (end && in->op == OP_BACKREF)
		mark_way(after_run(in), at);
}

/* Mark the ways on from an optional reference, or those that a scout finds. False if unknown. */
static bool branch_out(struct regex_search *s, const struct instr *in, const char *at)
{
	enum regex_result result;

	if (is_backref(in)) {
		mark_way(after_run(in), at);
		mark_stop(s, in, at);
		return true;
	}
	result = is_scouted(s) ? dfa_scout(s, in, at, mark_stop) : REGEX_GAVE_UP;
	if (result == REGEX_MATCH)
		mark_way(s->re->code + s->re->size - 1, s->spans->end);
	return result != REGEX_GAVE_UP;
}

static HOT bool has_failed(const struct instr *cause)
{
	return cause->op <= OP_SET || cause->op == OP_BACKREF || cause->op == OP_ASSERT;
}

/* The path has stopped short of a match. Return false if this matcher cannot go on. */
static HOT bool leave_path(struct regex_search *s, struct path *p)
{
	if (ENABLE_FAST_PATHS && !has_failed(p->in) && has_room(p)) {
		ways.top = p->top;
		ways.limit = p->limit;
		if (!branch_out(s, p->in, p->at))
			return false;
		p->top = ways.top;
	}
	return has_room(p);
}

/* Choosing among matches */

static FOLDED bool may_be_beaten(const struct regex_search *s, const char *end)
{
	if (tries_every_path(s))
		return s->wanted > (end == s->end);
	return ENABLE_FAST_PATHS && s->re->referenced && s->wanted && end != s->end;
}

static FOLDED bool wants_only_referenced(const struct regex_search *s)
{
	return ((s->re->referenced | 1U) + 1) % (1U << s->wanted) == 0;
}

/* Keep the match in hand if it is the longest yet. Return false if there is no telling. */
static FOLDED bool weigh_match(const struct regex_search *s, struct regex_span *best)
{
	if (is_scouted(s) && !wants_only_referenced(s))
		return false;
	if (!best->end || s->spans->end > best->end)
		memcpy(best, s->spans, s->wanted * sizeof *best);
	else if (s->spans->end == best->end && tries_every_path(s))
		return memcmp(best, s->spans, s->wanted * sizeof *best) == 0;
	return true;
}

enum regex_result regex_backtrack(struct regex_search *s, const char *start)
{
	struct path p = { s->re->code, start, trail(), trail() + REGEX_MAX_MARKS, trail() };
	struct regex_span best[REGEX_MAX_SPANS];

	best->end = NULL;
	if (is_scouted(s))
		take_long_trail(&p);
	do {
		const char *resumed = p.at;

		advance(s, &p);
		if (p.in->op == OP_MATCH) {
			*s->spans = (struct regex_span){ start, p.at };
			if (!may_be_beaten(s, p.at))
				return REGEX_MATCH;
			if (!weigh_match(s, best))
				return REGEX_GAVE_UP;
		} else if (!leave_path(s, &p)) {
			return REGEX_GAVE_UP;
		}
		if (!spend(s, resumed, p.at))
			return REGEX_GAVE_UP;
	} while (step_back(s, &p));
	if (!ENABLE_FAST_PATHS || !best->end)
		return REGEX_NO_MATCH;
	memcpy(s->spans, best, s->wanted * sizeof *best);
	return REGEX_MATCH;
}
