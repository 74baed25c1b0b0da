#include "regex/sieve.h"

#include "libbb/memory.h"
#include "libbb/scan.h"

enum {
	WIDE_ENOUGH_TO_SKIP = 3, /* for a table to beat a scan without vectors */

	/*
	 * A round is a skip, and the bytes that are then read in full. After the first few, rounds
	 * must average so many bytes, as stopping more often costs more than skipping saves.
	 */
	FREE_ROUNDS = 3,
	LEAST_ROUND = HAS_SMALL_CORE ? 48 : 8,
	HEAD_START = FREE_ROUNDS * LEAST_ROUND,
	BYTES_PER_TURN = HAS_SMALL_CORE ? 8 : 1, /* between two looks at the windows */
};

/*
 * Given the last byte of a window, move on while that byte, or it and the one before, could be
 * nowhere in a passing one. Most of the text is never looked at.
 */
static HOT TIGHT const uint8_t *skip_windows(const uint8_t *places, size_t width,
                                             const uint8_t *last, const uint8_t *end)
{
	do {
		unsigned here = places[*last];

		/* On a PC, a branch that is hard to guess costs more than it saves. */
		if (HAS_SMALL_CORE && !here)
			last += width;
		else if (!(here >> 1 & places[last[-1]]))
			last += width - (!HAS_SMALL_CORE || here & 1);
		else
			break;
	} while (last < end);
	return last;
}

/* The same for windows of two bytes, where a move by one would cost more than reading in full. */
static HOT TIGHT const uint8_t *skip_pairs(const uint8_t *places, const uint8_t *last,
                                           const uint8_t *end)
{
	while (!places[*last] && (last += 2) < end)
		;
	return last;
}

/*
 * Take in a turn of bytes. Bit n of `alive` is for a window that has passed n + 1 places, or has
 * passed them all and ended within the turn. Bits beyond `all` bar nothing, so those last.
 */
static HOT TIGHT uint32_t read_turn(const uint8_t *places, size_t before_last, const uint8_t *at,
                                    uint32_t alive)
{
	uint32_t all = BYTES_PER_TURN > 1 ? (2U << before_last) - 1 : UINT32_MAX, barred = 0;

	UNROLLED
	for (int i = 0; i < BYTES_PER_TURN; i++)
		barred = barred << 1 | (places[at[i]] ^ all);
	return (alive << BYTES_PER_TURN | ((1 << BYTES_PER_TURN) - 1)) & ~barred;
}

/* Where the first of the windows that have passed starts, or NULL if it reaches beyond `end`. */
static HOT TIGHT const char *first_passed(uint32_t passed, size_t before_last, const uint8_t *at,
                                          const uint8_t *end)
{
	const uint8_t *last = at - (BYTES_PER_TURN > 1 ? 32 - __builtin_clz(passed) : 1);

	return BYTES_PER_TURN == 1 || last < end ? (const char *)last - before_last : NULL;
}

/* Where skipping stops, every byte is read until no window is alive, and a skip is due. */
static TIGHT const char *find_by_table(const struct sieve *s, const uint8_t *at, const uint8_t *end)
{
	const uint8_t *places = s->places;
	size_t before_last = s->width - 1U;
	uintptr_t due = (uintptr_t)at - HEAD_START;

	while (at + before_last < end) {
		uint32_t alive = 0;

		due += LEAST_ROUND;
		at += before_last;
		/* Without the hint, GCC puts a jump into the loop of skip_windows() on ARM. */
		if (!HAS_SMALL_CORE || __builtin_expect(before_last > 1, 1))
			at = skip_windows(places, before_last + 1, at, end);
		else
			at = skip_pairs(places, at, end);
		at -= before_last;
		while (at < end) {
			alive = read_turn(places, before_last, at, alive);
			at += BYTES_PER_TURN;
			if (alive >> before_last)
				return first_passed(alive >> before_last, before_last, at, end);
			if (!alive && (uintptr_t)at > due)
				break;
		}
	}
	return NULL;
}

