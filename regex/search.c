/*
 * Choosing where to try a pattern, and with which matcher. This is the only place that does.
 *
 * - No matcher is needed where skipping ahead has checked the whole pattern.
 * - The backtracker takes flat patterns, and those with back-references unless they defeat it. It
 *   starts quickly, and on everyday ones wastes nothing.
 * - A DFA finds where the other patterns' matches end, unless they have minimal repeats or no DFA
 *   yet, or a path goes inside a UTF-8 character or needs the text of a back-reference.
 * - Once a pattern's grace has been wasted on starts that fail, a DFA first seeks its match in one
 *   pass. If that takes many states, their cost becomes grace again, and lines are checked for the
 *   pattern's ingredients.
 * - The explorer finds the groups when only the ends are known, and takes the references left.
 * - Lockstep does what those cannot, or give up on, and finishes the groups of entangled parts.
 */
#include "libbb/scan.h"
#include "libbb/utf8.h"
#include "regex/alphabet.h"
#include "regex/backtrack.h"
#include "regex/context.h"
#include "regex/dfa.h"
#include "regex/explore.h"
#include "regex/lockstep.h"
#include "regex/memo.h"
#include "regex/program.h"

/*
 * The backtracker gives way once its effort is over a grace, plus a rate for each byte of text:
 * what the other matcher would have cost. Tests set these, to reach every matcher with short texts.
 */
#ifndef REGEX_LOCKSTEP_GRACE
#define REGEX_LOCKSTEP_GRACE (ENABLE_FAST_PATHS ? 2048 : 1024)
#endif
#ifndef REGEX_LOCKSTEP_RATE
#define REGEX_LOCKSTEP_RATE (ENABLE_FAST_PATHS ? 128 : 64)
#endif

/*
 * With back-references, the explorer is the other matcher. It is dear to start, but one look for an
 * echo rules out a long line, so the grace is large and the rate low.
 */
#ifndef REGEX_EXPLORER_GRACE
#define REGEX_EXPLORER_GRACE 4096
#endif
#ifndef REGEX_EXPLORER_RATE
#define REGEX_EXPLORER_RATE 2
#endif

/* Going back over runs any longer than this could cost more than it saves. */
#ifndef REGEX_LONGEST_TAIL
#define REGEX_LONGEST_TAIL 256
#endif

enum {
	/* A seek costs about this effort to start, and the search's rate for so many bytes. */
	NEGLIGIBLE_EFFORT = 96,
	NEGLIGIBLE_BYTES = 48,

	WORK_PER_BYTE = 256,           /* that is allowed besides REGEX_WORK_LIMIT */
	MOST_OUTLINE_EXCESS = 1 << 20, /* in bytes of states */
	ALLOWANCE_PER_OUTLAY = 16,     /* bytes of text, for each byte of states */
	SEEK_PAUSE = 32,               /* bytes before the next seek, lest each start have one */
	STEPS_PER_SOUGHT = 4,          /* of work that bring it one byte nearer */
	THREADS_IN_RATE = 16,          /* how many of lockstep's its rate pays for */

	/* A ban grows with the text that was reached. The explorer's steps work it off. */
	LEAST_BAN = 32,
	BYTES_PER_BAN = 4,
	STEPS_PER_BAN = 16,
};

/* Where to try */

/* Go back over all that a set or a run could have taken. Any wide character may be a member. */
static WARM_ELSE_SHARED const char *take_backward(const struct instr *in, const char *at,
                                                  const char *limit)
{
	const struct charset *set = charset_numbered(in->arg);
	bool is_wide = ENABLE_UTF8 && set->breadth != BYTES;

	while (set->bytes[(unsigned char)at[-1]] == MEMBER || (is_wide && at[-1] & 0x80))
		if (--at == limit || (in->op != OP_STAR && !(is_wide && is_continuation(*at))))
			break;
	return at;
}

/* As may_take(), inlined only where a core would feel the call. */
static FOLDED bool may_take_cheaply(const struct instr *in, char byte)
{
	return HAS_SMALL_CORE ? may_take_inline(in, byte) : may_take(in, byte);
}

/*
 * Bound the start of any path that gets as far as `at`, by running the code backward, each branch
 * taking all it could. Return NULL if what comes just before a last $ is not there.
 */
