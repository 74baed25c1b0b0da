#include "libbb/casing.h"

#include "libbb/chars.h"
#include "libbb/scan.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"

void casing_change(struct casing *casing, char letter)
{
	if (letter == 'l' || letter == 'u') {
		casing->once = letter;
	} else {
		casing->lasting = letter == 'E' ? '\0' : letter;
		casing->once = '\0';
	}
}

static void add_in_case(struct buffer *out, const char *at, const char *end, bool upper, bool utf8)
{
	while (at < end) {
		const char *wide =
			ENABLE_UTF8 && utf8 ? scan_byte_or_non_ascii(at, end, 0x80) : end;
		size_t len = (size_t)(wide - at);
		uint32_t c;

		ascii_copy_in_case(buffer_extend(out, len), at, len, upper);
		for (at = wide; ENABLE_UTF8 && at < end && *at & 0x80;) {
			at += utf8_decode(at, (size_t)(end - at), &c);
			utf8_add(out, upper ? unicode_upper(c) : unicode_lower(c));
		}
	}
}

void casing_add(struct casing *casing, struct buffer *out, const char *text, size_t len)
{
	size_t first = 0;
	uint32_t c;

	if (casing->once && len) {
		first = char_decode(text, len, &c, casing->utf8);
		add_in_case(out, text, text + first, casing->once == 'u', casing->utf8);
		casing->once = '\0';
	}
	if (casing->lasting)
		add_in_case(out, text + first, text + len, casing->lasting == 'U', casing->utf8);
	else
		buffer_add_padded(out, text + first, len - first);
}
