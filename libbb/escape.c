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
static WARM_ELSE_SHARED int take_code(struct cursor *in, int letter)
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
	if (c == '\\' && (c = cursor_next(in)) != '\\')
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

/* Write a byte's name so that it ends at `end`, and return its start. */
static char *put_name(char *end, unsigned byte)
{
	char *name = end;

	if (byte >= ' ' && byte <= '~') {
		*--name = (char)byte;
		return name;
	}
	if (byte >= '\a' && byte <= '\r')
		*--name = CONTROL_LETTERS[byte - '\a'];
	else
		for (int digits = 3; digits; digits--, byte /= 8)
			*--name = (char)('0' + byte % 8);
	*--name = '\\';
	return name;
}

NOINLINE const char *escape_name(unsigned char byte)
{
	static char name[sizeof "\\377"];

	return put_name(name + sizeof name - 1, byte);
}

NOINLINE const char *quoted_byte(char before, int byte)
{
	static char text[sizeof "'\\377'"];
	char *after = text + sizeof text - 2, *start = put_name(after, (unsigned char)byte);

	*--start = before;
	*after = before == '\'' ? before : '\0';
	return start;
}
