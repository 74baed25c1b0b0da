/* Choosing where to try a pattern, and with which matcher. */
#include "libbb/utf8.h"
#include "regex/program.h"

/* Without FAST_PATHS, this is all the skipping that is done. */
static size_t skip_to_lead(const struct search *s, size_t start)
{
	const struct instr *lead = s->re->code + s->re->lead;

	if (lead->op == OP_BYTE && !lead->fold)
		return scan_byte(s->text, start, s->len, lead->byte);
	while (lead->op == OP_BYTE && start < s->len && !takes_byte(lead, s->text[start]))
		start++;
	while (lead->op == OP_SET && start < s->len &&
	       !charset_numbered(lead->arg)->bytes[(unsigned char)s->text[start]])
		start++;
	return start;
}

/* If x*y or xx*y fails at one place, it fails all along the run of x's that starts there. */
static size_t last_doomed_start(const struct search *s, size_t start)
{
	const struct instr *run = s->re->code + s->re->lead;

	if (run->op == OP_SET && run[1].arg == run->arg)
		run++;
	if (run->op != OP_RUN || run->most || s->re->traits & HAS_BACKREFS)
		return start;
	return charset_run(charset_numbered(run->arg), s->text, start, s->len, 0);
}

static HOT enum regex_result try_starts(struct search *s, size_t *start, size_t *wasted)
{
	for (;; ++*start) {
		enum regex_result result;

		if (!ENABLE_FAST_PATHS)
			*start = skip_to_lead(s, *start);
		else if ((result = regex_skip(s, start)) != REGEX_GAVE_UP)
			return result;
		result = regex_backtrack(s, *start);
		if (result != REGEX_MATCH || !s->wanted)
			*wasted = s->setbacks;
		if (result == REGEX_GAVE_UP && !(s->re->traits & HAS_BACKREFS))
			return regex_sweep(s, *start);
		if (result != REGEX_NO_MATCH || s->re->traits & ANCHORED)
			return result;
		*start = last_doomed_start(s, *start);
		if (*start == s->len)
			return REGEX_NO_MATCH;
	}
}

enum regex_result regex_search(struct regex *re, const char *text, size_t len, size_t from,
                               struct regex_span *spans, unsigned wanted)
{
	struct search s;
	size_t start = from, wasted = 0;
	enum regex_result result;

	if (from && re->traits & ANCHORED)
		return REGEX_NO_MATCH;
	for (; wanted > re->groups + 1U; wanted--)
		spans[wanted - 1] = (struct regex_span){ REGEX_UNSET, REGEX_UNSET };
	s = (struct search){ re, text ? text : "", len, from, spans, wanted, 0, 0, from, 0, 0, 0 };
	result = try_starts(&s, &start, &wasted);
	if (ENABLE_FAST_PATHS && (wasted || re->shortcuts->waste))
		regex_count_waste(re, wasted, (start > s.reach ? start : s.reach) - from);
	return result;
}
