/*
 * The matcher of last resort: linear in the text, in memory that does not depend on it.
 *
 * Going backward through the text, it works out for every instruction the best way to finish a
 * match from there. Backward, POSIX's rule is a local one: at a choice, take the way on which
 * the enclosing parts close later. Only a window of the text is swept, lest each match on a long
 * line cost the whole line; the window doubles while the answer depends on what lies beyond it.
 */
#include <string.h>

#include "libbb/memory.h"
#include "libbb/utf8.h"
#include "regex/program.h"

/*
 * An outlook is a row of numbers: first where each enclosing part closes, the whole match being
 * the outermost, then the start and end of each wanted group. Offsets are stored plus one.
 */
#define DEAD ((size_t)0)       /* as the match's end: there is none from here */
#define BEYOND ((size_t)-1)    /* as the match's end: it may lie outside the window */
#define UNDECIDED ((size_t)0)  /* as a group's offset: nothing later sets it */
#define FORGOTTEN ((size_t)-1) /* as a group's end */

struct sweep {
	struct search *search;
	size_t depths, width; /* the numbers in an outlook's first part, and in all */
	size_t columns;       /* how many offsets' outlooks are kept: one character's worth */
	size_t *outlooks;
	size_t at, depth;
};

static size_t *outlook(const struct sweep *w, size_t at, const struct instr *in)
{
	const struct regex *re = w->search->re;

	return w->outlooks + (at % w->columns * re->size + (size_t)(in - re->code)) * w->width;
}

/* NULL stands for a dead outlook, here and below. */
static const size_t *better(const struct sweep *w, const size_t *preferred, const size_t *other)
{
	if (!preferred)
		return other;
	for (size_t i = 0; i <= w->depth && i < w->depths && other[0] != DEAD; i++)
		if (preferred[i] != other[i])
			return preferred[i] > other[i] ? preferred : other;
	return preferred;
}

static const size_t *after_taking(const struct sweep *w, const struct instr *in,
                                  const struct instr *next)
{
	const struct search *s = w->search;
	size_t size = in->op == OP_BYTE
	                      ? w->at < s->len && takes_byte(in, s->text[w->at])
	                      : charset_take(charset_numbered(in->arg), s->text, w->at, s->len);

	return size ? outlook(w, w->at + size, next) : NULL;
}

/* The best outlook among the instructions that can follow this one. */
static const size_t *best_successor(const struct sweep *w, const struct instr *in,
                                    const size_t *own, bool may_loop)
{
	const size_t *next = own + w->width;
	ptrdiff_t jump = in->arg * (ptrdiff_t)w->width;

	switch (in->op) {
	case OP_BYTE:
	case OP_SET:
		return after_taking(w, in, in + 1);
	case OP_RUN:
		return better(w, after_taking(w, in, in + (in->most > 0)),
		              own + run_size(in) * w->width);
	case OP_ASSERT:
		return in_context(w->search, w->at, in->contexts) ? next : NULL;
	case OP_FORK:
		return in->second_wins ? better(w, own + jump, next) : better(w, next, own + jump);
	case OP_LOOP:
		return may_loop ? better(w, next, own + jump) : next;
	case OP_JUMP:
		return own + jump;
	default:
		return next;
	}
}

/* Note where a part opens or closes. A group keeps its last iteration: the first one seen. */
static void note_part(struct sweep *w, const struct instr *in, size_t *own)
{
	if (in->op == OP_OPEN)
		w->depth--;
	if (in->op == OP_CLOSE && ++w->depth < w->depths)
		own[w->depth] = w->at + 1;
	if ((unsigned)in->arg < w->search->wanted) {
		size_t *offset = own + w->depths + 2 * (size_t)(in->arg - 1) + (in->op != OP_OPEN);

		if (*offset == UNDECIDED)
			*offset = in->op == OP_FORGET ? FORGOTTEN : w->at + 1;
	}
}

static void sweep_column(struct sweep *w, bool may_loop)
{
	const struct regex *re = w->search->re;
	const struct instr *in = re->code + re->size - 1;
	size_t *own = outlook(w, w->at, in);

	memset(own, 0, w->width * sizeof *own);
	own[0] = w->at + 1;
	while (in != re->code) {
		const size_t *best = best_successor(w, --in, own -= w->width, may_loop);

		own[0] = best ? best[0] : DEAD;
		for (size_t i = 1; own[0] != DEAD && i < w->width; i++)
			own[i] = best[i];
		if (in->op >= OP_OPEN && in->op <= OP_FORGET)
			note_part(w, in, own);
	}
}

static void report(const struct sweep *w, const size_t *found)
{
	for (size_t i = 0; i < w->search->wanted; i++) {
		const size_t *group = found + w->depths + 2 * i - 2;
		struct regex_span span = { w->at, found[0] - 1 };

		if (i && (group[1] == UNDECIDED || group[1] == FORGOTTEN))
			span.start = span.end = REGEX_UNSET;
		else if (i)
			span = (struct regex_span){ group[0] - 1, group[1] - 1 };
		w->search->spans[i] = span;
	}
}

/* Report the leftmost match that starts in the window, and return its outlook's end. */
static size_t sweep_window(struct sweep *w, size_t first, size_t last)
{
	const struct regex *re = w->search->re;
	size_t end = last < w->search->len ? BEYOND : DEAD;

	memset(w->outlooks, 0xff, w->columns * re->size * w->width * sizeof(size_t)); /* BEYOND */
	for (w->at = last + 1; w->at-- > first;) {
		const size_t *found = outlook(w, w->at, re->code);

		/* Between two characters a path loops back at most once, so two passes do. */
		sweep_column(w, false);
		if (re->traits & HAS_BRANCHES)
			sweep_column(w, true);
		if (found[0] != DEAD) {
			end = found[0];
			report(w, found);
		}
	}
	return end;
}

static size_t deepest_nesting(const struct regex *re)
{
	size_t depth = 0, deepest = 0;

	for (const struct instr *in = re->code; in->op != OP_MATCH; in++) {
		if (in->op == OP_OPEN && ++depth > deepest)
			deepest = depth;
		depth -= in->op == OP_CLOSE;
	}
	return deepest;
}

enum regex_result regex_sweep(struct search *s, size_t start)
{
	static struct buffer outlooks;
	struct sweep w = { s, 1, 1, is_utf8(s->re->flags) ? UTF8_MAX_LEN + 1 : 2, NULL, 0, 0 };
	size_t window = s->reach > start ? s->reach - start : 1, row_size, end;

	if (s->wanted > 1) {
		w.depths += deepest_nesting(s->re);
		w.width = w.depths + 2 * ((size_t)s->wanted - 1);
	}
	row_size = w.columns * w.width * sizeof(size_t);
	if (s->re->size > SIZE_MAX / row_size)
		die_out_of_memory();
	w.outlooks = (void *)buffer_reserve(&outlooks, s->re->size * row_size);
	do {
		window = window < (s->len - start) / 2 ? window * 2 : s->len - start;
		end = sweep_window(&w, start, start + window);
	} while (end == BEYOND);
	return end == DEAD ? REGEX_NO_MATCH : REGEX_MATCH;
}