static const char *earliest_start(const struct regex *re, const char *at, const char *limit)
{
	const struct instr *in = re->code + re->size - 1;
	const char *furthest;

	if (re->traits & WORKS_FROM_END && in[-1].op == OP_ASSERT &&
	    in[-1].contexts == AT_TEXT_END) {
		for (in--; in != re->code; in--) {
			if (takes_one_byte(re, in - 1)) {
				if (at == limit || !may_take_cheaply(in - 1, *--at))
					return NULL;
			} else if (in[-1].op != OP_ASSERT) {
				break;
			}
		}
	}
	if (re->traits & (HAS_LOOPS | ANCHORED) || re->referenced)
		return limit;
	if (at - limit < in - re->code)
		return limit; /* there is less text to spare than code to go through */
	furthest = at - (in - re->code);
	furthest = furthest - limit > REGEX_LONGEST_TAIL ? furthest - REGEX_LONGEST_TAIL : limit;
	while (in != re->code) {
		if ((--in)->op <= OP_STAR)
			at = in->op == OP_BYTE ? at - 1 : take_backward(in, at, furthest);
		if (at <= furthest)
			return limit;
	}
	return at;
}

/* The first place from `at` on where a match may start, or NULL. */
static WARM const char *next_start(const struct regex_search *s, const char *at)
{
	const struct shortcuts *known = s->re->shortcuts;
	const struct sieve *sieve = known->offset < 0 ? &known->opening : &known->required;
	ptrdiff_t offset = known->offset < 0 ? 0 : known->offset;

	if (sieve_is_empty(sieve))
		return at;
	if (s->end - at <= offset || !(at = sieve_find(sieve, at + offset, s->end)))
		return NULL;
	return at - offset;
}

static HOT const char *first_start(const struct regex_search *s, const char *at)
{
	const struct regex *re = s->re;

	if (s->end - at < re->shortcuts->least_len)
		return NULL;
	if (re->traits & WORKS_FROM_END && !(at = earliest_start(re, s->end, at)))
		return NULL;
	if (re->traits & ANCHORED)
		return at == s->text && !fails_at(re->lead + 1, at) ? at : NULL;
	if (re->shortcuts->offset < 0 && !sieve_find(&re->shortcuts->required, at, s->end))
		return NULL;
	return next_start(s, at);
}

/* The first byte that an OP_BYTE or OP_SET may take, or `end`, with no call for each. */
static WARM const char *find_ingredient(const struct instr *in, const char *at, const char *end)
{
	if (in->op == OP_SET) {
		const struct charset *set = charset_numbered(in->arg);

		while (at != end && set->bytes[(unsigned char)*at] == NOT_MEMBER)
			at++;
	} else if (HAS_SMALL_CORE && !in->fold) {
		at = scan_byte(at, end, in->byte);
	} else {
		while (at != end && !takes_byte(in, *at))
			at++;
	}
	return at;
}

/*
 * Whether the text lacks, in their order, the characters that no path can avoid taking. A short
 * text is not worth a walk through all of a long program.
 */
static bool lacks_ingredients(const struct regex_search *s, const char *at)
{
	const struct instr *in = s->re->code;

	for (size_t left = (size_t)(s->end - at) / 2; left && in->op != OP_MATCH; left--) {
		if (in->op <= OP_SET && (at = find_ingredient(in, at, s->end) + 1) > s->end)
			return true;
		in = next_unavoidable(in);
	}
	return false;
}

/*
 * Lines are checked for ingredients until one has them, or the allowance is read. Without that
 * bound, an anchored pattern that fails at once would read all of each line. A small core would
 * feel even one long line.
 */
static bool is_ruled_out_early(const struct regex_search *s, const char *start)
{
	struct shortcuts *known = s->re->shortcuts;
	size_t len = (size_t)(s->end - start), allowed = known->allowance;

	known->allowance = 0;
	if (HAS_SMALL_CORE && len > allowed && s->re->traits & ANCHORED)
		return false;
	if (!lacks_ingredients(s, start))
		return false;
	if (len < allowed)
		known->allowance = (uint32_t)(allowed - len);
	return true;
}

/* Without FAST_PATHS, this is all the skipping that is done. */
static const char *skip_to_lead(const struct regex_search *s, const char *at)
{
	const struct instr *lead = s->re->lead;

	while (lead->op <= OP_SET && at < s->end && !take_character(lead, at, s->end))
		at++;
	return at;
}

