#include "regex/charset.h"

#include <string.h>

#include "libbb/names.h"
#include "libbb/scan.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"

struct buffer charset_table;

static struct buffer draft; /* a struct charset and its ranges; `bytes` is 1 for each listed */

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
	draft.len = 0;
	memset(buffer_extend(&draft, sizeof(struct charset)), 0, sizeof(struct charset));
	draft_set()->flags = flags & (REGEX_UTF8 | REGEX_ICASE);
}

static void add_range(uint32_t first, uint32_t last)
{
	struct charset *set = draft_set();
	struct char_range range = { first, last };
	uint32_t limit = byte_limit(set);

	for (uint32_t c = first; c <= last && c < limit; c++) {
		set->bytes[c] = true;
		if (set->flags & REGEX_ICASE && is_letter(c))
			set->bytes[c ^ 0x20] = true;
	}
	if (ENABLE_UTF8 && last >= limit) {
		set->range_count++;
		buffer_add(&draft, &range, sizeof range);
	}
}

void charset_add_range(uint32_t first, uint32_t last)
{
	unsigned flags = draft_set()->flags;

	add_range(first, last);
	/* Several letters may share one capital, as the two sigmas do. */
	if (is_utf8(flags) && flags & REGEX_ICASE && first == last)
		add_range(unicode_upper(first), unicode_upper(first));
}

void charset_add_class(enum char_class kind)
{
	for (uint32_t c = 0; c < 0x80; c++)
		if (ascii_in_class(c, kind))
			charset_add_range(c, c);
	if (is_utf8(draft_set()->flags) && kind != CLASS_DIGIT && kind != CLASS_XDIGIT)
		draft_set()->classes |= (uint16_t)(1U << kind);
}

static uint16_t find_stop(const struct charset *set)
{
	uint16_t stop = STOP_NEVER;

	for (uint32_t c = 0; c < byte_limit(set); c++)
		if (set->bytes[c] == NOT_MEMBER)
			stop = stop == STOP_NEVER ? (uint16_t)c : STOP_VARIES;
	return stop;
}

int32_t charset_end(bool negated)
{
	static struct name *known_sets;
	struct charset *set = draft_set();
	struct name *known;

	for (uint32_t c = 0; c < sizeof set->bytes; c++)
		set->bytes[c] =
			c < byte_limit(set) && set->bytes[c] != negated ? MEMBER : NOT_MEMBER;
	if (is_utf8(set->flags) && (negated || set->classes || set->range_count))
		memset(set->bytes + 0xc0, MUST_DECODE, 0x40);
	if (ENABLE_UTF8 || ENABLE_S2P)
		set->negated = negated;
	if (ENABLE_FAST_PATHS)
		set->stop = find_stop(set);
	known = name_lookup(&known_sets, set, draft.len);
	if (!known->pointer) {
		known->pointer = known->text;
		known->number = charset_table.len / sizeof known->pointer;
		buffer_add(&charset_table, &known->pointer, sizeof known->pointer);
	}
	return (int32_t)known->number;
}

int32_t charset_of(uint32_t c, unsigned flags)
{
	charset_begin(flags);
	charset_add_range(c, c);
	return charset_end(false);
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

size_t charset_take_wide(const struct charset *set, const char *at, const char *end)
{
	uint32_t c;
	size_t size = utf8_decode(at, (size_t)(end - at), &c);
	bool listed;

	if (c >= UTF8_STRAY)
		return 0;
	listed = lists(set, c) || (set->flags & REGEX_ICASE &&
	                           (lists(set, unicode_upper(c)) || lists(set, unicode_lower(c))));
	return listed != set->negated ? size : 0;
}

/* Where a run of one-byte members ends. */
static HOT const char *take_bytes(const struct charset *set, const char *at, const char *end)
{
	if (!ENABLE_FAST_PATHS || set->stop == STOP_VARIES)
		return scan_table(at, end, set->bytes);
	if (is_utf8(set->flags))
		return scan_byte_or_non_ascii(at, end, set->stop == STOP_NEVER ? 0x80 : set->stop);
	return set->stop == STOP_NEVER ? end : scan_byte(at, end, set->stop);
}

const char *charset_take_run(const struct charset *set, const char *at, const char *end,
                             size_t most)
{
	const char *limit = most && most < (size_t)(end - at) ? at + most : end;

	for (;;) {
		at = take_bytes(set, at, limit);
		if (!ENABLE_UTF8 || at == limit || !(*at & 0x80))
			return at;
		do {
			size_t size = charset_take(set, at, end);

			if (!size)
				return at;
			at += size;
			/* It counts as one. */
			limit = (size_t)(end - limit) < size ? end : limit + size - 1;
		} while (at < limit && *at & 0x80);
	}
}
