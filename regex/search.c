/* Choosing where to try a pattern, and with which matcher. */
#include "regex/program.h"

/* Without FAST_PATHS, this is all the skipping that is done. */
static size_t skip_to_lead(const struct search *s, size_t start)
{
	const struct instr *lead = s->re->code + s->re->lead;

	if (lead->op == OP_BYTE && !lead->fold)
		return scan_byte(s->text, start, s->len, lead->byte);
	while (lead->op <= OP_SET && start < s->len && !regex_take(s, lead, start))
		start++;
	return start;
}

/* If x*y fails at one place, it fails all along the run of x's that starts there. */
static size_t last_doomed_start(const struct search *s, size_t start)
{
	const struct instr *run = s->re->code + s->re->lead;

	if (ENABLE_FAST_PATHS && run->op == OP_SET && run[1].arg == run->arg)
		run++; /* and so does xx*y */
	if (run->op != OP_RUN || run->most || s->re->traits & HAS_BACKREFS)
		return start;
	return regex_take_run(s, run, start);
}

static enum regex_result try_starts(struct search *s, size_t start)
{
	for (;; start++) {
		enum regex_result result;

		if (!ENABLE_FAST_PATHS)
			start = skip_to_lead(s, start);
		else if ((result = regex_skip(s, &start)) != REGEX_GAVE_UP)
			return result;
		result = regex_backtrack(s, start);
		if (ENABLE_FAST_PATHS && (result != REGEX_MATCH || !s->wanted))
			regex_count_waste(s, start);
		if (result == REGEX_GAVE_UP && !(s->re->traits & HAS_BACKREFS))
			return regex_sweep(s, start);
		if (result != REGEX_NO_MATCH || s->re->traits & ANCHORED)
			return result;
		start = last_doomed_start(s, start);
		if (start == s->len)
			return REGEX_NO_MATCH;
	}
}

static SLOW_PATH enum regex_result search(struct regex *re, const char *text, size_t len,
                                          size_t from, struct regex_span *spans, unsigned wanted)
{
	struct search s;
	enum regex_result result;

	s.re = re;
	s.text = text;
	s.len = len;
	s.reach = s.from = from;
	s.spans = spans;
	s.wanted = wanted;
	s.steps = s.allowance = 0;
	if (ENABLE_FAST_PATHS) {
		s.setbacks = s.literal_seen = s.dfa_seen = 0;
		s.charged = from;
	}
	result = try_starts(&s, from);
	/* The matchers mark a group that took no part only by an end that cannot be. */
	for (unsigned i = 1; result == REGEX_MATCH && i < wanted; i++)
		if (i > re->groups || spans[i].end > len)
			spans[i].start = spans[i].end = REGEX_UNSET;
	return result;
}

/* Whether the byte next to an anchor rules a match out, as it does on most lines. */
static HOT bool fails_at_anchor(const struct regex *re, const char *text, size_t len)
{
	const struct instr *first = re->code + re->lead + 1, *end = re->code + re->size;

	if (re->traits & ANCHORED)
		return first->op == OP_BYTE && !(len && takes_byte(first, text[0]));
	return re->traits & END_ANCHORED && re->size > 2 && end[-2].op == OP_ASSERT &&
	       end[-3].op == OP_BYTE && !(len && takes_byte(end - 3, text[len - 1]));
}

enum regex_result regex_search(struct regex *re, const char *text, size_t len, size_t from,
                               struct regex_span *spans, unsigned wanted)
{
	if (ENABLE_FAST_PATHS &&
	    (len - from < re->shortcuts->literal_len || fails_at_anchor(re, text, len)))
		return REGEX_NO_MATCH;
	return search(re, text, len, from, spans, wanted);
}
