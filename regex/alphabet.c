#include "regex/alphabet.h"

#include <string.h>

#include "libbb/memory.h"
#include "regex/context.h"

enum { SURROGATES = 0xd800 }; /* no character has their places in the pages, so strays do */

struct character {
	char bytes[UTF8_MAX_LEN];
	uint8_t size, side;
};

/* 0 if not. Literals of different lengths give different answers. */
static size_t takes(const struct instr *in, const struct character *c)
{
	if (!ENABLE_UTF8)
		return may_take(in, *c->bytes);
	if (in->op != OP_BYTE)
		return take_character(in, c->bytes, c->bytes + c->size) != 0;
	for (size_t i = 0; i < c->size; i++, in++)
		if (in->op != OP_BYTE || !takes_byte(in, c->bytes[i]))
			return 0;
	return c->size;
}

static bool treats_alike(const struct regex *re, const struct character *a,
                         const struct character *b)
{
	for (const struct instr *in = re->code; in->op != OP_MATCH; in++)
		if (in->op <= OP_STAR && takes(in, a) != takes(in, b))
			return false;
	return a->side == b->side;
}

static uint16_t find_column(struct alphabet *a, const struct regex *re, const char *at, size_t size,
                            uint32_t code)
{
	struct character *c = (void *)buffer_reserve(&a->examples, sizeof *c);
	const struct character *example = (void *)a->examples.data;
	uint16_t column = FIRST_COLUMN;

	memcpy(c->bytes, at, UTF8_MAX_LEN);
	c->size = (uint8_t)size;
	c->side = side_of(re, code);
	for (; !treats_alike(re, c, example); example++)
		column++;
	if (example == c) {
		a->examples.len += sizeof *c;
		a->last_column = column;
	}
	return column;
}

/* Where a wide character's column is kept. */
static uint16_t *place_in_pages(struct alphabet *a, uint32_t code)
{
	uint16_t **page;

	if (!a->pages)
		a->pages = xzalloc(PAGES * sizeof *a->pages);
	page = a->pages + (code >> PAGE_SIZE_BITS);
	if (!*page)
		*page = xzalloc(sizeof **page << PAGE_SIZE_BITS);
	return *page + code % (1 << PAGE_SIZE_BITS);
}

unsigned column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size)
{
	uint16_t not_kept = NO_COLUMN, *column = &not_kept;
	uint32_t code, place;

	*size = char_decode(at, (size_t)(s->end - at), &code, takes_wide_characters(s->re));
	place = code < UTF8_STRAY ? code : code - UTF8_STRAY + SURROGATES;
	if (!ENABLE_UTF8 || (*size == 1 && code == place))
		column = a->column_of + code;
	else if (place >> PAGE_SIZE_BITS < PAGES)
		column = place_in_pages(a, place);
	if (*column == NO_COLUMN)
		*column = find_column(a, s->re, at, *size, code);
	return *column;
}
