/*
 * The everyday matcher: follow one path, greedily, and step back to the last choice on failure.
 *
 * Without branches or back-references, the first match found is POSIX's: two paths that crossed
 * could swap tails, so the greedy one is the furthest at every point. Otherwise every path is
 * tried and the best kept. Either can take too long, so the search has an allowance.
 */
#include <string.h>

#include "libbb/utf8.h"
#include "regex/program.h"

/* Steps allowed for each instruction and byte of text: about what the sweep would cost. */
#ifndef REGEX_STEP_BUDGET
#define REGEX_STEP_BUDGET 16
#endif

/* With back-references there is no other way, so the allowance is a few seconds' worth. */
#ifndef REGEX_BACKREF_STEPS
#define REGEX_BACKREF_STEPS (1 << 28)
#endif

enum {
	MAX_TRAIL = 4 << 20, /* bytes; the sweep needs no memory for the text */
	BACKREF_STEPS_PER_BYTE = 256,
};

/* A choice that is still open, or a change to a part that stepping back must undo. */
struct mark {
	const struct instr *in;
	size_t at;
	size_t saved; /* OP_RUN: where it started. A part: the offset that was overwritten. */
};

struct path {
	const struct instr *in;
	size_t at;
};

static struct buffer trail, best_trail, part_spans;
static size_t shared;     /* how many bytes of marks the two trails have in common */
static size_t best_reach; /* where the best match ends, plus one; 0 until there is one */

static struct mark *mark_at(const struct buffer *marks, size_t offset)
{
	return (void *)(marks->data + offset);
}

static struct regex_span *span_of(int32_t part)
{
	return (struct regex_span *)(void *)part_spans.data + part;
}

static size_t *offset_set_by(const struct instr *in)
{
	return in->op == OP_OPEN ? &span_of(in->arg)->start : &span_of(in->arg)->end;
}

static HOT void push(const struct instr *in, size_t at, size_t saved)
{
	if (!ENABLE_FAST_PATHS || trail.cap - trail.len <= sizeof(struct mark))
		buffer_reserve(&trail, sizeof(struct mark));
	*mark_at(&trail, trail.len) = (struct mark){ in, at, saved };
	trail.len += sizeof(struct mark);
}

static bool is_flat(const struct regex *re)
{
	return !(re->traits & (HAS_BRANCHES | HAS_BACKREFS));
}

/* Choosing among matches */

/* Advance through a trail to where the innermost open part closes, or return NOWHERE. */
static size_t next_close(const struct buffer *marks, size_t *offset)
{
	for (size_t depth = 0; *offset < marks->len;) {
		const struct mark *m = mark_at(marks, *offset);

		*offset += sizeof *m;
		depth += m->in->op == OP_OPEN;
		if (m->in->op == OP_CLOSE && !depth--)
			return m->at;
	}
	return NOWHERE;
}

/* Of the parts open where two paths split, the outermost that they close differently decides. */
static bool beats_best(struct search *s)
{
	const struct instr *split = mark_at(&best_trail, shared)->in;
	bool better = split->op != OP_RUN && split->second_wins;
	size_t ours = shared, theirs = shared, closed;

	while ((closed = next_close(&trail, &ours)) != NOWHERE) {
		size_t best_closed = next_close(&best_trail, &theirs);

		if (closed != best_closed)
			better = closed > best_closed;
	}
	s->steps += (ours - shared) / sizeof(size_t);
	return better;
}

static void report(const struct search *s, size_t start, size_t end)
{
	for (unsigned i = 0; i < s->wanted; i++) {
		s->spans[i].start = i ? span_of((int32_t)i)->start : start;
		s->spans[i].end = i ? span_of((int32_t)i)->end : end;
	}
}

/* Whether, of the matches that end at one place, the first found gives the spans wanted. */
static bool first_is_best(const struct search *s)
{
	return s->wanted == 1 || !(s->re->traits & (HAS_BRANCHES | HAS_NESTED_PARTS));
}

/* Keep this match if it is the best so far, and return whether no other path can beat it. */
static bool settle(struct search *s, size_t start, size_t end)
{
	if (end + 1 < best_reach || (end + 1 == best_reach && !beats_best(s)))
		return false;
	report(s, start, end);
	if (is_flat(s->re) || !s->wanted || (end == s->len && first_is_best(s)))
		return true;
	best_reach = end + 1;
	best_trail.len = shared;
	buffer_add(&best_trail, trail.data + shared, trail.len - shared);
	shared = trail.len;
	return false;
}

/* Stepping back */

static bool renew_allowance(struct search *s)
{
	uint64_t covered = s->reach - s->from + 16;

	if (s->re->traits & HAS_BACKREFS)
		s->allowance = REGEX_BACKREF_STEPS + BACKREF_STEPS_PER_BYTE * covered;
	else
		s->allowance = covered * s->re->size * REGEX_STEP_BUDGET;
	return s->steps < s->allowance;
}

/* The next shorter end for a run that could be followed by a match, or NOWHERE. */
static size_t shorten_run(struct search *s, const struct mark *run)
{
	const struct instr *next = run->in + run_size(run->in);
	size_t at = run->at - 1;

	while (ENABLE_FAST_PATHS && (next->op == OP_OPEN || next->op == OP_CLOSE))
		next++;
	if (ENABLE_FAST_PATHS && next->op == OP_BYTE && !next->fold && next->byte < 0x80) {
		at = scan_last_byte(s->text, run->saved, run->at, next->byte);
		return at == run->at ? NOWHERE : at;
	}
	if (is_utf8(charset_numbered(run->in->arg)->flags) && s->text[at] & 0x80)
		return utf8_start(s->text, s->len, at);
	return at;
}

