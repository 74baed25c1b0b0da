#include "regex/backref.h"

#include "libbb/scan.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/effort.h"
#include "regex/program.h"

/* Beyond these, a DFA's extra states would cost more than telling references apart could save. */
enum {
	MOST_INSTRUCTIONS = 256,
	MOST_LATER_SETS = 6, /* each one after a reference may double the states */
};

/* Take a character, and return its capital. A letter's cases may differ in length. */
static uint32_t take_capital(const char **at, const char *end, unsigned flags)
{
	uint32_t c;

	*at += char_decode(*at, (size_t)(end - *at), &c, is_utf8(flags));
	return is_utf8(flags) ? unicode_upper(c) : ascii_upper(c);
}

/* Where the text of a group ends if it comes again at a place, or else NULL. */
static const char *end_of_copy(struct regex_search *s, const struct regex_span *group,
                               const char *at)
{
	const char *wanted = group->start, *end = group->end, *next = at;
	unsigned flags = s->re->flags;
	bool is_alike = true;

	if (!end || (ENABLE_FAST_PATHS && !(flags & REGEX_ICASE) && end - wanted > s->end - at))
		return NULL;
	while (is_alike && wanted < end && next < s->end)
		if (flags & REGEX_ICASE)
			is_alike = take_capital(&wanted, end, flags) ==
			           take_capital(&next, s->end, flags);
		else
			is_alike = *wanted++ == *next++;
	if (ENABLE_FAST_PATHS)
		s->credit -= (size_t)(next - at) / BYTES_PER_STEP;
	return is_alike && wanted == end ? next : NULL;
}

struct place_in_match take_backref(struct regex_search *s, const struct instr *in,
                                   const struct regex_span *group, const char *at)
{
	const char *end = end_of_copy(s, group, at);

	if (end && end != at)
		return (struct place_in_match){ in + (in->op != OP_BACKREF_STAR), end };
	return (struct place_in_match){ end || in->op != OP_BACKREF ? after_run(in) : NULL, at };
}

int backref_first_byte(const struct regex_search *s, const struct regex_span *group)
{
	if (s->re->flags & REGEX_ICASE || !group->end || group->end == group->start)
		return -1;
	return (unsigned char)*group->start;
}

bool may_recur(struct regex_search *s, const struct regex_span *text, const char *at)
{
	size_t least_credit = s->credit - (size_t)(s->end - at);

	for (; at <= s->end; at++) {
		if (ENABLE_FAST_PATHS && (*at ^ *text->start) & ~0x20)
			continue; /* it starts otherwise, in any case */
		if (end_of_copy(s, text, at) || (ENABLE_FAST_PATHS && s->credit < least_credit))
			return true;
	}
	/* It may end inside a character, where only a comparison of bytes is sure. */
	return ENABLE_UTF8 && !ENABLE_FAST_PATHS && s->re->traits & HAS_STRAYS;
}

NOINLINE const char *echo_limit(struct regex_search *s, const char *start, const char *limit)
{
	if (is_utf8(s->re->flags) && s->re->flags & REGEX_ICASE)
		return limit; /* a text that is cut inside a letter is not found in another case */
	for (size_t len = 1; len < (size_t)(limit - start); len += len / 4 + 1)
		if (!may_recur(s, &(struct regex_span){ start, start + len }, start + len))
			return start + len;
	return limit;
}

unsigned groups_taking(const struct regex *re, const char *at, size_t size, bool first)
{
	unsigned inside = 0, groups = 0, later_sets = 0;
	unsigned unbranched = 0, begun = 0; /* with no fork so far; sure to have taken something */
	bool is_later = false;

	if (!re->referenced || re->size > MOST_INSTRUCTIONS)
		return ~0U;
	if (is_utf8(re->flags) && re->flags & REGEX_ICASE)
		return ~0U; /* a reference knows more cases of a letter than a set does */
	for (const struct instr *in = re->code; in->op != OP_MATCH; in++) {
		is_later |= is_backref(in);
		if (in->op == OP_OPEN || in->op == OP_CLOSE) {
			inside ^= 1U << in->part;
			unbranched |= 1U << in->part;
		} else if (in->op == OP_FORK) {
			unbranched = 0;
		} else if (is_backref(in) ? groups >> in->arg & 1
		                          : in->op <= OP_STAR && after_character(in, at, size)) {
			groups |= inside & ~begun;
		}
		if (in->op <= OP_SET && first)
			begun |= unbranched;
		if (in->op == OP_SET) { /* its copies have no more to tell */
			later_sets += is_later * in->most;
			in += in->most - 1;
		}
	}
	return later_sets > MOST_LATER_SETS ? ~0U : groups;
}
