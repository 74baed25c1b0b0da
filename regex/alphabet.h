/* The columns of a DFA's table. Characters that a pattern treats alike share one. */
#ifndef REGEX_ALPHABET_H
#define REGEX_ALPHABET_H

#include "libbb/utf8.h"
#include "regex/program.h"

/* A byte or, where the pattern needs it whole, a UTF-8 character. The text's end has no size. */
struct character {
	char bytes[UTF8_MAX_LEN];
	uint8_t size, side;
};

enum {
	WIDE_COLUMN, /* for any wide character that has not been looked up; it leads nowhere */
	END_COLUMN,
	PAGE_SIZE_BITS = 8,
	PAGES = 0x20000 >> PAGE_SIZE_BITS, /* the rare characters beyond are looked up each time */
};

struct alphabet {
	unsigned columns;
	/* Where wide characters are taken whole: */
	uint16_t **pages;       /* their columns by code point, as they are met */
	struct buffer examples; /* a struct example for each of those columns */

	uint16_t column_of[256]; /* each byte's */
};

/* False if the pattern needs both whole characters and bytes within them. */
bool alphabet_suits(const struct regex *re);

void alphabet_start(struct alphabet *a, const struct regex *re);

void read_character(struct character *c, const struct regex *re, const char *at, size_t len);

/* The column for what comes next in some text, which may be a new one, and its size. */
unsigned column_at(struct alphabet *a, const struct regex *re, const char *at, const char *end,
                   size_t *size);

/* The quick way, for a byte in WIDE_COLUMN. It gives that again for a character not yet met. */
static HOT TIGHT unsigned known_wide_column(const struct alphabet *a, const char *at,
                                            const char *end, const char **after)
{
	uint32_t c = (at[0] & 0x1fU) << 6 | (at[1] & 0x3fU);
	const uint16_t *page;

	if (!(at[0] & 0x20) && end - at >= 2 && (at[1] & 0xc0) == 0x80)
		*after = at + 2;
	else
		*after = at + utf8_decode(at, (size_t)(end - at), &c);
	page = c >> PAGE_SIZE_BITS < PAGES ? a->pages[c >> PAGE_SIZE_BITS] : NULL;
	return page ? page[c % (1 << PAGE_SIZE_BITS)] : WIDE_COLUMN;
}

/* Where a path goes from an instruction that takes text, or NULL if it fails on the character. */
const struct instr *step_over(const struct instr *in, const struct character *c);

#endif
