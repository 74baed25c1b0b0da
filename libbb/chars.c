#include "libbb/chars.h"

const char *class_ranges(unsigned kind)
{
	/* clang-format off */
	const char *ranges =
		"09AZaz\0" "AZaz\0" "\t\t  \0"     "\1\37\177\177\0" "09\0" "!~\0"
		"az\0"     " ~\0"   "!/:@[`{~\0" "\t\r  \0"        "AZ\0" "09AFaf";
	/* clang-format on */

	return nth_string(ranges, kind);
}

bool ascii_in_class(uint32_t c, enum char_class kind)
{
	c += !c;
	for (const char *range = class_ranges(kind); *range; range += 2)
		if (c >= (uint32_t)range[0] && c <= (uint32_t)range[1])
			return true;
	return false;
}

int index_in(const char *list, int c)
{
	for (size_t i = 0; list[i]; i++)
		if ((unsigned char)list[i] == c)
			return (int)i;
	return -1;
}

bool is_one_of(const char *list, int c)
{
	return index_in(list, c) >= 0;
}

size_t common_prefix(const char *a, const char *b)
{
	size_t len = 0;

	while (a[len] && a[len] == b[len])
		len++;
	return len;
}

size_t string_len(const char *string)
{
	return common_prefix(string, string);
}

bool same_string(const char *a, const char *b)
{
	size_t len = common_prefix(a, b);

	return a[len] == b[len];
}

bool same_bytes(const char *a, const char *b, size_t len)
{
	for (; len; len--)
		if (a[len - 1] != b[len - 1])
			return false;
	return true;
}

/* These two divide by ten and return the rest. */
static unsigned divide_bit_by_bit(uint64_t *number)
{
	unsigned rest = 0;

	for (int bits = 64; bits; bits--) {
		rest = rest * 2 + (unsigned)(*number >> 63);
		*number *= 2;
		if (rest >= 10) {
			rest -= 10;
			*number |= 1;
		}
	}
	return rest;
}

static unsigned divide_narrow(uint64_t *number)
{
	const uint64_t inverse = 0xcccccccd; /* 2^35 / 10, rounded up: exact for 32 bits */
	uint32_t whole = (uint32_t)*number, tenth = (uint32_t)(whole * inverse >> 35);

	*number = tenth;
	return whole - tenth * 10;
}

static unsigned take_last_digit(uint64_t *number)
{
	enum { CAN_DIVIDE = SIZE_MAX > UINT32_MAX }; /* others would link up to 2 KB from libgcc */
	unsigned digit;

	if (!CAN_DIVIDE)
		return *number > UINT32_MAX ? divide_bit_by_bit(number) : divide_narrow(number);
	digit = (unsigned)(*number % 10);
	*number /= 10;
	return digit;
}

const char *in_decimal(uint64_t number)
{
	static char digits[sizeof "18446744073709551615"];
	char *first = digits + sizeof digits - 1;

	do
		*--first = (char)('0' + take_last_digit(&number));
	while (number);
	return first;
}

const char *nth_string(const char *list, unsigned index)
{
	while (index)
		index -= !*list++;
	return list;
}

unsigned find_string(const char *list, const char *string)
{
	unsigned index = 0;

	for (; *list && !same_string(list, string); list = nth_string(list, 1))
		index++;
	return index;
}

bool is_listed(const char *list, const char *string)
{
	return *nth_string(list, find_string(list, string));
}
