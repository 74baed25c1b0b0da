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

/* Good until the next call. */
static const char *hexadecimal_name(uint32_t c)
{
	static char name[sizeof "\\x10ffff"] = "\\x";
	char *to = name + 2;

	c = c < UTF8_STRAY ? c : c - UTF8_STRAY;
	for (int shift = c > 0xffff ? 20 : 12; shift >= 0; shift -= 4)
		*to++ = "0123456789abcdef"[c >> shift & 0xf];
	*to = '\0';
	return name;
}

static const char *name_of(uint32_t c, enum listing_style style)
{
	if (c == '\\')
		return "\\\\";
	if (is_plan9(style) && !ascii_in_class(c, CLASS_PRINT) && !is_one_of("\b\n\r\t", (int)c))
		return hexadecimal_name(c);
	if (ENABLE_PSED && style == LISTING_PERL)
		return perl_name((unsigned char)c);
	return escape_name((unsigned char)c);
}

void list_text(struct output *out, const char *text, size_t len, size_t width,
               enum listing_style style)
{
	struct character c = { 0 };

	for (const char *end = text + len; text != end; text += c.len) {
		const char *name;

		c = char_decode(text, end, is_plan9(style));
		name = name_of(c.code, style);
		if (ENABLE_LIST_WRAP && width && out->row.len + string_len(name) >= width)
			output_string(out, "\\");
		buffer_add_string(&out->row, name);
	}
	/* Plan 9 marks the end only where a blank would hide it. */
	output_string(out, !is_plan9(style) ? "$" : c.code == ' ' ? "\\n" : "");
}
