/*
 * Unicode's tables are packed to be small in the file. Each is unpacked into a form that is quick
 * to search when a character outside ASCII first needs it, so most runs never touch this memory.
 */
#include "libbb/unicode.h"

#include "libbb/compiler.h"
#include "libbb/unicode_data.h"
#include "libbb/utf8.h"

enum { BLOCK_SIZE = 1 << BLOCK_BITS, COLUMN = 16 };

enum { TO_UPPER, TO_LOWER, DIRECTIONS };

/* The `kind` of a list of runs is a direction, and any of these. */
enum {
	AND_BACK = 2, /* the small letters have these as their capitals */
	FILLS = 4,    /* it passes over what has a case already, so that its runs can be long */
};

static uint32_t letters[LETTERS_END / 32 + 1]; /* a bit for each character */

/* The low bits of the other case, which is in the same plane, or 0 if there is none. */
static uint16_t other_cases[(CASED_BLOCKS + 1) * BLOCK_SIZE][DIRECTIONS];

/* Where each block of characters is in other_cases. The block at 0 stays empty. */
static uint16_t block_start[CASED_END / BLOCK_SIZE];
static unsigned latest_block;

_Static_assert(ARRAY_SIZE(other_cases) <= UINT16_MAX, "16 bits must hold a block's start");

static unsigned place; /* in `packed`, in bits */

/*
 * A digit's top bit says that more follow. Below it, the first digit has one bit of the number,
 * since so many numbers are 0 or 1, and the others have two.
 */
static uint32_t unpack_number(void)
{
	uint32_t number = 0;

	for (unsigned base = 2;; base = 4) {
		const uint8_t *bytes = packed + place / 8;
		uint32_t digit = (uint32_t)(bytes[0] | bytes[1] << 8) >> place % 8;

		place += base / 2 + 1;
		number += digit & (base - 1);
		if (!(digit & base))
			return number;
		number = number * 4 + 2; /* so that no two spellings are equal */
	}
}

/* Many runs start a column of the code charts, so an odd number gives the gap in columns. */
static uint32_t unpack_start(uint32_t earliest)
{
	uint32_t number = unpack_number(), gap = number / 2;

	if (number % 2)
		gap = gap * COLUMN + -earliest % COLUMN;
	return earliest + gap;
}

static void unpack_letters(void)
{
	uint32_t *word = letters, edge = 0, filling = 0;

	place = 0;
	while (edge != LETTERS_END) {
		edge++; /* no run or gap is empty */
		edge = filling ? edge + unpack_number() : unpack_start(edge);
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

static uint16_t *room_for_cases(uint32_t c)
{
	uint16_t *start = block_start + c / BLOCK_SIZE;

	if (!*start)
		*start = (uint16_t)(latest_block += BLOCK_SIZE);
	return other_cases[*start + c % BLOCK_SIZE];
}

static NOINLINE void set_other_case(uint32_t c, unsigned kind, uint32_t other)
{
	uint16_t *others = room_for_cases(c);

	if (kind & FILLS && others[TO_UPPER] | others[TO_LOWER])
		return;
	others[kind % DIRECTIONS] = (uint16_t)other;
	if (kind & AND_BACK)
		room_for_cases(other)[TO_UPPER] = (uint16_t)c;
}

/* A number gives the bits in which a guess is wrong. */
static uint32_t unpack_correction(uint32_t guess)
{
	return guess ^ unpack_number();
}

/* What fills is either pairs of neighbours, or letters that have a case but no counterpart. */
static void unpack_runs(uint32_t runs, unsigned kind)
{
	uint32_t c = 0, distance = kind == (TO_LOWER | AND_BACK | FILLS);

	do {
		uint32_t last;

		c = unpack_start(c);
		last = c + unpack_number();
		if (!(kind & FILLS))
			distance = unpack_correction(c + distance) - c;
		do
			set_other_case(c, kind, c + distance);
		while (c++ != last);
	} while (--runs);
}

static NOINLINE void unpack_cases(void)
{
	place = CASES_PLACE;
	for (uint32_t runs; (runs = unpack_number());)
		unpack_runs(runs, unpack_number());
}

/* For a letter, not 0 if it has the case to turn from, even if it has no counterpart. */
static uint32_t other_case_bits(uint32_t c, unsigned direction)
{
	if (c >= CASED_END)
		return 0;
	if (!latest_block)
		unpack_cases();
	return other_cases[block_start[c / BLOCK_SIZE] + c % BLOCK_SIZE][direction];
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
