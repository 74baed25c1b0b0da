/* Sets of characters. Equal sets are stored once, for all patterns, and known by a number. */
#ifndef REGEX_CHARSET_H
#define REGEX_CHARSET_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/buffer.h"
#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "regex/regex.h"

/* A member is zero, so that scan_table() finds the end of a run. */
enum membership {
	MEMBER,
	NOT_MEMBER,
	MUST_DECODE, /* the byte starts a UTF-8 character, which may be a member */
	/* For the sieves. Dividing by COMES_SECOND gives the byte's offset in a LISTED member. */
	COMES_SECOND = 4,
	COMES_THIRD = 2 * COMES_SECOND, /* only 0xff, which stands for any byte */
};

/* What a set's members may be. */
enum breadth {
	BYTES,
	LISTED, /* characters of up to three bytes, whose first two are marked */
	ANY_CHARACTERS,
};

enum {
	STOP_NEVER = 256,
	STOP_VARIES,
};

struct char_range {
	uint32_t first, last;
};

struct charset {
	/* The only byte that is not a member. In UTF-8, the only ASCII one, or else 0x80. */
	uint16_t stop;
	/* These and `ranges` describe UTF-8 characters outside ASCII. */
	uint16_t classes;
	uint16_t flags; /* the pattern's */
	bool negated;
	uint8_t breadth;
	uint32_t range_count;
	uint8_t bytes[256]; /* enum membership */
	struct char_range ranges[];
};

static FOLDED bool is_utf8(unsigned flags)
{
	return ENABLE_UTF8 && flags & REGEX_UTF8;
}

static FOLDED bool folds_wide_letters(unsigned flags)
{
	return ENABLE_UTF8 && !(~flags & (REGEX_UTF8 | REGEX_ICASE));
}

/* One set is built at a time. charset_end() returns its number. */
void charset_begin(unsigned flags);
void charset_add_range(uint32_t first, uint32_t last);
void charset_add_class(unsigned kind); /* an enum char_class */
int32_t charset_end(bool negated);

/* The set of a character and, if the flags say so, its other cases. */
int32_t charset_of(uint32_t c, unsigned flags);

/*
 * A set's address is its number, if that fits. Otherwise the number is the offset of a copy in this
 * table, which moves when a set is added.
 */
extern struct buffer charset_table;
enum { NUMBER_IS_ADDRESS = sizeof(void *) <= sizeof(int32_t) };

static HOT const struct charset *charset_numbered(int32_t number)
{
	if (NUMBER_IS_ADDRESS)
		return (void *)(intptr_t)number; /* NOLINT(performance-no-int-to-ptr) */
	return (void *)(charset_table.data + (uint32_t)number);
}

/* As charset_take(), where the first byte is MUST_DECODE. */
size_t charset_take_wide(const struct charset *set, const char *at, const char *end);

/* The length of the character that starts some text if it is a member, or else 0. */
static HOT size_t charset_take(const struct charset *set, const char *at, const char *end)
{
	enum membership membership = set->bytes[(unsigned char)*at];

	return ENABLE_UTF8 && membership == MUST_DECODE ? charset_take_wide(set, at, end)
	                                                : membership == MEMBER;
}

/* Where a run of members ends, in padded text. It has at most `most` of them, if that is not 0. */
const char *charset_take_run(int32_t number, const char *at, const char *end, size_t most);

#endif
