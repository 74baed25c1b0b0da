/*
 * Unicode's tables are packed to be small in the file. Each is unpacked into a form that is quick
 * to search when a character outside ASCII first needs it, so most runs never touch this memory.
 */
#include "libbb/unicode.h"

#include "libbb/compiler.h"
#include "libbb/unicode_data.h"
#include "libbb/utf8.h"

enum { BLOCK_SIZE = 1 << BLOCK_BITS };

enum { TO_UPPER, TO_LOWER, BOTH_WAYS }; /* a `direction` */

static uint32_t letters[LETTERS_END / 32 + 1]; /* a bit for each character */

static uint8_t blocks_used;
static uint8_t block_of[CASED_END / BLOCK_SIZE]; /* block 0 stays empty */

/* The low bits of the other case, which is in the same plane, or 0 if there is none. */
static uint16_t other_cases[CASED_BLOCKS + 1][BLOCK_SIZE][BOTH_WAYS];

_Static_assert(CASED_BLOCKS <= UINT8_MAX, "a byte must hold a block's number");

static unsigned place; /* in `packed`, in bits */

/* A digit has three bits: two of the number, and one to say that more follow. */
static uint32_t unpack_number(void)
{
	uint32_t number = UINT32_MAX, digit;

	do {
		const uint8_t *bytes = packed + place / 8;

		digit = (uint32_t)(bytes[0] | bytes[1] << 8) >> place % 8;
		number = (number + 1) << 2 | (digit & 3); /* so that no two spellings are equal */
		place += 3;
	} while (digit & 4);
	return number;
}

static void unpack_letters(void)
{
	uint32_t *word = letters, edge = 0, filling = 0;

	place = 0;
	while (edge != LETTERS_END) {
		edge += unpack_number() + 1;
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

/* A character is its own other case only if it has been given none. */
static void set_other_case(uint32_t c, unsigned direction, uint32_t other)
{
	uint8_t *block = &block_of[c / BLOCK_SIZE];
	uint16_t *others;

	if (!*block)
		*block = ++blocks_used;
	others = other_cases[*block][c % BLOCK_SIZE];
	if (other != c || !(others[TO_UPPER] | others[TO_LOWER]))
		others[direction] = (uint16_t)other;
}

static void unpack_cases(void)
{
	uint32_t c = 0, distance = 0;

	for (place = CASES_PLACE; place != END_PLACE;) {
		uint32_t gap = unpack_number();
		uint32_t shape = unpack_number();
		uint32_t change = unpack_number();
		unsigned direction = shape & 3;

		c = (c + gap) % CASED_END;
		distance += change % 2 ? ~(change / 2) : change / 2;
		for (uint32_t count = shape / 4 + 1; count--; c += 1 + (distance == 1)) {
			set_other_case(c, direction ? TO_LOWER : TO_UPPER, c + distance);
			if (direction == BOTH_WAYS)
				set_other_case(c + distance, TO_UPPER, c);
		}
	}
}

/* For a letter, not 0 if it has the case to turn from, even if it has no counterpart. */
static uint32_t other_case_bits(uint32_t c, unsigned direction)
{
	if (c >= CASED_END)
		return 0;
	if (!blocks_used)
		unpack_cases();
	return other_cases[block_of[c / BLOCK_SIZE]][c % BLOCK_SIZE][direction];
}

static NOINLINE uint32_t other_case(uint32_t c, unsigned direction)
{
	uint32_t bits = other_case_bits(c, direction);

	return bits ? c >> 16 << 16 | bits : c;
}

/* What maps to itself may be no letter, and lie only in a gap that a run reached over. */
static bool can_turn(uint32_t c, unsigned direction)
{
	uint32_t bits = other_case_bits(c, direction);

	if (!bits)
		return false;
	if (bits != (uint16_t)c)
		return true;
	return is_wide_letter(c);
}

/* The spaces at which a line may be broken. */
static bool is_wide_blank(uint32_t c)
{
	if (c >= 0x2000 && c <= 0x200a)
		return c != 0x2007;
	return c == 0x1680 || c == 0x205f || c == 0x3000;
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
		return can_turn(c, kind == CLASS_UPPER ? TO_LOWER : TO_UPPER);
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
 * they would cut the sieves of those short. GNU sed finds them only in a line with another match.
 */
uint32_t unicode_capital(uint32_t c)
{
	return c >> 4 == 0x1c8 ? c : unicode_upper(c);
}

uint32_t unicode_third_form(size_t index)
{
	return third_forms[index];
}
