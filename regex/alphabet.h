/*
 * The columns of a DFA's table. Characters that a pattern treats alike share one, and each is
 * given its column when the text first has it.
 */
#ifndef REGEX_ALPHABET_H
#define REGEX_ALPHABET_H

#include "libbb/utf8.h"
#include "regex/program.h"

enum {
	NO_COLUMN, /* as yet; it leads nowhere */
	END_COLUMN,
	FIRST_COLUMN,
	PAGE_SIZE_BITS = 8,
	PAGES = 0x20000 >> PAGE_SIZE_BITS, /* the rare characters beyond are looked up each time */
};

/* It starts as all zero. */
struct alphabet {
	size_t last_column;
	struct buffer examples;  /* a character of each column */
	uint16_t **pages;        /* the columns of wide characters by code point, or NULL */
	uint16_t column_of[256]; /* the bytes that stand alone */
};

/* Whether the pattern needs UTF-8 characters whole. Otherwise each byte counts as one. */
static FOLDED bool takes_wide_characters(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & DECODES;
}

/* The column for what comes next in some text, which may be a new one, and its size. */
unsigned column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size);

/* The quick way, for a byte that has no column. NO_COLUMN if its character has none either. */
static HOT TIGHT unsigned known_wide_column(const struct alphabet *a, const char *at,
                                            const char *end, const char **last)
{
	uint32_t c = (at[0] & 0x1fU) << 6 | (at[1] & 0x3fU);
	const uint16_t *page;

	if (!a->pages)
		return NO_COLUMN;
	if ((unsigned char)at[0] >> 5 == 6 && end - at >= 2 && (at[1] & 0xc0) == 0x80)
		*last = at + 1;
	else
		*last = at + utf8_decode(at, (size_t)(end - at), &c) - 1;
	page = c >> PAGE_SIZE_BITS < PAGES ? a->pages[c >> PAGE_SIZE_BITS] : NULL;
	return page ? page[c % (1 << PAGE_SIZE_BITS)] : NO_COLUMN;
}

#endif
