/* Taking a run of characters from one set. */
#include "regex/program.h"

/* Where a run of one-byte members ends. */
static HOT size_t byte_run(const struct charset *set, const char *text, size_t at, size_t end)
{
	if (!ENABLE_FAST_PATHS || set->stop == STOP_VARIES) {
		while (at < end && set->bytes[(unsigned char)text[at]] == MEMBER)
			at++;
		return at;
	}
	if (is_utf8(set->flags))
		return scan_byte_or_non_ascii(text, at, end,
		                              set->stop == STOP_NEVER ? 0x80 : (uint8_t)set->stop);
	return set->stop == STOP_NEVER ? end : scan_byte(text, at, end, (uint8_t)set->stop);
}

size_t regex_take_run(const struct search *s, const struct instr *run, size_t at)
{
	const struct charset *set = charset_numbered(run->arg);
	size_t end = run->most && run->most < s->len - at ? at + run->most : s->len;

	for (;;) {
		size_t size;

		at = byte_run(set, s->text, at, end);
		if (!ENABLE_UTF8 || at == end || !(s->text[at] & 0x80) ||
		    !(size = regex_take(s, run, at)))
			return at;
		at += size;
		end = s->len - end < size ? s->len : end + size - 1; /* it counts as one */
	}
}
