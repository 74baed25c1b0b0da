/*
 * The columns of a DFA's table. Characters that a pattern treats alike share one, and each is
 * given its column when the text first has it.
 */
#ifndef REGEX_ALPHABET_H
#define REGEX_ALPHABET_H

#include "libbb/utf8.h"
#include "regex/program.h"

enum {
	NO_COLUMN,                 /* as yet; it leads nowhere */
	LEAD_COLUMN = ENABLE_UTF8, /* for the first byte of a pair; it changes nothing */
	END_COLUMN,
	FIRST_COLUMN,
	BYTES = 256,
	LEADS = 32,
	PAGE_SIZE_BITS = 8,
	PAGES = 0x20000 >> PAGE_SIZE_BITS, /* the rare characters beyond are looked up each time */
};

/*
 * `column_of` has a table for the bytes that stand alone, and one for what follows each lead of a
 * pair, which is a UTF-8 character of two bytes. So Greek or Cyrillic text goes by bytes as ASCII
 * does. Longer characters and strays are in `pages`, by code point.
 */
struct alphabet {
	size_t count;         /* of columns, from FIRST_COLUMN on */
	struct name *columns; /* by the instructions that take their characters */
	uint16_t **pages;
	uint16_t *column_of;
	uint16_t table_after[ENABLE_UTF8 ? BYTES : 1];
};

/* Whether the pattern needs UTF-8 characters whole. Otherwise each byte counts as one. */
static FOLDED bool takes_wide_characters(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & DECODES;
}

/* It must be all zero. */
void alphabet_prepare(struct alphabet *a, const struct regex *re);

/* The column for what comes next in some text, which may be a new one, and its size. */
unsigned column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size);

/* Where the table for the next byte starts in `column_of`. */
static HOT TIGHT size_t table_after(const struct alphabet *a, char byte)
{
	return ENABLE_UTF8 ? a->table_after[(unsigned char)byte] : 0;
}

/* The quick way, for a byte that has no column. NO_COLUMN if its character has none either. */
static HOT TIGHT unsigned known_long_column(const struct alphabet *a, const char *at,
                                            const char *end, const char **last)
{
	const uint16_t *page;
	uint32_t c;

	if (!a->pages)
		return NO_COLUMN;
	*last = at + utf8_decode(at, (size_t)(end - at), &c) - 1;
	page = c >> PAGE_SIZE_BITS < PAGES ? a->pages[c >> PAGE_SIZE_BITS] : NULL;
	return page ? page[c % (1 << PAGE_SIZE_BITS)] : NO_COLUMN;
}

#endif
