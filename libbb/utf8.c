#include "libbb/utf8.h"

static size_t encoded_len(uint32_t c)
{
	return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
}

/* Of three or four bytes. Two hold 11 bits, and three 16. */
static bool is_valid(uint32_t code, size_t len)
{
	return code >> (5 * len - 4) && code < UTF8_STRAY && (code < 0xd800 || code >= 0xe000);
}

struct character utf8_decode(const char *text, const char *end)
{
	size_t lead = (unsigned char)text[0];
	size_t len = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
	uint32_t code = lead & 0xffU >> len;
	struct character alone = { 1, lead < 0x80 ? lead : UTF8_STRAY + lead };

	if (lead < 0xc2 || len > (size_t)(end - text)) /* 0xc0 and 0xc1 would spell ASCII */
		return alone;
	for (size_t i = 1; i < len; i++) {
		unsigned bits = (unsigned char)text[i] - 0x80U;

		if (bits >= 1 << 6) /* not a continuation */
			return alone;
		code = code << 6 | bits;
	}
	if (len > 2 && !is_valid(code, len))
		return alone;
	return (struct character){ len, code };
}

size_t utf8_len(const char *text, const char *end)
{
	return *text & 0x80 ? utf8_decode(text, end).len : 1;
}

uint32_t utf8_take(const char **at, const char *end)
{
	struct character c = utf8_decode(*at, end);

	*at += c.len;
	return c.code;
}

void utf8_add(struct buffer *out, uint32_t c)
{
	size_t size = c >= UTF8_STRAY ? 1 : encoded_len(c);
	char *bytes = buffer_extend(out, size);

	for (size_t i = size; --i; c >>= 6)
		bytes[i] = (char)(0x80 | (c & 0x3f));
	bytes[0] = (char)(size == 1 ? c : c | 0xf00U >> size);
}

const char *utf8_start(const char *text, const char *end, const char *at)
{
	const char *start = at;

	while (start > text && at - start < UTF8_MAX_LEN - 1 && is_continuation(*start))
		start--;
	return start != at && start + utf8_len(start, end) > at ? start : at;
}
