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
 * the outermost, then the start and end of each wanted span. Offsets are stored plus one.
 */
#define DEAD ((size_t)0)       /* as the match's end: there is none from here */
#define BEYOND ((size_t)-1)    /* as the match's end: it may lie outside the window */
#define UNDECIDED ((size_t)0)  /* in a span: nothing later sets it */
#define FORGOTTEN ((size_t)-1) /* as a span's end */

enum { COLUMNS = ENABLE_UTF8 ? UTF8_MAX_LEN + 1 : 2 }; /* one character's worth of offsets */

struct sweep {
	const struct search *search;
	size_t *outlooks;
	size_t depths, width; /* how many numbers an outlook has before its spans, and in all */
	size_t column_size;   /* and how many there are for one offset */
	size_t at, depth;
};

static size_t *column(const struct sweep *w, size_t at)
{
	return w->outlooks + at % COLUMNS * w->column_size;
}

/* NULL stands for a dead outlook, here and below. */
static const size_t *better(const struct sweep *w, const size_t *preferred, const size_t *other)
{
	if (!preferred)
		return other;
	for (size_t i = 0; i <= w->depth && other[0] != DEAD; i++)
		if (preferred[i] != other[i])
			return preferred[i] > other[i] ? preferred : other;
	return preferred;
}

/* The outlook that stands where `same` does, but one character on, if the instruction takes it. */
static const size_t *after_taking(const struct sweep *w, const struct instr *in, const size_t *same)
{
	size_t size = regex_take(w->search, in, w->at);

	return size ? column(w, w->at + size) + (same - column(w, w->at)) : NULL;
}

/* The best outlook among the instructions that can follow this one. */
static const size_t *best_successor(const struct sweep *w, const struct instr *in,
                                    const size_t *own, bool may_loop)
{
	const size_t *next = own + w->width, *jump;

	if (in->op <= OP_SET)
		return after_taking(w, in, next);
	if (in->op == OP_RUN)
		return better(w, after_taking(w, in, in->most ? next : own),
		              own + run_size(in) * w->width);
	if (in->op == OP_ASSERT && !in_context(w->search, w->at, in->contexts))
		return NULL;
	if (in->op < OP_FORK || (in->op == OP_LOOP && !may_loop))
		return next;
	jump = own + in->arg * (ptrdiff_t)w->width;
	if (in->op == OP_JUMP)
		return jump;
	return in->op == OP_FORK && in->second_wins ? better(w, jump, next) : better(w, next, jump);
}

/* Note where a part opens or closes. A group keeps its last iteration: the first one seen. */
static void note_part(struct sweep *w, const struct instr *in, size_t *own)
{
	if (in->op == OP_OPEN)
		w->depth--;
	if (in->op == OP_CLOSE)
		own[++w->depth] = w->at + 1;
	if ((unsigned)in->arg < w->search->wanted) {
		size_t *offset = own + w->depths + 2 * (size_t)in->arg + (in->op != OP_OPEN);

		if (*offset == UNDECIDED)
			*offset = in->op == OP_FORGET ? FORGOTTEN : w->at + 1;
	}
}

/* Return the outlook of the first instruction. */
static const size_t *sweep_column(struct sweep *w, bool may_loop)
{
	const struct regex *re = w->search->re;
	size_t *own = column(w, w->at) + w->column_size - w->width;

	memset(own, 0, w->width * sizeof *own);
	own[0] = w->at + 1;
	for (const struct instr *in = re->code + re->size - 1; in != re->code;) {
		const size_t *best = best_successor(w, --in, own -= w->width, may_loop);

		own[0] = DEAD;
		for (size_t i = 0; best && best[0] != DEAD && i < w->width; i++)
			own[i] = best[i];
		if (w->search->wanted > 1 && in->op >= OP_OPEN && in->op <= OP_FORGET)
			note_part(w, in, own);
	}
	return own;
}

static void report(const struct sweep *w, const size_t *found)
{
	const size_t *span = found + w->depths;
	struct regex_span *out = w->search->spans;

	for (unsigned i = 0; i < w->search->wanted; i++, span += 2) {
		out[i].start = i ? span[0] - 1 : w->at;
		out[i].end = (i ? span[1] : found[0]) - 1;
	}
}

/* Report the leftmost match that starts in the window, and return its outlook's end. */
static size_t sweep_window(struct sweep *w, size_t first, size_t last)
{
	size_t end = last < w->search->len ? BEYOND : DEAD;

	memset(w->outlooks, 0xff, COLUMNS * w->column_size * sizeof(size_t)); /* all BEYOND */
	for (w->at = last + 1; w->at-- > first;) {
		const size_t *found = sweep_column(w, false);

		/* Between two characters a path loops back at most once, so two passes do. */
		if (w->search->re->traits & HAS_BRANCHES)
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

	for (const struct instr *in = re->code; in->op != OP_MATCH; in++)
		if (in->op == OP_CLOSE)
			depth--;
		else if (in->op == OP_OPEN && ++depth > deepest)
			deepest = depth;
	return deepest;
}

enum regex_result regex_sweep(const struct search *s, size_t start)
{
	static struct buffer outlooks;
	struct sweep w;
	size_t window = 1, end;
	uint64_t bytes;

	w.search = s;
	w.depth = 0;
	w.depths = 1 + (s->wanted > 1 ? deepest_nesting(s->re) : 0);
	w.width = w.depths + 2 * (size_t)s->wanted;
	w.column_size = s->re->size * w.width;
	bytes = (uint64_t)s->re->size * w.width * COLUMNS * sizeof(size_t);
	if (bytes != (size_t)bytes)
		die_out_of_memory();
	w.outlooks = (void *)buffer_reserve(&outlooks, (size_t)bytes);
	do {
		window *= 2;
		end = sweep_window(&w, start, window < s->len - start ? start + window : s->len);
	} while (end == BEYOND);
	return end == DEAD ? REGEX_NO_MATCH : REGEX_MATCH;
}
