/*
 * The everyday matcher, for patterns with no branches: take each run greedily, and on failure give
 * back from the last.
 *
 * The first match found is POSIX's: two paths that crossed could swap tails, so the greedy one is
 * the furthest at every point. A back-reference spoils that; then the first of the longest is.
 * Stepping back undoes nothing, as every later group is set again on the way forward.
 */
#include "regex/backtrack.h"

#include <string.h>

#include "libbb/scan.h"
#include "libbb/utf8.h"
#include "regex/backref.h"
#include "regex/context.h"
#include "regex/program.h"

enum { MANY_COPIES = 3 }; /* of a set; fewer are quicker to take one by one */

/* A run that has more to give back. */
struct mark {
	const struct instr *run;
	const char *start, *end;
};

struct path {
	const struct instr *in;
	const char *at;
};

static struct buffer trail;

static HOT struct mark *mark_at(size_t offset)
{
	return (void *)(trail.data + offset);
}

static HOT void push(const struct instr *run, const char *start, const char *end)
{
	if (!ENABLE_FAST_PATHS || trail.cap - trail.len <= sizeof(struct mark))
		buffer_reserve(&trail, sizeof(struct mark));
	*mark_at(trail.len) = (struct mark){ run, start, end };
	trail.len += sizeof(struct mark);
}

/* Stepping back */

/* The byte that a back-reference starts with, or a negative number if there is no one such byte. */
static int first_byte(const struct regex_search *s, const struct regex_span *group)
{
	return s->re->flags & REGEX_ICASE || !group->end || group->end == group->start
	               ? -1
	               : (unsigned char)*group->start;
}

/* The next shorter end for a run that could be followed by a match, or NULL. */
static const char *shorten_run(struct regex_search *s, const struct mark *m)
{
	const struct instr *next = after_run(m->run);
	const char *at = m->end - 1;
	int byte = ENABLE_FAST_PATHS && next->op == OP_BACKREF ? first_byte(s, s->spans + next->arg)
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
		s->effort += DFA_RATE * (size_t)(m->end - at);
	}
	if (is_utf8(charset_numbered(m->run->arg)->flags) && *at & 0x80)
		return utf8_start(m->start, s->end, at);
	return at;
}

/* Give back from the latest run that can. Return false if there is none. */
static HOT bool step_back(struct regex_search *s, struct path *p)
{
	while (trail.len) {
		struct mark *m = mark_at(trail.len -= sizeof *m);

		if (!(p->at = m->end = shorten_run(s, m)) && ENABLE_FAST_PATHS)
			continue;
		p->in = after_run(m->run);
		if (m->end > m->start)
			trail.len += sizeof *m;
		return true;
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
		push(run, p->at, end);
	*p = (struct path){ after_run(run) - 1, end };
}

/* Go on until the path fails or matches; `in` is then the cause. */
static HOT void advance(struct regex_search *s, struct path *p)
{
	for (const struct instr *in; (in = p->in)->op < OP_FORGET; p->in++) {
		if (ENABLE_FAST_PATHS && in->op == OP_BYTE) {
			if (p->at == s->end || !takes_byte(in, *p->at))
				return;
			p->at++;
		} else if (in->op <= OP_SET) {
			if (!take_sets(s, p))
				return;
		} else if (in->op <= OP_STAR) {
			take_run(s, p);
		} else if (in->op == OP_ASSERT) {
			if (!in_context(s, p->at, in->contexts))
				return;
		} else if (ENABLE_FAST_PATHS && in->op == OP_BACKREF) {
			const char *end = take_backref(s, s->spans + in->arg, p->at);

			if (!end)
				return;
			p->at = end;
		} else {
			struct regex_span *group = s->spans + in->arg;

			*(in->op == OP_OPEN ? &group->start : &group->end) = p->at;
		}
	}
}

static FOLDED bool may_be_beaten(const struct regex_search *s, const char *end)
{
	return ENABLE_FAST_PATHS && s->re->referenced && s->wanted && end != s->end;
}

enum regex_result regex_backtrack(struct regex_search *s, const char *start, struct budget budget)
{
	struct path p = { s->re->code, start };
	struct regex_span best[REGEX_MAX_SPANS];

	best->end = NULL;
	trail.len = 0;
	do {
		const char *resumed = p.at;

		advance(s, &p);
		if (p.in->op >= OP_FORGET) {
			if (ENABLE_FAST_PATHS && s->re->traits & NOT_FLAT)
				return REGEX_GAVE_UP;
			*s->spans = (struct regex_span){ start, p.at };
			if (!may_be_beaten(s, p.at))
				return REGEX_MATCH;
			if (!best->end || p.at > best->end)
				memcpy(best, s->spans, s->wanted * sizeof *best);
		}
		if (!spend(s, budget, resumed, p.at))
			return REGEX_GAVE_UP;
	} while (step_back(s, &p));
	if (!ENABLE_FAST_PATHS || !best->end)
		return REGEX_NO_MATCH;
	memcpy(s->spans, best, s->wanted * sizeof *best);
	return REGEX_MATCH;
}
