#include "regex/backref.h"

#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/program.h"

/* Beyond these, a DFA's extra states would cost more than telling references apart could save. */
enum {
	MOST_INSTRUCTIONS = 256,
	MOST_LATER_SETS = 6, /* each one after a reference may double the states */
};

static bool differ_only_in_case(uint32_t a, uint32_t b, unsigned flags)
{
	if (!(flags & REGEX_ICASE))
		return false;
	return is_utf8(flags) ? unicode_upper(a) == unicode_upper(b)
	                      : (a ^ b) == 0x20 && is_letter(a);
}

const char *take_backref(struct regex_search *s, const struct regex_span *group, const char *at)
{
	const char *wanted = group->start, *end = group->end;
	unsigned flags = s->re->flags;
	bool decodes =
		is_utf8(flags) && flags & REGEX_ICASE; /* a letter's cases may differ in length */

	if (!end || (ENABLE_FAST_PATHS && !decodes && end - wanted > s->end - at))
		return NULL;
	while (wanted < end && at < s->end) {
		uint32_t a, b;
		size_t len = char_decode(wanted, (size_t)(end - wanted), &a, decodes);

		at += char_decode(at, (size_t)(s->end - at), &b, decodes);
		if (a != b && !differ_only_in_case(a, b, flags))
			break;
		wanted += len;
	}
	if (ENABLE_FAST_PATHS)
		s->credit -= (size_t)(wanted - group->start);
	return wanted == end ? at : NULL;
}

int backref_first_byte(const struct regex_search *s, const struct regex_span *group)
{
	if (s->re->flags & REGEX_ICASE || !group->end || group->end == group->start)
		return -1;
	return (unsigned char)*group->start;
}

bool may_recur(struct regex_search *s, const struct regex_span *group, const char *at)
{
	int byte = ENABLE_FAST_PATHS ? backref_first_byte(s, group) : -1;

	for (; at <= s->end; at++)
		if ((byte < 0 || byte == (unsigned char)*at) &&
		    (take_backref(s, group, at) || (ENABLE_FAST_PATHS && s->credit > PTRDIFF_MAX)))
			return true;
	return ENABLE_UTF8 && s->re->traits & HAS_STRAYS; /* it may end inside a character */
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
			inside ^= 1U << in->arg;
			unbranched |= 1U << in->arg;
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
