/*
 * The everyday matcher: take each run greedily, and on failure go back to the last choice.
 *
 * In a flat pattern, the first match found is POSIX's: two paths that crossed could swap tails, so
 * the greedy one is the furthest at every point. A back-reference spoils that; then the first of
 * the longest is. Stepping back undoes nothing, as every later group is set again on the way.
 *
 * Any other pattern comes here only if it has back-references. If just one of its paths gives the
 * longest match, POSIX has no choice to make, and the groups are known too. A loop whose iteration
 * is empty goes round until the trail is full, which leaves the pattern to the other matchers.
 */
#include "regex/backtrack.h"

#include <string.h>

#include "libbb/memory.h"
#include "libbb/scan.h"
#include "libbb/utf8.h"
#include "regex/backref.h"
#include "regex/context.h"
#include "regex/echo.h"
#include "regex/program.h"

/* Tests set this, to fill the trail with short texts. */
#ifndef REGEX_MAX_MARKS
#define REGEX_MAX_MARKS 1024
#endif

enum { MANY_COPIES = 3 }; /* of a set; fewer are quicker to take one by one */

/*
 * A choice: what a run can give back, or the place from which a fork or a repeated reference could
 * go on after itself. A mark with no instruction is the span that a group had before it was unset.
 */
struct mark {
	const char *start, *end;
	const struct instr *in;
	struct regex_span *group;
};

struct path {
	const struct instr *in;
	const char *at;
	struct mark *top; /* the first free one; if there is none, this matcher gives up */
};

/* One instruction may add a mark for each group. */
LARGE_TABLE(struct mark, trail, REGEX_MAX_MARKS + ENABLE_FAST_PATHS * REGEX_MAX_SPANS)

static FOLDED bool has_room(const struct path *p)
{
	return p->top < trail() + REGEX_MAX_MARKS;
}

static FOLDED bool is_flat(const struct regex_search *s)
{
	return !ENABLE_FAST_PATHS || !(s->re->traits & NOT_FLAT);
}

static FOLDED struct mark *add_mark(struct path *p, const struct instr *in, const char *start,
                                    const char *end)
{
	p->top->in = in;
	p->top->start = start;
	p->top->end = end;
	return p->top++;
}

/* Stepping back */

/*
 * Whether the first byte of what follows a run stays the same as the run gives back. A group that
 * closes after the run could become empty, unless it is solid.
 */
static FOLDED bool has_known_start(const struct mark *m, const struct instr *next)
{
	return next->op == OP_BYTE ||
	       (next->op == OP_BACKREF && (next->is_solid || next == after_run(m->in)));
}

/* The next shorter end for a run that could be followed by a match, or NULL. */
static const char *shorten_run(struct regex_search *s, const struct mark *m)
{
	const struct instr *next = after_run(m->in);
	const char *at = m->end - 1;

	while (ENABLE_FAST_PATHS && next->op >= OP_ASSERT && next->op <= OP_CLOSE)
		next++;
	if (ENABLE_FAST_PATHS && has_known_start(m, next)) {
		if ((at = last_place_for(s, next, s->spans + 1, m->start, m->end)) == m->end)
			return NULL;
	} else if (ENABLE_FAST_PATHS && next->op == OP_SET) {
		const struct charset *set = charset_numbered(next->arg);

		while (at > m->start && set->bytes[(unsigned char)*at] == NOT_MEMBER)
			at--;
		s->credit -= DFA_RATE * (size_t)(m->end - at);
	}
	if (is_utf8(charset_numbered(m->in->arg)->flags) && *at & 0x80)
		return utf8_start(m->start, s->end, at);
	return at;
}

/* Go back to the latest choice. Return false if there is none. */
static HOT bool step_back(struct regex_search *s, struct path *p)
{
	while (p->top != trail()) {
		struct mark *m = --p->top;

		if (ENABLE_FAST_PATHS && !m->in) {
			*m->group = (struct regex_span){ m->start, m->end };
			continue;
		}
		if ((!ENABLE_FAST_PATHS || m->in->op <= OP_STAR) && !(m->end = shorten_run(s, m)) &&
		    ENABLE_FAST_PATHS)
			continue;
		p->in = after_run(m->in);
		p->at = m->end;
		if (m->end > m->start)
			p->top++;
		return true;
	}
	return false;
}

/* Going forward */

static FOLDED bool takes_bytes_alone(const struct instr *set)
{
	return !ENABLE_UTF8 || charset_numbered(set->arg)->breadth == BYTES;
}

/* Take one character or, where each is a byte, all that a count asks for. */
static HOT bool take_sets(const struct regex_search *s, struct path *p)
{
	const struct instr *in = p->in;
	const char *start = p->at;

	if (!ENABLE_FAST_PATHS) {
		p->at += take_character(in, start, s->end);
	} else if (in->most > MANY_COPIES && takes_bytes_alone(in)) {
		p->at = charset_take_run(in->arg, start, s->end, in->most);
		p->in += in->most - 1;
		return p->at - start == in->most;
	} else if (start != s->end) {
		size_t len = charset_take(charset_numbered(in->arg), start, s->end);

		p->at += len;
		return len;
	}
	return p->at != start;
}

