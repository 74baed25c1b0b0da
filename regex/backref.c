#include "regex/backref.h"

#include <limits.h>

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

static bool is_same_letter(struct character a, struct character b)
{
	return a.code == b.code || unicode_upper(a.code) == unicode_upper(b.code);
}

/* Where a text and its copy stop being alike. A wide letter's cases may differ in length. */
struct likeness {
	const char *text, *copy;
};

static struct likeness compare(struct regex_search *s, const char *text, const char *end,
                               const char *copy)
{
	const char *from = text;

	while (text != end && copy != s->end) {
		if (folds_wide_letters(s->re->flags) && (*text | *copy) & 0x80) {
			struct character a = utf8_decode(text, end), b = utf8_decode(copy, s->end);

			if (!is_same_letter(a, b))
				break;
			text += a.len;
			copy += b.len;
		} else if (is_same_byte((unsigned char)*text, (unsigned char)*copy, s->re->flags)) {
			text++;
			copy++;
		} else {
			break;
		}
	}
	if (ENABLE_FAST_PATHS)
		s->credit -= (size_t)(text - from) / BYTES_PER_STEP;
	return (struct likeness){ text, copy };
}

/* Where the text of a group ends if it comes again at a place, or else NULL. */
static FOLDED const char *end_of_copy(struct regex_search *s, const struct regex_span *group,
                                      const char *at)
{
	const char *wanted = group->start, *end = group->end;
	struct likeness alike;

	if (!end ||
	    (ENABLE_FAST_PATHS && !folds_wide_letters(s->re->flags) && end - wanted > s->end - at))
		return NULL;
	alike = compare(s, wanted, end, at);
	return alike.text == end ? alike.copy : NULL;
}

struct place_in_match take_backref(struct regex_search *s, const struct instr *in,
                                   const struct regex_span *groups, const char *at)
{
	const char *end = end_of_copy(s, groups + in->arg - 1, at);

	if (end && end != at)
		return (struct place_in_match){ in + (in->op != OP_BACKREF_STAR), end };
	return (struct place_in_match){ end || in->op != OP_BACKREF ? after_run(in) : NULL, at };
}

/* The bits in which a copy's first byte may differ from a text's. I and S have wide forms too. */
static FOLDED unsigned fold_of_first(unsigned byte, unsigned flags)
{
	unsigned small = byte | CASE_BIT;

	if ((small >= 0x80 || small == 'i' || small == 's') && folds_wide_letters(flags))
		return UCHAR_MAX;
	return CASE_BIT;
}

const char *last_place_for(const struct regex_search *s, const struct instr *in,
                           const struct regex_span *groups, const char *start, const char *end)
{
	unsigned byte = in->byte, fold = UCHAR_MAX;

	if (in->op == OP_BYTE) {
		fold = in->fold;
	} else if (in->op == OP_BACKREF) {
		const struct regex_span *group = groups + in->arg - 1;

		if ((uintptr_t)group->end > (uintptr_t)group->start) {
			byte = (unsigned char)*group->start;
			fold = fold_of_first(byte, s->re->flags);
		}
	}
	return scan_last_byte(start, end, byte, fold);
}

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
 * A wide letter's cases may have no byte in common, so no place can then be skipped, and the limit
 * must lie past all of the letter that was unlike.
 */
const char *echo_limit(struct regex_search *s, const char *start, const char *copy)
{
	const char *end = s->end, *furthest = start;
	size_t comparisons = 0;
	bool is_wide = folds_wide_letters(s->re->flags) && !is_ascii(start, end);

	if (is_wide && is_continuation(*start)) /* a longer text may hold it in another case */
		return end + 1;
	for (;; copy++) {
		const char *reached;

		if (!is_wide)
			copy = skip_unlike(start, (size_t)(furthest - start), copy, end);
		if (copy >= end)
			break;
		reached = compare(s, start, copy, copy).text;
		if (reached > furthest)
			furthest = reached;
		comparisons += (size_t)(reached - start) + 1;
		if (comparisons > ECHO_PATIENCE * (size_t)(end - start)) {
			furthest = end;
			break;
		}
	}
	s->credit_at_look = s->credit - comparisons;
	return furthest + (is_wide ? UTF8_MAX_LEN : 1);
}
