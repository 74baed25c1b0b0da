/*
 * The everyday matcher: follow one path, greedily, and step back to the last choice on failure.
 *
 * Without branches or back-references, the first match found is POSIX's: two paths that crossed
 * could swap tails, so the greedy one is the furthest at every point. Otherwise every path is
 * tried and the best kept.
 */
#include "regex/backtrack.h"

#include <string.h>

#include "libbb/scan.h"
#include "libbb/utf8.h"
#include "regex/backref.h"
#include "regex/context.h"
#include "regex/program.h"

enum {
	TRAIL_PER_RATE = 4096, /* bytes; the cheaper the other matcher, the less a trail is worth */
	MANY_COPIES = 3,       /* of a set; fewer are quicker to take one by one */
};

/* A choice that is still open, or a change to a part that stepping back must undo. */
struct mark {
	const struct instr *in;
	const char *at;
	const char *saved; /* OP_RUN: where it started. A part: the place that was overwritten. */
};

struct path {
	const struct instr *in;
	const char *at;
};

static struct buffer trail;

/* The best match so far, where the first found may not be that. */
static struct {
	struct regex_span spans[REGEX_MAX_SPANS];
	struct buffer trail;
	size_t shared; /* how many bytes of marks the two trails have in common */
} best;

static HOT struct mark *mark_at(const struct buffer *marks, size_t offset)
{
	return (void *)(marks->data + offset);
}

static void push(const struct instr *in, const char *at, const char *saved)
{
	if (!ENABLE_FAST_PATHS || trail.cap - trail.len <= sizeof(struct mark))
		buffer_reserve(&trail, sizeof(struct mark));
	*mark_at(&trail, trail.len) = (struct mark){ in, at, saved };
	trail.len += sizeof(struct mark);
}

static HOT const char **place_set_by(struct regex_search *s, const struct instr *in)
{
	return in->op == OP_OPEN ? &s->spans[in->arg].start : &s->spans[in->arg].end;
}

static FOLDED bool tries_every_path(const struct regex *re)
{
	return ENABLE_FAST_PATHS && re->traits & (HAS_BRANCHES | HAS_BACKREFS);
}

/* Choosing among matches */

/* Advance through a trail to where the innermost open part closes, or return NULL. */
static const char *next_close(const struct buffer *marks, size_t *offset)
{
	for (size_t depth = 0; *offset < marks->len;) {
		const struct mark *m = mark_at(marks, *offset);

		*offset += sizeof *m;
		depth += m->in->op == OP_OPEN;
		if (m->in->op == OP_CLOSE && !depth--)
			return m->at;
	}
	return NULL;
}

/* Of the parts open where two paths split, the outermost that they close differently decides. */
static bool beats_best(struct regex_search *s)
{
	const struct instr *split = mark_at(&best.trail, best.shared)->in;
	bool better = split->op != OP_RUN && split->second_wins;
	size_t ours = best.shared, theirs = best.shared;

	for (const char *closed; (closed = next_close(&trail, &ours));) {
		const char *best_closed = next_close(&best.trail, &theirs);

		if (closed != best_closed)
			better = closed > best_closed;
	}
	s->effort += (ours + theirs - 2 * best.shared) / sizeof(size_t);
	return better;
}

/* Whether, of the matches that end at one place, the first found gives the spans wanted. */
static bool first_is_best(const struct regex_search *s)
{
	return s->wanted == 1 || !(s->re->traits & (HAS_BRANCHES | HAS_NESTED_PARTS));
}

/* Keep the match in `spans` if it is the best so far. Return whether no other path can beat it. */
static SLOW_PATH bool weigh_match(struct regex_search *s, const char *best_end)
{
	const char *end = s->spans->end;

	if (!s->wanted || (end == s->end && first_is_best(s)))
		return true;
	if (best_end && (end < best_end || (end == best_end && !beats_best(s))))
		return false;
	memcpy(best.spans, s->spans, s->wanted * sizeof *s->spans);
	best.trail.len = best_end ? best.shared : 0;
	if (trail.len)
		buffer_add(&best.trail, trail.data + best.trail.len, trail.len - best.trail.len);
	best.shared = trail.len;
	return false;
}

/* Stepping back */

/* Negative for any other instruction, or if there is no one such byte. */
static int first_byte_of_backref(const struct regex_search *s, const struct instr *in)
{
	const struct regex_span *group = s->spans + (in->op == OP_BACKREF ? in->arg : 0);

	if (in->op != OP_BACKREF || s->re->flags & REGEX_ICASE || !group->end ||
	    group->end == group->start)
		return -1;
	return (unsigned char)*group->start;
}

/* The next shorter end for a run that could be followed by a match, or NULL. */
static const char *shorten_run(const struct regex_search *s, const struct mark *run)
{
	const struct instr *next = after_run(run->in);
	const char *at = run->at - 1;
	int byte = ENABLE_FAST_PATHS ? first_byte_of_backref(s, next) : -1;

	while (ENABLE_FAST_PATHS && (next->op == OP_OPEN || next->op == OP_CLOSE))
		next++;
	if (ENABLE_FAST_PATHS && next->op == OP_BYTE && !next->fold)
		byte = next->byte;
	if (byte >= 0) {
		if ((at = scan_last_byte(run->saved, run->at, (unsigned)byte)) == run->at)
			return NULL;
	} else if (ENABLE_FAST_PATHS && next->op <= OP_SET) {
		while (at > run->saved && !may_take(next, *at))
			at--;
	}
	if (is_utf8(charset_numbered(run->in->arg)->flags) && *at & 0x80)
		return utf8_start(run->saved, s->end, at);
	return at;
}