/* Where a literal may start, going by the byte that is `probe` bytes in. */
static HOT const char *find_probe(const struct instr *literal, ptrdiff_t probe, const char *at,
                                  const char *end)
{
	if (!literal[probe].fold)
		return scan_byte(at + probe, end + probe, literal[probe].byte) - probe;
	while (at < end && !takes_byte(literal + probe, at[probe]))
		at++;
	return at;
}

/* How many of the next starts would also fail on a byte that failed `probe` bytes in. */
static HOT ptrdiff_t doomed_starts(const struct instr *literal, ptrdiff_t probe, char byte)
{
	ptrdiff_t place = probe;

	while (place && !takes_byte(literal + place - 1, byte))
		place--;
	return probe - place;
}

/*
 * The byte that last let the literal down is the best guess at a rare one. If none is rare, a table
 * of the same width takes over.
 */
static HOT const char *find_literal(const struct sieve *s, const char *at, const char *end)
{
	const struct instr *literal = s->literal;
	ptrdiff_t len = s->literal_len, probe = len - 1;
	uintptr_t due = (uintptr_t)at - HEAD_START;

	if (end - at < len)
		return NULL;
	for (const char *last = end - len; at <= last; at++) {
		if ((at = find_probe(literal, probe, at, last + 1)) > last)
			break;
		for (probe = 0; takes_byte(literal + probe, at[probe]);)
			if (++probe == len)
				return at;
		if ((uintptr_t)at < (due += LEAST_ROUND) && s->width == len)
			return find_by_table(s, (const uint8_t *)at, (const uint8_t *)end);
		at += doomed_starts(literal, probe, at[probe]);
	}
	return NULL;
}

/* An OP_BYTE, ready to be tried at a vector of places. */
struct spread {
	chunk byte, fold;
};

/* One vector comes back in a register, where a pair would go through memory. */
static WARM_ELSE_SHARED chunk spread_byte(unsigned byte)
{
	return chunk_of(byte);
}

static HOT struct spread spread(const struct instr *in)
{
	return (struct spread){ spread_byte(in->byte), spread_byte(in->fold) };
}

/* Zero at each place that it takes. */
static HOT chunk misfits(struct spread s, const char *at)
{
	return (chunk_at(at) | s.fold) ^ s.byte;
}

static HOT hits zeros_in(chunk c)
{
	return chunk_equal(c, chunk_of(0));
}

/* As find_literal(). A whole vector of starts is checked at once, so near misses cost little. */
static HOT const char *find_by_vectors(const struct sieve *s, const char *at, const char *end)
{
	const struct instr *literal = s->literal;
	ptrdiff_t len = s->literal_len, probe = len - 1;
	struct spread first = spread(literal);

	if (end - at < len)
		return NULL;
	for (const char *last = end - len; at <= last; at += CHUNK_SIZE) {
		struct spread rare = spread(literal + probe);
		hits alive;

		while (!(alive = zeros_in(misfits(first, at) | misfits(rare, at + probe))))
			if ((at += CHUNK_SIZE) > last)
				return NULL;
		for (probe = 0; alive &= zeros_in(misfits(spread(literal + probe), at + probe));)
			if (++probe == len)
				return (at += first_hit(alive)) <= last ? at : NULL;
	}
	return NULL;
}

static HOT bool goes_by_literal(const struct sieve *s)
{
	return s->literal_len &&
	       (HAS_VECTORS || (s->width < WIDE_ENOUGH_TO_SKIP && !(s->width && s->literal->fold)));
}

size_t sieve_len(const struct sieve *s)
{
	return goes_by_literal(s) ? s->literal_len : s->width;
}

const char *sieve_find(const struct sieve *s, const char *at, const char *end)
{
	if (goes_by_literal(s))
		return HAS_VECTORS ? find_by_vectors(s, at, end) : find_literal(s, at, end);
	if (s->width > 1)
		return find_by_table(s, (const uint8_t *)at, (const uint8_t *)end);
	at = scan_table(at, end, s->places);
	return at < end ? at : NULL;
}

void sieve_merge(struct sieve *into, const struct sieve *other)
{
	if (!into->places)
		into->places = xzalloc(256);
	if (!into->width || other->width < into->width)
		into->width = other->width;
	for (unsigned c = 0; c < 256; c++)
		into->places[c] = (into->places[c] | other->places[c]) & ((1 << into->width) - 1);
}