static HOT bool take_run(struct regex_search *s, struct path *p)
{
	const struct instr *run = p->in;
	const char *end =
		charset_take_run(run->arg, p->at, s->end, run->op == OP_RUN ? run->most : 0);

	if (!(ENABLE_FAST_PATHS && run->possessive)) {
		if (ENABLE_FAST_PATHS && s->re->referenced && !(end = clip_run(s, run, p->at, end)))
			return false;
		if (end > p->at)
			add_mark(p, run, p->at, end);
	}
	p->in = after_run(run) - 1;
	p->at = end;
	return true;
}

static HOT bool take_reference(struct regex_search *s, struct path *p)
{
	const struct instr *in = p->in;
	struct place_in_match next = take_backref(s, in, s->spans + 1, p->at);

	if (!next.in)
		return false;
	if (in->op != OP_BACKREF && next.at != p->at)
		add_mark(p, in, p->at, p->at);
	p->in = next.in - 1;
	p->at = next.at;
	return true;
}

/* Unset the groups of a part, with marks to set them back. A flat pattern needs neither. */
static HOT void open_part(struct regex_search *s, struct path *p)
{
	struct regex_span *group = s->spans + 1;
	unsigned groups = is_flat(s) ? 0 : groups_in(p->in) & ~(1U << UNNUMBERED_PART);

	for (; (groups >>= 1); group++) {
		if (groups & 1) {
			add_mark(p, NULL, group->start, group->end)->group = group;
			group->end = NULL;
		}
	}
	s->spans[p->in->part].start = p->at;
}

/* A fork's jump comes first, so that a loop is greedy. */
static HOT void take_jump(struct path *p)
{
	if (p->in->op == OP_FORK)
		add_mark(p, p->in, p->at, p->at);
	p->in += p->in->arg - 1;
}

/* Go on until the path matches, which is returned, or fails, or has filled the trail. */
static WARM bool advance(struct regex_search *s, struct path *p)
{
	for (const struct instr *in; (in = p->in)->op != OP_MATCH; p->in++) {
		if (ENABLE_FAST_PATHS && in->op == OP_BYTE) {
			if (p->at == s->end || !takes_byte(in, *p->at))
				return false;
			p->at++;
		} else if (in->op <= OP_SET) {
			if (!take_sets(s, p))
				return false;
		} else if (!has_room(p)) {
			return false;
		} else if (in->op <= OP_STAR) {
			if (!take_run(s, p))
				return false;
		} else if (in->op == OP_ASSERT) {
			if (!in_context(s, p->at, in->contexts))
				return false;
		} else if (ENABLE_FAST_PATHS && in->op < OP_ASSERT) {
			if (!take_reference(s, p))
				return false;
		} else if (in->op == OP_OPEN) {
			open_part(s, p);
		} else if (!ENABLE_FAST_PATHS || in->op == OP_CLOSE) {
			s->spans[in->part].end = p->at;
		} else {
			take_jump(p);
		}
	}
	return true;
}

/* Choosing among matches */

struct best {
	enum regex_result result;
	struct regex_span spans[REGEX_MAX_SPANS];
};

/* Whether a later path could change the answer, after one that matched as far as `end`. */
static FOLDED bool may_be_beaten(const struct regex_search *s, const char *end)
{
	return ENABLE_FAST_PATHS && s->re->referenced && s->wanted &&
	       (end != s->end || !is_flat(s));
}

static HOT void weigh_match(const struct regex_search *s, struct best *best)
{
	if ((uintptr_t)s->spans->end > (uintptr_t)best->spans->end) {
		memcpy(best->spans, s->spans, s->wanted * sizeof *s->spans);
		best->result = REGEX_MATCH;
	} else if (s->spans->end == best->spans->end && !is_flat(s)) {
		best->result = REGEX_ENDS_KNOWN;
	}
}

enum regex_result regex_backtrack(struct regex_search *s, const char *start)
{
	struct path p = { s->re->code, start, trail() };
	struct best best;

	best.result = REGEX_NO_MATCH;
	best.spans->end = NULL;
	/* A path may pass by a group that an earlier start has set. */
	for (size_t i = is_flat(s) ? 0 : s->re->groups; i; i--)
		s->spans[i].end = NULL;
	do {
		const char *resumed = p.at;

		if (advance(s, &p)) {
			*s->spans = (struct regex_span){ start, p.at };
			if (!may_be_beaten(s, p.at))
				return REGEX_MATCH;
			weigh_match(s, &best);
		}
		if (!has_room(&p) || !spend(s, p.at, (size_t)(p.at - resumed)))
			return REGEX_GAVE_UP;
	} while (step_back(s, &p));
	if (best.result != REGEX_NO_MATCH)
		memcpy(s->spans, best.spans, s->wanted * sizeof *s->spans);
	return best.result;
}