/*
 * If x*y fails at one place, it fails all along the run of x's. In a group, that may be referred
 * back to, and nothing keeps a stray from starting inside one of its characters.
 */
static const char *last_doomed_start(const struct regex_search *s, const char *start)
{
	const struct instr *run = s->re->lead;

	if (ENABLE_FAST_PATHS && run->op == OP_SET && after_run(run)->arg == run->arg)
		run = after_run(run); /* and so does x{n}x*y */
	if (run->op != OP_STAR ||
	    (s->re->lead != s->re->code && (s->re->referenced || has_strays(s->re))))
		return start;
	return charset_take_run(run->arg, start, s->end, 0);
}

static const char *start_after(const struct regex_search *s, const char *failed)
{
	if (s->re->traits & ANCHORED || (failed = last_doomed_start(s, failed)) == s->end)
		return NULL;
	failed += char_len(failed, s->end, is_utf8(s->re->flags) && !has_strays(s->re));
	return ENABLE_FAST_PATHS ? next_start(s, failed) : skip_to_lead(s, failed);
}

/* With which matcher */

static HOT void start_afresh(struct regex_search *s, const char *from, size_t grace, size_t rate)
{
	s->reach = from;
	s->credit = grace;
	s->rate = rate;
}

static const struct dfa *dfa_of(struct regex *re)
{
	if (ENABLE_FAST_PATHS && !re->shortcuts->dfa)
		re->shortcuts->dfa = dfa_new(re);
	return ENABLE_FAST_PATHS ? re->shortcuts->dfa : NULL;
}

/* NULL also if a DFA would be fit only to seek, as it knows no minimal repeat. */
static const struct dfa *exact_dfa_of(struct regex *re)
{
	return minimal_repeats(re) ? NULL : dfa_of(re);
}

static size_t lockstep_rate(const struct regex *re)
{
	return REGEX_LOCKSTEP_RATE + re->size * (REGEX_LOCKSTEP_RATE / THREADS_IN_RATE);
}

static FOLDED bool backtracks(const struct regex *re)
{
	return ENABLE_FAST_PATHS && re->traits & THRIFTY && (int32_t)re->shortcuts->ban <= 0;
}

/* A DFA would leave a flat pattern to lockstep at each character that it splits. */
static FOLDED bool prefers_backtracker(const struct regex *re)
{
	return backtracks(re) ||
	       (ENABLE_FAST_PATHS && splits_characters(re) && !(re->traits & NOT_FLAT));
}

/* A failure spends credit. With no DFA, the backtracker still takes a flat pattern. */
static SLOW_PATH enum regex_result try_start(struct regex_search *s, const char *start)
{
	s->groups_read = s->re->referenced;
	s->first_read = start;
	if (!prefers_backtracker(s->re)) {
		if (exact_dfa_of(s->re))
			return dfa_match(s, start);
		if (!ENABLE_FAST_PATHS || s->re->traits & NOT_FLAT)
			return REGEX_GAVE_UP;
	}
	return regex_backtrack(s, start);
}

/* A seek that needs many states may cost more than the other ways to rule starts out. */
static void note_outlay(struct regex *re, const struct regex *seeker)
{
	uint32_t outlay = dfa_outlay();

	re->shortcuts->allowance += outlay * ALLOWANCE_PER_OUTLAY;
	if (seeker == re) {
		re->shortcuts->grace += outlay;
		outlay = -outlay;
	}
	re->shortcuts->outline_excess += outlay;
}

/*
 * Where a DFA's one pass says that a match may start, or NULL. Counts can call for a new state at
 * every character, so the outline, which has few, rules out what it can first.
 */
static const char *seek(struct regex_search *s, const char *start)
{
	struct regex *re = s->re, *seeker = re->shortcuts->outline;

	if (!seeker || (int32_t)re->shortcuts->outline_excess > MOST_OUTLINE_EXCESS ||
	    !dfa_of(seeker))
		seeker = re;
	for (;;) {
		bool is_found;

		s->re = seeker;
		is_found = dfa_seek(s, &start);
		s->re = re;
		note_outlay(re, seeker);
		if (is_found && seeker == re)
			return start;
		if (is_found)
			seeker = re;
		else if (!start || !(start = next_start(s, start)))
			return NULL;
	}
}

/* Lockstep is the last resort. It tries all starts together, with a thread at every instruction. */
static enum regex_result search_without_backrefs(struct regex_search *s, const char *start)
{
	enum regex_result result = REGEX_GAVE_UP;

