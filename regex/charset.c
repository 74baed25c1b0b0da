#include "regex/charset.h"

#include <string.h>

#include "libbb/memory.h"
#include "libbb/names.h"
#include "libbb/scan.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/alphabet.h"

enum { WIDEST_LISTED = 0x800 }; /* a wider range is dear to mark, and would rule out little */

struct buffer charset_table;

static struct buffer draft; /* a struct charset and its ranges; `bytes` is 1 for each listed */

/* What charset_take_wide() last said for each hash. */
struct answer {
	uintptr_t set; /* its number, as its address may change */
	uint32_t code;
	uint32_t len; /* of the character if it is a member, or else 0 */
};

enum { ANSWERS = ENABLE_FAST_PATHS ? 2048 : 1 };
LARGE_TABLE(struct answer, answers, ANSWERS)

static struct charset *draft_set(void)
{
	return (void *)draft.data;
}

/* Characters below this are single bytes. */
static uint32_t byte_limit(const struct charset *set)
{
	return is_utf8(set->flags) ? 0x80 : 0x100;
}

void charset_begin(unsigned flags)
{
	struct charset *set;

	draft.len = 0;
	set = buffer_add_zeros(&draft, sizeof *set);
	set->flags = flags & (REGEX_UTF8 | REGEX_ICASE);
}

static void add_range(uint32_t first, uint32_t last)
{
	struct charset *set = draft_set();
	struct char_range *range;
	uint32_t limit = byte_limit(set);

	/* Only in UTF-8 can a range reach the limit. */
	for (uint32_t c = first; c <= last && (!ENABLE_UTF8 || c < limit); c++) {
		set->bytes[c] = true;
		if (set->flags & REGEX_ICASE && is_letter(c))
			set->bytes[c ^ 0x20] = true;
	}
	if (ENABLE_UTF8 && last >= limit && last < UTF8_STRAY) { /* no bracket takes a stray */
		if (ENABLE_FAST_PATHS)
			alphabet_note_spelled(first, last);
		set->range_count++;
		range = buffer_extend(&draft, sizeof *range);
		*range = (struct char_range){ first, last };
	}
}

void charset_add_range(uint32_t first, uint32_t last)
{
	add_range(first, last);
	/* Several letters may share one capital, as the two sigmas do. */
	if (first == last && folds_wide_letters(draft_set()->flags)) {
		uint32_t capital = unicode_upper(first);

		add_range(capital, capital);
	}
}

void charset_add_class(unsigned kind)
{
	enum { ONLY_ASCII = 1 << CLASS_DIGIT | 1 << CLASS_XDIGIT };

	for (const char *range = class_ranges(kind); *range; range += 2)
		add_range(range[0] == '\1' ? 0 : (uint32_t)range[0], (uint32_t)range[1]);
	if (is_utf8(draft_set()->flags))
		draft_set()->classes |= (uint16_t)(1U << kind & ~ONLY_ASCII);
}

static bool lists(const struct charset *set, uint32_t c)
{
	for (uint32_t i = 0; i < set->range_count; i++)
		if (c >= set->ranges[i].first && c <= set->ranges[i].last)
			return true;
	for (enum char_class kind = 0; set->classes >> kind; kind++)
		if (set->classes >> kind & 1 && unicode_in_class(c, kind))
			return true;
	return false;
}

/* Ignoring case, letters are alike if they have one capital. */
static bool includes(const struct charset *set, uint32_t c)
{
	uint32_t small;

	if (lists(set, c))
		return true;
	if (!(set->flags & REGEX_ICASE))
		return false;
	if (lists(set, c = unicode_capital(c)))
		return true;
	small = unicode_lower(c);
	return lists(set, small) && unicode_upper(small) == c;
}

static void note_member(struct charset *set, uint32_t c)
{
	unsigned lead = 0xc0;

	if (c >= 0x10000) {
		set->breadth = ANY_CHARACTERS;
	} else if (c >= 0x80) {
		if (c >= 0x800) {
			set->bytes[0xff] = COMES_THIRD;
			lead = 0xe0;
			c /= 64;
		}
		set->bytes[lead + c / 64] = MUST_DECODE;
		set->bytes[0x80 + c % 64] = COMES_SECOND;
	}
}

