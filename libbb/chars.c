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

/* Without dividing, which on a 32-bit machine would link up to 2 KB from libgcc. */
static uint64_t tenth_by_halves(uint64_t number)
{
	const uint32_t inverse = 0xcccccccd; /* 2^35 / 10, rounded up: exact for 32 bits */
	uint64_t quotient = 0;

	/* 2^32 is 429496729 tens, and 6 over. */
	for (uint64_t high; (high = number >> 32); number = high * 6 + (uint32_t)number)
		quotient += high * 429496729;
	return quotient + ((uint64_t)(uint32_t)number * inverse >> 35);
}

static unsigned take_last_digit(uint64_t *number)
{
	enum { CAN_DIVIDE = SIZE_MAX > UINT32_MAX };
	uint64_t whole = *number, digit;

	if (CAN_DIVIDE) {
		digit = whole % 10;
		*number = whole / 10;
	} else {
		*number = tenth_by_halves(whole);
		digit = whole - *number * 10;
	}
	return (unsigned)digit;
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
