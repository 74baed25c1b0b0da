#include "libbb/escape.h"

#include "config.h"
#include "libbb/chars.h"
#include "libbb/compiler.h"

/* In any base up to 16. What is no digit gets a value too large for them all. */
static int digit_value(int c)
{
	return is_digit(c) ? c - '0' : is_letter((uint32_t)c) ? (c | 0x20) - 'a' + 10 : 16;
}

/* The byte for \dNNN, \oNNN or \xHH, or the letter itself if no digit follows. */
static int take_code(struct cursor *in, int letter)
{
	int base = letter == 'd' ? 10 : letter == 'o' ? 8 : 16, code = 0, digits = 0;

	for (; digits < (base == 16 ? 2 : 3) && in->at < in->end; digits++, in->at++) {
		int digit = digit_value((unsigned char)*in->at);

		if (digit >= base)
			break;
		code = code * base + digit;
	}
	return digits ? code & 0xff : letter;
}

static int take_control(struct cursor *in)
{
	unsigned char c;

	if (in->at == in->end)
		return ESCAPE_CUT_SHORT;
	c = (unsigned char)*in->at++;
	if (c == '\\' && (in->at == in->end || *in->at++ != '\\'))
		return ESCAPE_NESTED;
	return (int)ascii_upper(c) ^ 0x40;
}

int escape_take(struct cursor *in)
{
	int letter = (unsigned char)*in->at++, named = index_in(CONTROL_LETTERS, letter);

	if (!ENABLE_GNU_EXTENSIONS)
		return '\n';
	if (named >= 0)
		return '\a' + named;
	return letter == 'c' ? take_control(in) : take_code(in, letter);
}

static char *put_name(char *to, unsigned byte)
{
	bool is_named = byte >= '\a' && byte <= '\r';

	if (byte < ' ' || byte > '~') {
		*to++ = '\\';
		if (!is_named) {
			*to++ = (char)('0' + (byte >> 6));
			*to++ = (char)('0' + (byte >> 3 & 7));
		}
		byte = is_named ? (unsigned)CONTROL_LETTERS[byte - '\a'] : '0' + (byte & 7);
	}
	*to++ = (char)byte;
	return to;
}

const char *escape_name(unsigned char byte)
{
	static char name[sizeof "\\377"];

	*put_name(name, byte) = '\0';
	return name;
}

NOINLINE const char *quoted_byte(char before, int byte)
{
	static char text[sizeof "'\\377'"];
	char *end = put_name(text + 1, (unsigned char)byte);

	text[0] = before;
	end[0] = before == '\'' ? before : '\0';
	end[1] = '\0';
	return text;
}
