#include "libbb/translation.h"

#include "libbb/utf8.h"

/* Backwards, so that the first pair for a character is the one that counts. */
static void map_ascii_pairs(struct translation *t)
{
	for (size_t offset = t->pairs.len; offset;) {
		const struct char_pair *pair = translation_pair(t, offset -= sizeof *pair);

		if ((pair->from | pair->to) >= 0x80)
			t->has_wide = true;
		else
			t->bytes[pair->from] = (unsigned char)pair->to;
	}
}

static bool map_utf8(struct translation *t, struct text from, struct text to)
{
	const char *from_at = from.data, *from_end = from_at + from.len;
	const char *to_at = to.data, *to_end = to_at + to.len;

	while (from_at != from_end) {
		struct char_pair *pair = buffer_extend(&t->pairs, sizeof *pair);

		if (to_at == to_end)
			return false;
		pair->from = utf8_take(&from_at, from_end);
		pair->to = utf8_take(&to_at, to_end);
	}
	map_ascii_pairs(t);
	return to_at == to_end;
}

bool translation_fill(struct translation *t, struct text from, struct text to, bool utf8)
{
	for (size_t c = sizeof t->bytes; c--;)
		t->bytes[c] = (unsigned char)c;
	if (ENABLE_UTF8 && utf8)
		return map_utf8(t, from, to);
	if (from.len != to.len)
		return false;
	for (size_t i = 0; i < from.len; i++)
		t->bytes[(unsigned char)from.data[i]] = (unsigned char)to.data[i];
	return true;
}

bool translation_spares(const struct translation *t, char byte)
{
	return !(ENABLE_UTF8 && t->has_wide) &&
	       t->bytes[(unsigned char)byte] == (unsigned char)byte;
}

TIGHT void translate_bytes(const unsigned char *table, char *text, size_t len)
{
	enum { STRIDE = 4 };
	unsigned char *at = (unsigned char *)text, *end = at + len;

	for (size_t odd = ENABLE_FAST_PATHS ? len % STRIDE : len; odd; odd--, at++)
		*at = table[*at];
	for (; ENABLE_FAST_PATHS && at != end; at += STRIDE) {
		UNROLLED
		for (int i = 0; i < STRIDE; i++)
			at[i] = table[at[i]];
	}
}

static uint32_t translate_char(const struct translation *t, uint32_t c)
{
	for (size_t offset = 0; offset < t->pairs.len; offset += sizeof(struct char_pair))
		if (translation_pair(t, offset)->from == c)
			return translation_pair(t, offset)->to;
	return c;
}

void translate(const struct translation *t, struct space *line)
{
	static struct buffer result;

	if (!ENABLE_UTF8 || !t->has_wide) {
		translate_bytes(t->bytes, line->text, line->len);
		return;
	}
	result.len = 0;
	for (const char *at = line->text, *end = at + line->len; at != end;)
		utf8_add(&result, translate_char(t, utf8_take(&at, end)));
	space_set(line, buffer_string(&result), result.len);
}
