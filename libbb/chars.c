#include "libbb/chars.h"

#include <locale.h>
#include <string.h>
#include <wctype.h>

#include "libbb/utf8.h"

/* musl's tables hold in any locale, and its setlocale is 4 KB; glibc's follow the locale. */
#ifdef __GLIBC__
enum {
	TABLES_NEED_LOCALE = true
};
#else
enum {
	TABLES_NEED_LOCALE = false
};
#endif

static const struct {
	char name[sizeof "xdigit"];
	char ranges[9]; /* pairs of first and last; only the first pair may start with NUL */
} classes[CLASS_COUNT] = {
	[CLASS_ALNUM] = { "alnum", "09AZaz" },   [CLASS_ALPHA] = { "alpha", "AZaz" },
	[CLASS_BLANK] = { "blank", "\t\t  " },   [CLASS_CNTRL] = { "cntrl", "\0\37\177\177" },
	[CLASS_DIGIT] = { "digit", "09" },       [CLASS_GRAPH] = { "graph", "!~" },
	[CLASS_LOWER] = { "lower", "az" },       [CLASS_PRINT] = { "print", " ~" },
	[CLASS_PUNCT] = { "punct", "!/:@[`{~" }, [CLASS_SPACE] = { "space", "\t\r  " },
	[CLASS_UPPER] = { "upper", "AZ" },       [CLASS_XDIGIT] = { "xdigit", "09AFaf" },
};

enum char_class class_named(const char *name, size_t len)
{
	enum char_class kind = 0;

	while (kind < CLASS_COUNT &&
	       (strlen(classes[kind].name) != len || memcmp(classes[kind].name, name, len) != 0))
		kind++;
	return kind;
}

bool ascii_in_class(uint32_t c, enum char_class kind)
{
	const char *range = classes[kind].ranges;

	do
		if (c >= (uint32_t)range[0] && c <= (uint32_t)range[1])
			return true;
	while (*(range += 2));
	return false;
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
	return c < 0x80 ? ascii_upper(c) : towupper(c);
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

const char *nth_string(const char *list, unsigned index)
{
	while (index--)
		list += strlen(list) + 1;
	return list;
}

unsigned find_string(const char *list, const char *string)
{
	unsigned index = 0;

	for (; *list && strcmp(list, string) != 0; list = nth_string(list, 1))
		index++;
	return index;
}
