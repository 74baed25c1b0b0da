#include "libbb/translation.h"

#include "libbb/memory.h"
#include "libbb/utf8.h"

static const uint32_t *decode_all(struct text list, size_t *count)
{
	uint32_t *chars = xzalloc((list.len + 1) * sizeof *chars), *next = chars;
	const char *end = list.data + list.len;

	for (const char *at = list.data; at != end;)
		*next++ = utf8_take(&at, end);
	*count = (size_t)(next - chars);
	return chars;
}

static bool map_utf8(struct translation *t, struct text from, struct text to)
{
	size_t count;

	t->from = decode_all(from, &t->count);
	t->to = decode_all(to, &count);
	if (count != t->count)
		return false;
	while (count--)
		if ((t->from[count] | t->to[count]) >= 0x80)
			t->has_wide = true;
		else
			t->bytes[t->from[count]] = (unsigned char)t->to[count];
	return true;
}

struct translation *translation_new(struct text from, struct text to, bool utf8)
{
	struct translation *t = xzalloc(sizeof *t);

	for (size_t c = sizeof t->bytes; c--;)
		t->bytes[c] = (unsigned char)c;
	if (ENABLE_UTF8 && utf8)
		return map_utf8(t, from, to) ? t : NULL;
	if (from.len != to.len)
		return NULL;
	for (size_t i = 0; i < from.len; i++)
		t->bytes[(unsigned char)from.data[i]] = (unsigned char)to.data[i];
	return t;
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

	for (; ENABLE_FAST_PATHS && end - at >= STRIDE; at += STRIDE) {
		UNROLLED
		for (int i = 0; i < STRIDE; i++)
			at[i] = table[at[i]];
	}
	for (; at != end; at++)
		*at = table[*at];
}

static uint32_t translate_char(const struct translation *t, uint32_t c)
{
	for (size_t i = 0; i < t->count; i++)
		if (t->from[i] == c)
			return t->to[i];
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
