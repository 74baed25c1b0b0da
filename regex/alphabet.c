#include "regex/alphabet.h"

#include "libbb/memory.h"
#include "libbb/names.h"
#include "regex/context.h"

enum { SURROGATES = 0xd800 }; /* no character has their places in the pages, so strays do */

void alphabet_prepare(struct alphabet *a, const struct regex *re)
{
	a->column_of = xzalloc((takes_wide_characters(re) ? LEADS : 1) * sizeof(uint16_t[BYTES]));
}

/* Characters share a column if their kind and size agree, and the same instructions take them. */
static uint16_t find_column(struct alphabet *a, const struct regex *re, const char *at, size_t size,
                            uint32_t code)
{
	static struct buffer takers;
	struct name *column;

	takers.len = 0;
	buffer_add_word(&takers,
	                side_of(re, code) + (ENABLE_UTF8 ? (uint32_t)size * SIDE_COUNT : 0));
	for (uint32_t i = 0; i < re->size; i++) {
		const struct instr *in = re->code + i;

		if (in->op <= OP_STAR && after_character(in, at, size))
			buffer_add_word(&takers, i);
	}
	column = name_lookup(&a->columns, takers.data, takers.len);
	if (!column->number)
		column->number = FIRST_COLUMN + a->count++;
	return (uint16_t)column->number;
}

/* This and the next say where a wide character's column is kept. */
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

static uint16_t *place_of_pair(struct alphabet *a, const uint8_t *pair)
{
	a->column_of[pair[0]] = LEAD_COLUMN;
	a->table_after[pair[0]] = pair[0] % LEADS * BYTES;
	return a->column_of + a->table_after[pair[0]] + pair[1];
}

unsigned column_at(struct alphabet *a, const struct regex_search *s, const char *at, size_t *size)
{
	uint16_t not_kept = NO_COLUMN, *column = &not_kept;
	uint32_t code, place;

	*size = char_decode(at, (size_t)(s->end - at), &code, takes_wide_characters(s->re));
	place = code < UTF8_STRAY ? code : code - UTF8_STRAY + SURROGATES;
	if (!ENABLE_UTF8 || (*size == 1 && code == place))
		column = a->column_of + code;
	else if (*size == 2)
		column = place_of_pair(a, (const uint8_t *)at);
	else if (place >> PAGE_SIZE_BITS < PAGES)
		column = place_in_pages(a, place);
	if (*column == NO_COLUMN)
		*column = find_column(a, s->re, at, *size, code);
	return *column;
}
