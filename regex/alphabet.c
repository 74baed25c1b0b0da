#include "regex/alphabet.h"

#include <string.h>

#include "libbb/memory.h"
#include "regex/context.h"

enum { FIRST_LEAD = 0xc2, LAST_LEAD = 0xf4 }; /* the bytes that can start a wide character */

#define ANY_STRAY '\xff' /* all are alike, to a pattern that has none */

struct example {
	struct character character;
	uint16_t column;
};

static bool decodes(const struct regex *re)
{
	return is_utf8(re->flags) && re->traits & (HAS_WIDE_SETS | HAS_WORD_EDGES);
}

bool alphabet_suits(const struct regex *re)
{
	return !(decodes(re) && re->traits & HAS_STRAYS);
}

const struct instr *step_over(const struct instr *in, const struct character *c)
{
	if (!c->size)
		return NULL;
	if (in->op == OP_BACKREF)
		return in;
	if (in->op != OP_BYTE)
		return take_character(in, c->bytes, c->bytes + c->size) ? after_taking(in) : NULL;
	for (size_t i = 0; i < (ENABLE_UTF8 ? c->size : 1); i++, in++)
		if (in->op != OP_BYTE || !takes_byte(in, c->bytes[i]))
			return NULL;
	return in;
}

void read_character(struct character *c, const struct regex *re, const char *at, size_t len)
{
	uint32_t code;

	*c = (struct character){ .side = SIDE_EDGE };
	if (!len)
		return;
	c->size = (uint8_t)char_decode(at, len, &code, decodes(re));
	c->side = side_of(re, code);
	for (size_t i = 0; i < (ENABLE_UTF8 ? c->size : 1); i++)
		c->bytes[i] = code < UTF8_STRAY ? at[i] : ANY_STRAY;
}

static bool treats_alike(const struct regex *re, const struct character *a,
                         const struct character *b)
{
	for (const struct instr *in = re->code; in->op != OP_MATCH; in++)
		if (in->op <= OP_RUN && step_over(in, a) != step_over(in, b))
			return false;
	return a->side == b->side;
}

void alphabet_start(struct alphabet *a, const struct regex *re)
{
	struct character before = { 0 };

	a->columns = END_COLUMN + 1;
	for (unsigned byte = 0; byte < ARRAY_SIZE(a->column_of); byte++) {
		struct character c;

		read_character(&c, re, &(char){ (char)byte }, 1);
		a->columns += !treats_alike(re, &c, &before);
		a->column_of[byte] = (uint16_t)(a->columns - 1);
		if (decodes(re) && byte >= FIRST_LEAD && byte <= LAST_LEAD)
			a->column_of[byte] = WIDE_COLUMN;
		before = c;
	}
	if (decodes(re))
		a->pages = xzalloc(PAGES * sizeof *a->pages);
}

static uint16_t find_wide_column(struct alphabet *a, const struct regex *re,
                                 const struct character *c)
{
	struct example *example = (void *)buffer_reserve(&a->examples, sizeof *example);

	for (const struct example *e = (void *)a->examples.data; e < example; e++)
		if (treats_alike(re, c, &e->character))
			return e->column;
	a->examples.len += sizeof *example;
	*example = (struct example){ *c, (uint16_t)a->columns++ };
	return example->column;
}

static uint16_t *kept_column(struct alphabet *a, uint32_t code)
{
	uint16_t **page = a->pages + (code >> PAGE_SIZE_BITS);

	if (!*page)
		*page = xzalloc(sizeof **page << PAGE_SIZE_BITS);
	return *page + code % (1 << PAGE_SIZE_BITS);
}

static unsigned wide_column(struct alphabet *a, const struct regex *re, const char *at,
                            const char *end, size_t *size)
{
	uint16_t not_kept = WIDE_COLUMN, *column;
	struct character c;
	uint32_t code;

	*size = utf8_decode(at, (size_t)(end - at), &code);
	if (code >= UTF8_STRAY)
		return a->column_of[(unsigned char)ANY_STRAY];
	column = code >> PAGE_SIZE_BITS < PAGES ? kept_column(a, code) : &not_kept;
	if (*column == WIDE_COLUMN) {
		read_character(&c, re, at, *size);
		*column = find_wide_column(a, re, &c);
	}
	return *column;
}

unsigned column_at(struct alphabet *a, const struct regex *re, const char *at, const char *end,
                   size_t *size)
{
	unsigned column = at == end ? END_COLUMN : a->column_of[(unsigned char)*at];

	*size = 1;
	return ENABLE_UTF8 && column == WIDE_COLUMN ? wide_column(a, re, at, end, size) : column;
}