	if (ENABLE_FAST_PATHS)
		s->re->shortcuts->demand += (uint32_t)(s->end - start);
	if (dfa_of(s->re)) {
		if (!(start = seek(s, start)))
			return REGEX_NO_MATCH;
		if (!splits_characters(s->re)) {
			if (!s->wanted)
				return REGEX_MATCH;
			start = start_of_character(s, earliest_start(s->re, s->reach, start));
		}
	}
	if (ENABLE_FAST_PATHS) {
		start_afresh(s, start, REGEX_LOCKSTEP_GRACE, lockstep_rate(s->re));
		do
			result = try_start(s, start);
		while (result == REGEX_NO_MATCH && (start = start_after(s, start)));
	}
	return result == REGEX_GAVE_UP ? regex_lockstep(s, start, NULL, false) : result;
}

/* This effort is not taken from the work limit, being linear in the text. */
static enum regex_result try_briefly(struct regex_search *s, const char *start)
{
	size_t credit = s->credit;
	enum regex_result result;

	start_afresh(s, start, REGEX_EXPLORER_GRACE, REGEX_EXPLORER_RATE);
	result = try_start(s, start);
	s->credit = credit;
	return result;
}

/* A pattern that defeats the backtracker is likely to do so again, and is kept from it a while. */
static enum regex_result try_thoroughly(struct regex_search *s, const char *start)
{
	size_t credit = s->credit;
	enum regex_result result;

	/* Once the ban is on, the second try is the DFA's. */
	while ((result = try_briefly(s, start)) == REGEX_GAVE_UP && backtracks(s->re))
		s->re->shortcuts->ban = LEAST_BAN + (uint32_t)(s->reach - start) / BYTES_PER_BAN;
	if (result == REGEX_GAVE_UP && REGEX_USES_DFAS && !minimal_repeats(s->re)) {
		result = explore_start(s, start);
		s->re->shortcuts->ban -= (uint32_t)((credit - s->credit) / STEPS_PER_BAN);
	}
	return result;
}

/*
 * Starts are tried one at a time, as paths from different ones seldom meet. If each may be dear,
 * the DFA seeks again once they have passed what it last found, or cost as much. A pattern that
 * defeats the explorer is worth any number of states, if they spare it lockstep, and is not given
 * to the backtracker again.
 */
static enum regex_result search_with_backrefs(struct regex_search *s, const char *start)
{
	ptrdiff_t seek_due = 0;

	while (start) {
		size_t credit = s->credit, work;
		enum regex_result result;

		if (start - s->text >= seek_due && dfa_of(s->re)) {
			if (!(start = seek(s, start)))
				break;
			seek_due = s->reach - s->text + SEEK_PAUSE;
		}
		result = try_thoroughly(s, start);
		/* A brief try spends no credit, but it is a step, and may have read far. */
		work = 1 + credit - s->credit + (size_t)(s->reach - start) / BYTES_PER_STEP;
		dfa_note_work(work);
		seek_due -= (ptrdiff_t)(work / STEPS_PER_SOUGHT);
		if (result == REGEX_GAVE_UP) {
			if (s->re->traits & THRIFTY) {
				s->re->traits ^= THRIFTY;
				memo_clear(); /* which has paths that were only begun */
				seek_due = 0;
				continue;
			}
			result = regex_lockstep(s, start, NULL, false);
		}
		if (result != REGEX_NO_MATCH)
			return result;
		start = start_after(s, start);
	}
	return REGEX_NO_MATCH;
}

/* Without FAST_PATHS, a loose pass of lockstep stands in for the DFA's. */
static enum regex_result search_in_lockstep(struct regex_search *s, const char *start)
{
	enum regex_result result = regex_lockstep(s, start, NULL, true);

	if (result != REGEX_NO_MATCH)
		do
			result = regex_lockstep(s, start, NULL, false);
		while (result == REGEX_NO_MATCH && (start = start_after(s, start)));
	return result;
}

/* Start the count of the explorer's and lockstep's steps. */
static NOINLINE void allow_work(struct regex_search *s)
{
	size_t len = (size_t)(s->end - s->text);
	size_t most = (PTRDIFF_MAX - REGEX_WORK_LIMIT) / WORK_PER_BYTE;

	if (sizeof len < sizeof(uint64_t) && len > most)
		len = most;
	s->credit = REGEX_WORK_LIMIT + len * WORK_PER_BYTE;
	s->credit_at_look = s->credit;
	if (ENABLE_FAST_PATHS) {
		explore_prepare(s);
		s->earliest_clip = s->end;
	}
}

