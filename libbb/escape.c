#include "libbb/escape.h"

#include "config.h"
#include "libbb/chars.h"
#include "libbb/compiler.h"

/* In any base up to 16. What is no digit gets a value too large for them all. */
static int digit_value(int c)
{
	return is_digit(c) ? c - '0' : (c | 0x20) >= 'a' ? (c | 0x20) - 'a' + 10 : 16;
}

/* The byte for \dNNN, \oNNN or \xHH, or the letter itself if no digit follows. */
static int take_code(struct cursor *in, int letter)
{
	int base = letter == 'd' ? 10 : letter == 'o' ? 8 : 16, code = 0, byte = letter, digit;

	/* There are as many digits as a byte can need. */
	for (int unit = 1; unit <= 0xff && (digit = digit_value((unsigned char)*in->at)) < base;
	     unit *= base) {
		code = code * base + digit;
		byte = code & 0xff;
		in->at++;
	}
	return byte;
}

static int take_control(struct cursor *in)
{
	int c = cursor_next(in);

	if (c == END)
		return ESCAPE_CUT_SHORT;
	if (c == '\\' && cursor_next(in) != '\\')
		return ESCAPE_NESTED;
	return (int)ascii_upper((uint32_t)c) ^ 0x40;
}

int escape_take(struct cursor *in)
{
	int letter = cursor_next(in), named = index_in(CONTROL_LETTERS, letter);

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
