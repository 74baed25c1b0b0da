#include "regex/backref.h"

#include "libbb/scan.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/effort.h"
#include "regex/program.h"

enum {
	CASE_BIT = 0x20,
	ECHO_PATIENCE = 4, /* how many times over a look for an echo may read the line */
};

static bool is_same_byte(unsigned char a, unsigned char b, unsigned flags)
{
	return a == b || (flags & REGEX_ICASE && (a ^ b) == CASE_BIT && is_letter(a));
}

/* Take a character of each of two texts. A letter's cases may differ in length. */
static bool take_alike(const char **a, const char *a_end, const char **b, const char *b_end,
                       unsigned flags)
{
	struct character in_a, in_b;

	if (!folds_wide_letters(flags) || !((**a | **b) & 0x80))
		return is_same_byte((unsigned char)*(*a)++, (unsigned char)*(*b)++, flags);
	in_a = utf8_decode(*a, a_end);
	*a += in_a.len;
	in_b = utf8_decode(*b, b_end);
	*b += in_b.len;
	return in_a.code == in_b.code || unicode_upper(in_a.code) == unicode_upper(in_b.code);
}

/* Where the text of a group ends if it comes again at a place, or else NULL. */
static FOLDED const char *end_of_copy(struct regex_search *s, const struct regex_span *group,
                                      const char *at)
{
	const char *wanted = group->start, *end = group->end, *next = at, *copy_end = NULL;

	if (!end ||
	    (ENABLE_FAST_PATHS && !folds_wide_letters(s->re->flags) && end - wanted > s->end - at))
		return NULL;
	do {
		if (wanted == end) {
			copy_end = next;
			break;
		}
	} while (next != s->end && take_alike(&wanted, end, &next, s->end, s->re->flags));
	if (ENABLE_FAST_PATHS)
		s->credit -= (size_t)(next - at) / BYTES_PER_STEP;
	return copy_end;
}

struct place_in_match take_backref(struct regex_search *s, const struct instr *in,
                                   const struct regex_span *groups, const char *at)
{
	const char *end = end_of_copy(s, groups + in->arg - 1, at);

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

/* Skip places that lack a text's first byte, or the one `last` bytes in. This may pass `end`. */
static TIGHT const char *skip_unlike(const char *text, size_t last, const char *at, const char *end)
{
	for (; ENABLE_FAST_PATHS && at < end; at += CHUNK_SIZE) {
		chunk unlike = (chunk_at(at) ^ chunk_of((unsigned char)text[0])) |
		               (chunk_at(at + last) ^ chunk_of((unsigned char)text[last]));
		hits found = chunk_equal(unlike | chunk_of(CASE_BIT), chunk_of(CASE_BIT));

		if (found)
			return at + first_hit(found);
	}
	return at;
}

/* Ignoring the bit that tells ASCII's cases apart can only make the limit later. */
static const char *find_echo_limit(const char *start, const char *copy, const char *end,
                                   size_t *patience)
{
	const char *furthest = start;

	for (;; copy++) {
		size_t longest = (size_t)(furthest - start);
		const char *text = start, *at;

		if ((at = copy = skip_unlike(start, longest, copy, end - longest)) >= end - longest)
			return furthest + 1;
		for (; text != copy && at != end && !((*text ^ *at) & ~CASE_BIT); text++, at++)
			if (!--*patience)
				return end + 1;
		if (text > furthest)
			furthest = text;
	}
}

const char *echo_limit(struct regex_search *s, const char *start, const char *copy)
{
	const char *limit;
	size_t len = (size_t)(s->end - start), patience = ECHO_PATIENCE * len;

	if (folds_wide_letters(s->re->flags) &&
	    scan_byte_or_non_ascii(start, s->end, 0x80) != s->end)
		return s->end + 1; /* a wide letter's cases may have no byte in common */
	limit = find_echo_limit(start, copy, s->end, &patience);
	if (ENABLE_FAST_PATHS)
		s->comparisons = ECHO_PATIENCE * len - patience;
	return limit;
}
