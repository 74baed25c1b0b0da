#include "regex/echo.h"

#include "libbb/scan.h"
#include "libbb/utf8.h"
#include "regex/backref.h"
#include "regex/effort.h"
#include "regex/program.h"

enum { ECHO_PATIENCE = 4 }; /* how many times over a look may read its text */

/* The backtracker looks only if gaps before a copy are shorter than this times the group. */
enum { GAP_PER_BYTE = 32 };

/* In the unit of effort.h. */
enum {
	BYTE_COST = DFA_RATE + 1, /* of the group */
	COMPARISON_COST = 8,
	CLIP_REWARD = 2048, /* what the explorer would spend on one start of a group */
};

struct look {
	const char *limit; /* as echo_limit() returns it */
	size_t comparisons;
};

/* Skip places that lack a text's first byte, or the one `last` bytes in. This may pass `end`. */
static TIGHT const char *skip_unlike(const char *text, size_t last, const char *at, const char *end)
{
	if (!ENABLE_FAST_PATHS)
		return at;
	for (; at + last < end; at += CHUNK_SIZE) {
		chunk unlike = (chunk_at(at) ^ chunk_of((unsigned char)text[0])) |
		               (chunk_at(at + last) ^ chunk_of((unsigned char)text[last]));
		hits found = chunk_equal(unlike | chunk_of(CASE_BIT), chunk_of(CASE_BIT));

		if (found)
			return at + first_hit(found);
	}
	return end;
}

static FOLDED bool is_ascii(const char *start, const char *end)
{
	return scan_byte_or_non_ascii(start, end, 0x80) == end; /* that byte is no ASCII either */
}

/*
 * Copies must lie before `end`. A wide letter's cases may differ in length, so only a first byte
 * can then be skipped to, and the limit must lie past all of the letter that was unlike.
 */
static struct look look_for_echo(struct regex_search *s, const char *start, const char *copy,
                                 const char *end)
{
	const char *furthest = start;
	size_t comparisons = 0;
	bool is_wide = folds_wide_letters(s->re->flags) && !is_ascii(start, end);

	if (is_wide && is_continuation(*start)) /* a longer text may hold it in another case */
		return (struct look){ end + 1, 0 };
	for (;; copy++) {
		const char *reached;

		if (!is_wide || cases_start_alike(*start))
			copy = skip_unlike(start, is_wide ? 0 : (size_t)(furthest - start), copy,
			                   end);
		if (copy >= end)
			break;
		reached = compare_with_copy(s, start, copy, copy).text;
		if (reached > furthest)
			furthest = reached;
		comparisons += (size_t)(reached - start) + 1;
		if (comparisons > ECHO_PATIENCE * (size_t)(end - start)) {
			furthest = end;
			break;
		}
	}
	return (struct look){ furthest + (is_wide ? UTF8_MAX_LEN : 1), comparisons };
}

const char *echo_limit(struct regex_search *s, const char *start, const char *copy)
{
	const char *end = s->end;
	struct look look;

	if (ENABLE_FAST_PATHS) {
		if (!(s->re->traits & TAKES_NEWLINES))
			end = scan_byte(start, end, '\n');
		s->look_len = (size_t)(end - start);
	}
	look = look_for_echo(s, start, copy, end);
	s->credit_at_look = s->credit - look.comparisons;
	return look.limit;
}

/* Clipping runs */

/*
 * Whether an instruction ends a group that must come again, and whose ends are dear to try. They
 * are few before a literal, and with no choice before the reference each costs one comparison.
 */
static FOLDED bool is_worth_clipping(const struct regex *re, const struct instr *in)
{
	if (in->op != OP_CLOSE || needs_at(re, in)->may_spare >> in->part & 1 ||
	    in[1].op == OP_BYTE)
		return false;
	while ((++in)->op == OP_SET)
		;
	return in->op != OP_BACKREF;
}

/*
 * Bound the start of the copy of a group that closes no later than `at`, by letting each
 * instruction on the way take all it could. A loop stops after `far` characters, unless that is 0.
 * Inside a character, a run would stop short of where another path gets.
 */
static const char *latest_copy(const struct regex_search *s, const struct instr *close,
                               const char *at, unsigned far)
{
	const struct instr *in = close;

	while ((++in)->op < OP_FORK && at < s->end && !(ENABLE_UTF8 && is_continuation(*at))) {
		if (in->op == OP_BYTE) {
			at++;
		} else if (in->op <= OP_STAR) {
			at = charset_take_run(in->arg, at, s->end,
			                      in->op == OP_STAR ? far : in->most);
			in += in->most - 1;
		} else if (in->op < OP_ASSERT) {
			return in->op == OP_BACKREF && in->arg == close->part ? at : s->end;
		}
	}
	return s->end;
}

/* As echo_limit(), for a group that could go on to `end`, unless its copy may lie too far off. */
static NOINLINE const char *limit_of_group(struct regex_search *s, const struct instr *close,
                                           const char *end)
{
	const char *start = s->spans[close->part].start;
	size_t len = (size_t)(end - start);
	unsigned far = (unsigned)len * GAP_PER_BYTE;
	const char *latest = latest_copy(s, close, end, far);
	struct look look;

	if ((size_t)(latest - end) >= far)
		return s->end + 1;
	look = look_for_echo(s, start, start,
	                     (size_t)(s->end - latest) > len ? latest + len : s->end);
	/* If this overdraws, the path's next setback ends the try. */
	(void)spend(s, end, len * BYTE_COST + look.comparisons * COMPARISON_COST);
	return look.limit;
}

const char *clip_run(struct regex_search *s, const struct instr *run, const char *at,
                     const char *end)
{
	const struct instr *next = after_run(run);
	const char *limit;

	/* The explorer is quicker on wide characters, so those are left to overdraw. */
	if (has_wide_sets(s->re) && *at & 0x80)
		return end;
	if (!is_worth_clipping(s->re, next) || (limit = limit_of_group(s, next, end)) > end)
		return end;
	/* After a loose part, a group starts ever earlier. A search rewards each place once. */
	if ((uintptr_t)at < (uintptr_t)s->earliest_clip) {
		s->earliest_clip = at;
		s->credit += CLIP_REWARD;
	}
	if (limit <= at)
		return NULL;
	/* To take the run again ends it between characters. */
	return ENABLE_UTF8 ? charset_take_run(run->arg, at, limit - 1, 0) : limit - 1;
}
