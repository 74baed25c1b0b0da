#include "libbb/casing.h"

#include "libbb/chars.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"

void casing_change(struct casing *casing, char letter)
{
	if (letter >= 'a') { /* l or u */
		casing->once = letter;
	} else {
		casing->lasting = letter == 'E' ? '\0' : letter;
		casing->once = '\0';
	}
}

static uint32_t in_case(uint32_t c, char change, bool utf8)
{
	bool upper = (change | 0x20) == 'u'; /* or 'U' */

	if (!ENABLE_UTF8)
		return upper ? ascii_upper(c) : ascii_lower(c);
	if (!utf8 && c >= 0x80)
		return c;
	return upper ? unicode_upper(c) : unicode_lower(c);
}

SLOW_PATH void casing_add(struct casing *casing, struct buffer *out, const char *text, size_t len,
                          bool utf8)
{
	for (const char *end = text + len; text < end; casing->once = '\0') {
		char change = casing->once ? casing->once : casing->lasting;
		struct character c = char_decode(text, end, utf8);

		text += c.len;
		char_add(out, change ? in_case(c.code, change, utf8) : c.code, utf8);
	}
}