static WARM enum regex_result search_with_care(struct regex_search *s, const char *start)
{
	if (!s->re->referenced)
		return search_without_backrefs(s, start);
	allow_work(s);
	return ENABLE_FAST_PATHS ? search_with_backrefs(s, start) : search_in_lockstep(s, start);
}

static enum regex_result find_groups(struct regex_search *s)
{
	struct place_in_match rest;

	if (s->wanted <= 1)
		return REGEX_MATCH;
	allow_work(s);
	if (!exact_dfa_of(s->re))
		rest = (struct place_in_match){ NULL, s->spans->start };
	else if (!(rest = explore_groups(s)).at)
		return REGEX_MATCH;
	return regex_lockstep(s, rest.at, rest.in, false);
}

/*
 * Carry the credit over to the next search. A DFA spares no effort that went into groups, but what
 * its costly states have added to the grace is always used up.
 */
static void carry_over(struct regex_search *s, enum regex_result result)
{
	uint32_t *grace = &s->re->shortcuts->grace;
	size_t left = s->credit, most = *grace > REGEX_DFA_GRACE ? *grace : REGEX_DFA_GRACE;

	if (result == REGEX_GAVE_UP || left > PTRDIFF_MAX)
		*grace = 0;
	else if (result == REGEX_NO_MATCH || s->wanted <= 1 || most > REGEX_DFA_GRACE)
		*grace = (uint32_t)(left > most ? most : left);
}

static HOT size_t grace_left(const struct regex *re)
{
	return ENABLE_FAST_PATHS ? re->shortcuts->grace : REGEX_LOCKSTEP_GRACE;
}

/* Only a DFA takes wide characters quickly. The first byte will do as a sample. */
static HOT size_t hopeful_rate(const struct regex_search *s, const char *from)
{
	if (!ENABLE_FAST_PATHS)
		return REGEX_LOCKSTEP_RATE;
	return has_wide_sets(s->re) && *from & 0x80 ? 0 : DFA_RATE;
}

/* Try each start in turn. Leave `start` where this gave up, if it did. */
static WARM enum regex_result search_hopefully(struct regex_search *s, const char *from,
                                               const char **start)
{
	size_t grace = grace_left(s->re);
	enum regex_result result;

	start_afresh(s, from, grace, hopeful_rate(s, from));
	do
		result = s->re->traits & NOT_FLAT ? try_start(s, *start)
		                                  : regex_backtrack(s, *start);
	while (result == REGEX_NO_MATCH && (*start = start_after(s, *start)));
	if (ENABLE_FAST_PATHS &&
	    (grace - s->credit > NEGLIGIBLE_EFFORT + s->rate * NEGLIGIBLE_BYTES ||
	     result == REGEX_GAVE_UP))
		carry_over(s, result);
	return result;
}

KEEPS_POINTER enum regex_result regex_search(struct regex *re, struct regex_search *s,
                                             const char *from)
{
	enum regex_result result = REGEX_GAVE_UP;
	const char *start;

	s->re = re;
	if (!(start = ENABLE_FAST_PATHS ? first_start(s, from) : skip_to_lead(s, from)))
		return REGEX_NO_MATCH;
	if (ENABLE_FAST_PATHS && re->certain_len >= 0 && s->wanted <= 1) {
		*s->spans = (struct regex_span){ start, start + re->certain_len };
		return REGEX_MATCH;
	}
	if (ENABLE_FAST_PATHS && re->shortcuts->allowance && is_ruled_out_early(s, start))
		return REGEX_NO_MATCH;
	if (!ENABLE_FAST_PATHS || grace_left(re))
		result = search_hopefully(s, from, &start);
	if (result == REGEX_GAVE_UP)
		result = search_with_care(s, start);
	return ENABLE_FAST_PATHS && result == REGEX_ENDS_KNOWN ? find_groups(s) : result;
}

enum regex_result regex_test(struct regex *re, const char *text, size_t len)
{
	static struct regex_search search;

	search.text = text;
	search.end = text + len;
	return regex_search(re, &search, text);
}

const struct sieve *regex_sieve(const struct regex *re)
{
	return &re->shortcuts->required;
}
