/*
 * Unicode's tables are packed to be small in the file. Each is unpacked into a form that is quick
 * to search when a character outside ASCII first needs it, so most runs never touch this memory.
 */
#include "libbb/unicode.h"

#include "libbb/compiler.h"
#include "libbb/unicode_data.h"
#include "libbb/utf8.h"

enum { BLOCK_SIZE = 1 << BLOCK_BITS };

enum direction { TO_UPPER, TO_LOWER, BOTH_WAYS };

static uint32_t letters[LETTERS_END / 32 + 1]; /* a bit for each character */

static struct {
	uint8_t blocks_used;
	uint8_t block_of[CASED_END / BLOCK_SIZE + 1]; /* block 0 stays empty */
	/* The low bits of the other case, which is in the same plane, or 0 if there is none. */
	uint16_t other[CASED_BLOCKS + 1][BLOCK_SIZE][BOTH_WAYS];
} cases;

_Static_assert(CASED_BLOCKS <= UINT8_MAX, "a byte must hold a block's number");

/* A digit has three bits: two of the number, and one to say that more follow. */
static uint32_t unpack_number(const uint8_t *packed, unsigned *place)
{
	uint32_t number = UINT32_MAX, digit;

	do {
		const uint8_t *bytes = packed + *place / 8;

		digit = (uint32_t)(bytes[0] | bytes[1] << 8) >> *place % 8;
		number = (number + 1) << 2 | (digit & 3); /* so that no two spellings are equal */
		*place += 3;
	} while (digit & 4);
	return number;
}

static NOINLINE void unpack_letters(void)
{
	uint32_t *word = letters, edge = 0, filling = 0;

	for (unsigned place = 0, i = 0; i < LETTER_EDGES; i++) {
		edge += unpack_number(packed_letters, &place) + 1;
		while (word < letters + edge / 32)
			*++word = filling;
		*word ^= UINT32_MAX << edge % 32;
		filling = ~filling;
	}
}

static bool is_wide_letter(uint32_t c)
{
	if (c >= LETTERS_END)
		return false;
	if (!letters['A' / 32])
		unpack_letters();
	return letters[c / 32] >> c % 32 & 1;
}

static void set_other_case(uint32_t c, enum direction direction, uint32_t other)
{
	uint8_t *block = &cases.block_of[c / BLOCK_SIZE];

	if (!*block)
		*block = ++cases.blocks_used;
	cases.other[*block][c % BLOCK_SIZE][direction] = (uint16_t)other;
}

static NOINLINE void unpack_cases(void)
{
	uint32_t first = 0;

	for (unsigned place = 0, i = 0; i < CASE_RUNS; i++) {
		uint32_t c = first += unpack_number(packed_cases, &place);
		uint32_t shape = unpack_number(packed_cases, &place);
		uint32_t folded = unpack_number(packed_cases, &place);
		uint32_t distance = folded % 2 ? ~(folded / 2) : folded / 2;
		uint32_t count = (shape >> 3) + 1, stride = (shape >> 2 & 1) + 1;
		enum direction direction = shape & 3;

		for (; count--; c += stride) {
			set_other_case(c, direction ? TO_LOWER : TO_UPPER, c + distance);
			if (direction == BOTH_WAYS)
				set_other_case(c + distance, TO_UPPER, c);
		}
	}
}

/* Not 0 for any character that has the case to turn from, even if it has no counterpart. */
static uint32_t other_case_bits(uint32_t c, enum direction direction)
{
	if (c >= CASED_END)
		return 0;
	if (!cases.blocks_used)
		unpack_cases();
	return cases.other[cases.block_of[c / BLOCK_SIZE]][c % BLOCK_SIZE][direction];
}

static NOINLINE uint32_t other_case(uint32_t c, enum direction direction)
{
	uint32_t bits = other_case_bits(c, direction);

	return bits ? c >> 16 << 16 | bits : c;
}

/* The spaces at which a line may be broken. */
static bool is_wide_blank(uint32_t c)
{
	return c == 0x1680 || (c >= 0x2000 && c <= 0x200a && c != 0x2007) || c == 0x205f ||
	       c == 0x3000;
}

#define IN(kind) (1U << CLASS_##kind)

/* A bit for each class of a character outside ASCII, but for those that go by case. */
static unsigned wide_classes(uint32_t c)
{
	if (is_wide_letter(c))
		return IN(ALNUM) | IN(ALPHA) | IN(GRAPH) | IN(PRINT);
	if (c < 0xa0)
		return IN(CNTRL);
	if (c == 0x2028 || c == 0x2029)
		return IN(CNTRL) | IN(SPACE);
	if (is_wide_blank(c))
		return IN(BLANK) | IN(SPACE) | IN(PRINT);
	/* Unassigned code points may be in use by now, but never a plane's last two. */
	return c < UTF8_STRAY && (c & 0xffff) < 0xfffe ? IN(GRAPH) | IN(PRINT) | IN(PUNCT) : 0;
}

NOINLINE bool unicode_in_class(uint32_t c, enum char_class kind)
{
	if (c < 0x80)
		return ascii_in_class(c, kind);
	if (kind == CLASS_LOWER || kind == CLASS_UPPER)
		return other_case_bits(c, kind == CLASS_UPPER ? TO_LOWER : TO_UPPER);
	return wide_classes(c) >> kind & 1;
}

uint32_t unicode_upper(uint32_t c)
{
	return c < 0x80 ? ascii_upper(c) : other_case(c, TO_UPPER);
}

uint32_t unicode_lower(uint32_t c)
{
	return c < 0x80 ? ascii_lower(c) : other_case(c, TO_LOWER);
}

/*
 * The old Cyrillic shapes from U+1C80 on stand apart. They are longer than their modern letters, so
 * no sieve could look for those. GNU sed finds them only in a line that has another match.
 */
uint32_t unicode_capital(uint32_t c)
{
	return c >> 4 == 0x1c8 ? c : unicode_upper(c);
}

uint32_t unicode_third_form(size_t index)
{
	return third_forms[index];
}