/* Take the other way at the latest open choice. Return false if there is none. */
static HOT bool step_back(struct search *s, struct path *p)
{
	while (trail.len) {
		struct mark *m = mark_at(&trail, trail.len -= sizeof *m);

		if (shared > trail.len)
			shared = trail.len;
		p->at = m->at;
		if (m->in->op >= OP_FORK) {
			p->in = m->in + (m->in->op == OP_FORK ? m->in->arg : 1);
			return true;
		}
		if (m->in->op != OP_RUN) {
			*offset_set_by(m->in) = m->saved;
		} else if ((p->at = m->at = shorten_run(s, m)) != NOWHERE) {
			p->in = m->in + run_size(m->in);
			if (m->at > m->saved)
				trail.len += sizeof *m;
			return true;
		}
	}
	return false;
}

/* Going forward */

static size_t take_folded_utf8(const struct search *s, struct regex_span text, size_t at)
{
	while (text.start < text.end) {
		uint32_t wanted, found;

		if (at == s->len)
			return NOWHERE;
		text.start += utf8_decode(s->text + text.start, text.end - text.start, &wanted);
		at += utf8_decode(s->text + at, s->len - at, &found);
		if (unicode_upper(wanted) != unicode_upper(found))
			return NOWHERE;
	}
	return at;
}

/* Where a repeat of the text of a group ends, or NOWHERE. */
static size_t take_backref(struct search *s, struct regex_span text, size_t at)
{
	bool icase = s->re->flags & REGEX_ICASE;

	if (text.end == REGEX_UNSET)
		return NOWHERE;
	if (is_utf8(s->re->flags) && icase) {
		s->steps += text.end - text.start;
		return take_folded_utf8(s, text, at);
	}
	if (text.end - text.start > s->len - at)
		return NOWHERE;
	for (; text.start < text.end; text.start++, at++, s->steps++) {
		unsigned char wanted = (unsigned char)s->text[text.start];
		unsigned char found = (unsigned char)s->text[at];

		if (wanted != found && !(icase && (wanted ^ found) == 0x20 && is_letter(wanted)))
			return NOWHERE;
	}
	return at;
}

static HOT void take_run(struct search *s, struct path *p)
{
	const struct instr *run = p->in;
	size_t end = regex_take_run(s, run, p->at);

	if (end > p->at && !(ENABLE_FAST_PATHS && run->possessive))
		push(run, end, p->at);
	s->steps += end - p->at;
	p->in += run_size(run) - 1;
	p->at = end;
}

static HOT void set_part(struct search *s, const struct path *p)
{
	size_t *offset = offset_set_by(p->in);

	if (!is_flat(s->re)) { /* a flat pattern sets every part again on its way forward */
		push(p->in, p->at, *offset);
		s->steps++;
	}
	*offset = p->in->op == OP_FORGET ? REGEX_UNSET : p->at;
}

/* Go on until the path fails or matches, or the trail is full; `in` is then the cause. */
static HOT void advance(struct search *s, struct path *p)
{
	for (;; p->in++) {
		const struct instr *in = p->in;
		size_t next;

		switch (in->op) {
		case OP_BYTE:
		case OP_SET:
			next = regex_take(s, in, p->at);
			if (!next)
				return;
			p->at += next;
			break;
		case OP_RUN:
			take_run(s, p);
			break;
		case OP_ASSERT:
			if (!in_context(s, p->at, in->contexts))
				return;
			break;
		case OP_OPEN:
		case OP_CLOSE:
		case OP_FORGET:
			set_part(s, p);
			break;
		case OP_BACKREF:
			next = take_backref(s, *span_of(in->arg), p->at);
			if (next == NOWHERE)
				return;
			p->at = next;
			break;
		case OP_FORK:
			/* Most alternatives fail at once, and are not worth a mark. */
			if (ENABLE_FAST_PATHS && in[1].op == OP_BYTE &&
			    !regex_take(s, in + 1, p->at)) {
				p->in += in->arg - 1;
				s->setbacks++;
			} else {
				push(in, p->at, 0);
			}
			break;
		case OP_LOOP:
			if (span_of(in[-1].arg)->start == p->at)
				break;
			if (trail.len > MAX_TRAIL && !(s->re->traits & HAS_BACKREFS))
				return;
			push(in, p->at, 0);
			p->in += in->arg - 1;
			break;
		case OP_JUMP:
			p->in += in->arg - 1;
			break;
		default:
			return;
		}
	}
}

static void prepare(const struct regex *re)
{
	if (!ENABLE_FAST_PATHS || part_spans.cap <= re->parts * sizeof(struct regex_span))
		buffer_reserve(&part_spans, re->parts * sizeof(struct regex_span));
	if (!trail.data)
		buffer_reserve(&trail, 0);
	for (int32_t group = re->groups; group; group--)
		span_of(group)->end = REGEX_UNSET;
	trail.len = shared = best_reach = 0;
}

enum regex_result regex_backtrack(struct search *s, size_t start)
{
	struct path p = { s->re->code, start };

	prepare(s->re);
	if (!REGEX_STEP_BUDGET && !renew_allowance(s))
		return REGEX_GAVE_UP;
	do {
		advance(s, &p);
		if (p.in->op == OP_MATCH && settle(s, start, p.at))
			return REGEX_MATCH;
		if (p.at > s->reach)
			s->reach = p.at;
		if (ENABLE_FAST_PATHS)
			s->setbacks++;
		if (p.in->op == OP_LOOP || (++s->steps > s->allowance && !renew_allowance(s)))
			return REGEX_GAVE_UP;
	} while (step_back(s, &p));
	return best_reach ? REGEX_MATCH : REGEX_NO_MATCH;
}
