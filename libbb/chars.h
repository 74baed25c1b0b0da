/* ASCII's classes and cases, and small things to do with C strings. */
#ifndef LIBBB_CHARS_H
#define LIBBB_CHARS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum char_class {
	CLASS_ALNUM,
	CLASS_ALPHA,
	CLASS_BLANK,
	CLASS_CNTRL,
	CLASS_DIGIT,
	CLASS_GRAPH,
	CLASS_LOWER,
	CLASS_PRINT,
	CLASS_PUNCT,
	CLASS_SPACE,
	CLASS_UPPER,
	CLASS_XDIGIT,
};

#define CLASS_NAMES                                                                                \
	"alnum\0alpha\0blank\0cntrl\0digit\0graph\0lower\0print\0punct\0space\0upper\0xdigit\0"

/* Pairs of a first and a last character. NUL, which cannot stand there, is classed as \1 is. */
const char *class_ranges(unsigned kind); /* an enum char_class */
bool ascii_in_class(uint32_t c, enum char_class kind);

static inline bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

static inline bool is_letter(uint32_t c)
{
	return (c | 0x20) - 'a' < 26;
}

static inline uint32_t ascii_upper(uint32_t c)
{
	return c >= 'a' && c <= 'z' ? c - 0x20 : c;
}

static inline uint32_t ascii_lower(uint32_t c)
{
	return c >= 'A' && c <= 'Z' ? c + 0x20 : c;
}

/* Where `c` is in `list`, or -1. Unlike strchr, this never finds the final NUL. */
int index_in(const char *list, int c);
bool is_one_of(const char *list, int c);

/* musl spends 200 bytes on making these quick, which arguments, names and keys do not need. */
size_t string_len(const char *string);
bool same_string(const char *a, const char *b);
bool same_bytes(const char *a, const char *b, size_t len);

/* How many bytes two strings have in common at their start. */
size_t common_prefix(const char *a, const char *b);

/* A number's digits, good until the next call. */
const char *in_decimal(uint64_t number);

/* The string at `index` in a list of them, each ended by its NUL: a table without pointers. */
const char *nth_string(const char *list, unsigned index);

/* Where a string is in such a list, or else the place of the empty string that ends it. */
unsigned find_string(const char *list, const char *string);
bool is_listed(const char *list, const char *string);

#endif
