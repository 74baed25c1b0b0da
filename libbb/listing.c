#include "libbb/listing.h"

#include "libbb/chars.h"
#include "libbb/escape.h"
#include "libbb/utf8.h"

static FOLDED bool is_plan9(enum listing_style style)
{
	return ENABLE_PLAN9_SED && style == LISTING_PLAN9;
}

static const char *perl_name(unsigned char c)
{
	return c == '\033' ? "\\e" : c == '\b' ? "\\010" : c == '\v' ? "\\013" : escape_name(c);
}

static void add_hexadecimal(struct buffer *row, uint32_t c)
{
	c = c < UTF8_STRAY ? c : c - UTF8_STRAY;
	buffer_add_string(row, "\\x");
	for (int shift = c > 0xffff ? 20 : 12; shift >= 0; shift -= 4)
		buffer_add_byte(row, "0123456789abcdef"[c >> shift & 0xf]);
}

static void add_listed(struct buffer *row, uint32_t c, enum listing_style style)
{
	if (c == '\\')
		buffer_add_byte(row, '\\');
	if (is_plan9(style) && !ascii_in_class(c, CLASS_PRINT) && !is_one_of("\b\n\r\t", (int)c))
		add_hexadecimal(row, c);
	else if (ENABLE_PSED && style == LISTING_PERL)
		buffer_add_string(row, perl_name((unsigned char)c));
	else
		buffer_add_string(row, escape_name((unsigned char)c));
}

void list_text(struct output *out, const char *text, size_t len, size_t width,
               enum listing_style style)
{
	static struct buffer row;
	uint32_t c = 0;

	for (size_t at = 0; at < len;) {
		size_t fitted = row.len;

		at += char_decode(text + at, len - at, &c, is_plan9(style));
		add_listed(&row, c, style);
		if (ENABLE_LIST_WRAP && width && row.len >= width) {
			row.data[fitted] = '\\';
			row.len = fitted + 1;
			output_buffer(out, &row);
			add_listed(&row, c, style);
		}
	}
	/* Plan 9 marks the end only where a blank would hide it. */
	buffer_add_string(&row, !is_plan9(style) ? "$" : c == ' ' ? "\\n" : "");
	output_buffer(out, &row);
}
