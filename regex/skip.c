/* Using what regex_study() found, so as to run the backtracker as seldom as possible. */
#include "libbb/utf8.h"
#include "regex/program.h"

/* How much waste, in bytes that a DFA could have scanned, earns a pattern its next shortcut. */
#ifndef REGEX_DFA_THRESHOLD
#define REGEX_DFA_THRESHOLD 4096
#endif

enum {
	SETBACK_COST = 8, /* in the same unit */
	MAX_OPENINGS = 1024,
	/* An anchored pattern may fail at once, so only a short text is scanned for its literal. */
	MAX_ANCHORED_SCAN = 512,
};

/* These take memory, which a script of ten thousand patterns cannot spare for each. */
static void add_shortcut(struct regex *re)
{
	static unsigned openings;

	if (!re->shortcuts->opening && !(re->traits & ANCHORED) && openings < MAX_OPENINGS) {
		openings++;
		regex_find_opening(re);
	} else if (!re->shortcuts->dfa && !(re->traits & HAS_BACKREFS)) {
		regex_start_dfa(re);
	}
}

void regex_count_waste(struct search *s, size_t start)
{
	struct shortcuts *known = s->re->shortcuts;
	size_t reach = start > s->reach ? start : s->reach, covered = reach - s->charged;
	size_t waste = known->waste + s->setbacks * SETBACK_COST;

	s->setbacks = 0;
	s->charged = reach;
	waste = waste > covered ? waste - covered : 0;
	if (waste + 1 > REGEX_DFA_THRESHOLD) {
		waste = 0;
		add_shortcut(s->re);
	}
	known->waste = (uint32_t)waste;
}

/* Scan for its two ends, the bytes least likely to occur together by chance. */
static size_t find_literal(const struct regex *re, const char *text, size_t from, size_t len)
{
	const struct instr *literal = re->shortcuts->literal;
	size_t gap = re->shortcuts->literal_len - 1;
	const struct byte_pair ends = { literal->byte, literal->fold, literal[gap].byte,
		                        literal[gap].fold, gap };

	if (from + gap >= len)
		return NOWHERE;
	for (size_t to = len - gap; (from = scan_pair(text, from, to, &ends)) < to; from++) {
		size_t same = 1;

		while (same < gap && takes_byte(literal + same, text[from + same]))
			same++;
		if (same >= gap)
			return from;
	}
	return NOWHERE;
}

size_t regex_barren_prefix(const struct regex *re, const char *text, size_t len)
{
	size_t found = re->shortcuts->literal_len ? find_literal(re, text, 0, len) : 0;

	return found == NOWHERE ? len : found;
}

/* Return false if the literal does not occur where a match could hold it. */
static HOT bool skip_to_literal(struct search *s, size_t *start)
{
	int32_t offset = s->re->shortcuts->literal_offset;
	size_t found;

	if (s->re->traits & ANCHORED ? offset >= 0 || s->len > MAX_ANCHORED_SCAN
	                             : offset < 0 && *start < s->literal_seen)
		return true;
	found = find_literal(s->re, s->text, *start + (offset < 0 ? 0 : (size_t)offset), s->len);
	if (offset >= 0)
		*start = found == NOWHERE ? s->len : found - (size_t)offset;
	s->literal_seen = found + 1;
	return found != NOWHERE;
}

/* Run the code backward from the end, every branch taking all it could, for a bound on the start.
 */
static size_t earliest_start(const struct search *s, size_t limit)
{
	size_t at = s->len;

	for (const struct instr *in = s->re->code + s->re->size; at > limit && in != s->re->code;) {
		const struct charset *set;

		if ((--in)->op > OP_RUN)
			continue;
		if (in->op == OP_BYTE) {
			at--;
			continue;
		}
		set = charset_numbered(in->arg);
		do {
			if (is_utf8(set->flags) && s->text[at - 1] & 0x80)
				at = utf8_start(s->text, s->len, at - 1);
			else if (in->op == OP_SET || set->bytes[(unsigned char)s->text[at - 1]])
				at--;
			else
				break;
		} while (at > limit && in->op == OP_RUN && !in->most);
	}
	return at > limit ? at : limit;
}

/* Follow all openings at once: bit n of `barred` is clear if one has passed n + 1 places. */
static HOT size_t skip_to_opening(const struct search *s, size_t at)
{
	const struct shortcuts *known = s->re->shortcuts;
	const uint8_t *bars = known->opening, *text = (const uint8_t *)s->text;
	unsigned barred = ~0U, complete = 1U << (known->opening_len - 1);
	size_t len = s->len;

	for (; len - at >= 4; at += 4) {
		unsigned after =
			barred * 16 |
			((bars[text[at]] * 2U | bars[text[at + 1]]) * 2 | bars[text[at + 2]]) * 2 |
			bars[text[at + 3]];

		if (~after & complete * 15)
			break;
		barred = after;
	}
	while (at < len) {
		barred = barred * 2 | bars[text[at++]];
		if (!(barred & complete))
			return at - known->opening_len;
	}
	return at;
}

/* The first `len` instructions have taken a byte each, and at most a run is left. */
static enum regex_result finish_match(const struct search *s, size_t start, size_t len)
{
	const struct instr *rest = s->re->code + len;

	if (s->wanted) {
		s->spans->start = start;
		s->spans->end =
			rest->op == OP_RUN ? regex_take_run(s, rest, start + len) : start + len;
	}
	return REGEX_MATCH;
}

enum regex_result regex_skip(struct search *s, size_t *start)
{
	const struct regex *re = s->re;
	const struct shortcuts *known = re->shortcuts;

	if (re->traits & ANCHORED && *start)
		return REGEX_NO_MATCH;
	if (re->traits & END_ANCHORED && *start == s->from)
		*start = earliest_start(s, *start);
	if (known->literal_len && !skip_to_literal(s, start))
		return REGEX_NO_MATCH;
	if (known->literal_len && known->literal_len + 1 == re->size)
		return finish_match(s, *start, known->literal_len);
	if (known->opening_len) {
		*start = skip_to_opening(s, *start);
		if (*start == s->len && !known->may_be_empty) {
			regex_count_waste(s, *start);
			return REGEX_NO_MATCH;
		}
		if (known->opening_settles)
			return finish_match(s, *start, known->opening_len);
	}
	if (known->dfa && *start >= s->dfa_seen)
		return regex_run_dfa(s, start);
	return REGEX_GAVE_UP;
}