/* Mark the bytes of a set's members, for the sieves. Four bytes or a wide range stop this. */
static void note_members(struct charset *set)
{
	const struct char_range *r = set->ranges;
	uint32_t c;

	set->breadth = LISTED;
	for (size_t left = set->range_count; left; left--, r++) {
		if (r->last - r->first > WIDEST_LISTED)
			set->breadth = ANY_CHARACTERS;
		for (c = r->first; c <= r->last && set->breadth == LISTED; c++) {
			note_member(set, c);
			if (set->flags & REGEX_ICASE) {
				uint32_t capital = unicode_upper(c);

				note_member(set, capital);
				note_member(set, unicode_lower(capital));
			}
		}
	}
	for (size_t i = 0; set->flags & REGEX_ICASE && (c = unicode_third_form(i)); i++)
		if (includes(set, c))
			note_member(set, c);
}

static void note_wide_members(struct charset *set)
{
	memset(set->bytes + 0x80, NOT_MEMBER, 0x80);
	if (set->negated || set->classes || (!ENABLE_FAST_PATHS && set->range_count))
		set->breadth = ANY_CHARACTERS;
	else if (set->range_count)
		note_members(set);
	if (set->breadth == ANY_CHARACTERS)
		memset(set->bytes + 0xc0, MUST_DECODE, 0x40);
}

/* Turn the one-byte characters that were listed into memberships, and find the set's `stop`. */
static void settle_bytes(struct charset *set, bool negated)
{
	unsigned limit = byte_limit(set), stop = limit;

	for (unsigned c = 0; c < limit; c++) {
		bool is_member = set->bytes[c] != negated;

		set->bytes[c] = is_member ? MEMBER : NOT_MEMBER;
		if (!is_member)
			stop = stop == limit ? c : STOP_VARIES;
	}
	if (ENABLE_FAST_PATHS)
		set->stop = (uint16_t)stop;
}

int32_t charset_end(bool negated)
{
	static struct name *known_sets;
	struct charset *set = draft_set();
	struct name *known;

	settle_bytes(set, negated);
	if (ENABLE_UTF8 || ENABLE_S2P)
		set->negated = negated;
	if (is_utf8(set->flags))
		note_wide_members(set);
	known = name_lookup(&known_sets, set, draft.len);
	if (NUMBER_IS_ADDRESS)
		return (int32_t)(intptr_t)known->text;
	if (!known->number) { /* which is where its copy ends, and so never 0 */
		buffer_add(&charset_table, set, draft.len);
		known->number = charset_table.len;
	}
	return (int32_t)(known->number - known->len);
}

int32_t charset_of(uint32_t c, unsigned flags)
{
	charset_begin(flags);
	charset_add_range(c, c);
	return charset_end(false);
}

/* Classes and cases are dear to look up, and a text has the same characters again and again. */
size_t charset_take_wide(const struct charset *set, const char *at, const char *end)
{
	struct character c = utf8_decode(at, end);
	uintptr_t number = (uintptr_t)set - (NUMBER_IS_ADDRESS ? 0 : (uintptr_t)charset_table.data);
	struct answer *known = answers() + (number + c.code) % ANSWERS;

	if (known->set != number || known->code != c.code) {
		*known = (struct answer){ number, c.code, (uint32_t)c.len };
		if (c.code >= UTF8_STRAY || includes(set, c.code) == set->negated)
			known->len = 0;
	}
	return known->len;
}

/* Where a run of one-byte members ends. */
static HOT const char *take_bytes(const struct charset *set, const char *at, const char *end)
{
	if (!ENABLE_FAST_PATHS || set->stop == STOP_VARIES)
		return scan_table(at, end, set->bytes);
	if (is_utf8(set->flags))
		return scan_byte_or_non_ascii(at, end, set->stop);
	return set->stop == STOP_NEVER ? end : scan_byte(at, end, set->stop);
}

const char *charset_take_run(int32_t number, const char *at, const char *end, size_t most)
{
	const struct charset *set = charset_numbered(number);
	const char *limit = most && most < (size_t)(end - at) ? at + most : end;

	for (;;) {
		at = take_bytes(set, at, limit);
		if (!ENABLE_UTF8 || at == limit)
			return at;
		do { /* take_bytes() has left no one-byte member here */
			size_t size;

			if (set->bytes[(unsigned char)*at] != MUST_DECODE ||
			    !(size = charset_take_wide(set, at, end)))
				return at;
			at += size;
			/* It counts as one. */
			limit = (size_t)(end - limit) < size ? end : limit + size - 1;
		} while (at < limit && *at & 0x80);
	}
}