/* Take the other way at the latest open choice. Return false if there is none. */
static HOT bool step_back(struct regex_search *s, struct path *p)
{
	while (trail.len) {
		struct mark *m = mark_at(&trail, trail.len -= sizeof *m);

		if (ENABLE_FAST_PATHS)
			s->effort += SETBACK_COST / 2; /* for what is undone */
		if (ENABLE_FAST_PATHS && best.shared > trail.len)
			best.shared = trail.len;
		if (!ENABLE_FAST_PATHS || m->in->op == OP_RUN) {
			if (!(p->at = m->at = shorten_run(s, m)))
				continue;
			p->in = after_run(m->in);
			if (m->at > m->saved)
				trail.len += sizeof *m;
			return true;
		}
		if (m->in->op >= OP_FORK) {
			*p = (struct path){ m->in + (m->in->op == OP_FORK ? m->in->arg : 1),
				            m->at };
			return true;
		}
		*place_set_by(s, m->in) = m->saved;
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
	const char *end = charset_take_run(charset_numbered(run->arg), p->at, s->end, run->most);

	if (!(ENABLE_FAST_PATHS && run->possessive) && end > p->at)
		push(run, end, p->at);
	*p = (struct path){ after_run(run) - 1, end };
}

static HOT void set_part(struct regex_search *s, const struct path *p)
{
	const char **place = place_set_by(s, p->in);

	if (tries_every_path(s->re)) /* a flat pattern sets every part again on its way forward */
		push(p->in, p->at, *place);
	*place = ENABLE_FAST_PATHS && p->in->op == OP_FORGET ? NULL : p->at;
}

/* Each iteration starts with a mark. */
static bool iteration_was_empty(const struct instr *loop, const char *at)
{
	for (const struct mark *m = mark_at(&trail, trail.len) - 1; m->at == at; m--)
		if (m->in == loop + loop->arg)
			return true;
	return false;
}

/* Return false if the trail is full. */
static HOT bool branch(struct regex_search *s, struct path *p, size_t rate)
{
	const struct instr *in = p->in;
	bool jumps = true;

	if (in->op == OP_FORK) {
		/* Most alternatives fail at once, and are not worth a mark. */
		jumps = in[1].op <= OP_SET && !may_take(in + 1, *p->at);
		if (!jumps)
			push(in, p->at, NULL);
		s->effort += SETBACK_COST / 2;
	} else if (in->op == OP_LOOP) {
		if (trail.len > rate * TRAIL_PER_RATE)
			return false;
		if ((jumps = !iteration_was_empty(in, p->at)))
			push(in, p->at, NULL);
	}
	if (jumps)
		p->in += in->arg - 1;
	return true;
}

/* Go on until the path fails or matches, or the trail is full; `in` is then the cause. */
static HOT void advance(struct regex_search *s, struct path *p, size_t rate)
{
	for (const struct instr *in; (in = p->in)->op != OP_MATCH; p->in++) {
		if (ENABLE_FAST_PATHS && in->op == OP_BYTE) {
			if (p->at == s->end || !takes_byte(in, *p->at))
				return;
			p->at++;
		} else if (in->op <= OP_SET) {
			if (!take_sets(s, p))
				return;
		} else if (in->op == OP_RUN) {
			take_run(s, p);
		} else if (in->op == OP_ASSERT) {
			if (!in_context(s, p->at, in->contexts))
				return;
		} else if (ENABLE_FAST_PATHS && in->op == OP_BACKREF) {
			const char *end = take_backref(s, s->spans + in->arg, p->at);

			if (!end)
				return;
			p->at = end;
		} else if (!ENABLE_FAST_PATHS || in->op <= OP_FORGET) {
			set_part(s, p);
		} else if (!branch(s, p, rate)) {
			return;
		}
	}
}

enum regex_result regex_backtrack(struct regex_search *s, const char *start, size_t grace,
                                  size_t rate)
{
	struct path p = { s->re->code, start };
	const char *best_end = NULL;

	trail.len = 0;
	do {
		const char *resumed = p.at;

		advance(s, &p, rate);
		if (p.in->op == OP_MATCH) {
			*s->spans = (struct regex_span){ start, p.at };
			if (!tries_every_path(s->re) || weigh_match(s, best_end))
				return REGEX_MATCH;
			best_end = best.spans->end;
		}
		if (p.at > s->reach)
			s->reach = p.at;
		s->effort += SETBACK_COST + (size_t)(p.at - resumed);
		if (p.in->op == OP_LOOP || s->effort > grace + rate * (size_t)(s->reach - s->from))
			return REGEX_GAVE_UP;
	} while (step_back(s, &p));
	if (!best_end)
		return REGEX_NO_MATCH;
	memcpy(s->spans, best.spans, s->wanted * sizeof *s->spans);
	return REGEX_MATCH;
}
