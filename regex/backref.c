#include "regex/backref.h"

#include <limits.h>

#include "libbb/scan.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/effort.h"
#include "regex/program.h"

static bool is_same_byte(unsigned char a, unsigned char b, unsigned flags)
{
	return a == b || (flags & REGEX_ICASE && (a ^ b) == CASE_BIT && is_letter(a));
}

static bool is_same_letter(struct character a, struct character b)
{
	return a.code == b.code || unicode_upper(a.code) == unicode_upper(b.code);
}

struct likeness compare_with_copy(struct regex_search *s, const char *text, const char *end,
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
	alike = compare_with_copy(s, wanted, end, at);
	return alike.text == end ? alike.copy : NULL;
}

struct place_in_match take_backref(struct regex_search *s, const struct instr *in,
                                   const struct regex_span *groups, const char *at)
{
	const char *end = end_of_copy(s, groups + ((unsigned)in->arg - 1), at);

	if (end && end != at)
		return (struct place_in_match){ in + (in->op != OP_BACKREF_STAR), end };
	return (struct place_in_match){ end || in->op != OP_BACKREF ? after_run(in) : NULL, at };
}

/* I and S have wide forms. From U+3000 to U+9FFF, where Chinese lies, nothing has case. */
bool cases_start_alike(char byte)
{
	unsigned small = (unsigned char)byte | CASE_BIT;

	if ((unsigned char)byte >= 0xe3 && (unsigned char)byte <= 0xe9)
		return true;
	return small < 0x80 && small != 'i' && small != 's';
}

const char *last_place_for(const struct regex_search *s, const struct instr *in,
                           const struct regex_span *groups, const char *start, const char *end)
{
	unsigned byte, fold = UCHAR_MAX;

	if (in->op == OP_ASSERT)
		in++;
	byte = in->byte;
	if (in->op == OP_BYTE) {
		fold = in->fold;
	} else if (in->op == OP_BACKREF) {
		const struct regex_span *group = groups + in->arg - 1;

		if ((uintptr_t)group->end > (uintptr_t)group->start) {
			byte = (unsigned char)*group->start;
			if (!folds_wide_letters(s->re->flags) || cases_start_alike(*group->start))
				fold = CASE_BIT;
		}
	}
	return scan_last_byte(start, end, byte, fold);
}
