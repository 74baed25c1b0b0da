#include "libbb/chars.h"

#include <locale.h>
#include <wctype.h>

#include "libbb/utf8.h"

/* musl's tables hold in any locale, and its setlocale is 4 KB; glibc's follow the locale. */
#ifdef __GLIBC__
enum { TABLES_NEED_LOCALE = true };
#else
enum { TABLES_NEED_LOCALE = false };
#endif

bool ascii_in_class(uint32_t c, enum char_class kind)
{
	/* For each class, pairs of a first and a last character. */
	/* clang-format off */
	static const char ranges[] =
		"09AZaz\0" "AZaz\0" "\t\t  \0"     "\1\37\177\177\0" "09\0" "!~\0"
		"az\0"     " ~\0"   "!/:@[`{~\0" "\t\r  \0"        "AZ\0" "09AFaf\0";
	/* clang-format on */

	c += !c; /* NUL, which cannot stand in that list, is classed as \1 is */
	for (const char *range = nth_string(ranges, kind); *range; range += 2)
		if (c >= (uint32_t)range[0] && c <= (uint32_t)range[1])
			return true;
	return false;
}

void ascii_copy_in_case(char *to, const char *from, size_t len, bool upper)
{
	unsigned first = upper ? 'a' : 'A';

	/* Without a branch, which mixed text would mispredict. */
	for (size_t i = 0; i < len; i++)
		to[i] = (char)(from[i] ^ ((unsigned char)from[i] - first < 26) << 5);
}

void unicode_init(void)
{
	/* Where this fails, characters outside ASCII have no class or case. */
	if (TABLES_NEED_LOCALE)
		(void)setlocale(LC_CTYPE, "C.UTF-8");
}

bool unicode_in_class(uint32_t c, enum char_class kind)
{
	if (c < 0x80)
		return ascii_in_class(c, kind);
	if (c >= UTF8_STRAY)
		return false;
	switch (kind) {
	case CLASS_ALNUM:
	case CLASS_ALPHA:
		return iswalpha(c);
	case CLASS_BLANK:
		return iswspace(c) && !iswcntrl(c);
	case CLASS_CNTRL:
		return iswcntrl(c);
	case CLASS_GRAPH:
		return iswprint(c) && !iswspace(c);
	case CLASS_LOWER:
		return towupper(c) != c;
	case CLASS_PRINT:
		return iswprint(c);
	case CLASS_PUNCT: /* as glibc defines it, which also spares a table of 4 KB */
		return iswprint(c) && !iswspace(c) && !iswalpha(c);
	case CLASS_SPACE:
		return iswspace(c);
	case CLASS_UPPER:
		return towlower(c) != c;
	default:
		return false;
	}
}

uint32_t unicode_upper(uint32_t c)
{
	enum { SHARP_S = 0xdf }; /* Unicode gives it no capital of one letter, but musl does */

	return c < 0x80 || c == SHARP_S ? ascii_upper(c) : towupper(c);
}

uint32_t unicode_lower(uint32_t c)
{
	return c < 0x80 ? ascii_lower(c) : towlower(c);
}

int index_in(const char *list, int c)
{
	for (int i = 0; list[i]; i++)
		if ((unsigned char)list[i] == c)
			return i;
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

const char *in_decimal(uint64_t number)
{
	static char digits[sizeof "18446744073709551615"];
	char *first = digits + sizeof digits - 1;

	do
		*--first = (char)('0' + number % 10);
	while (number /= 10);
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
