/* What the reference's parser hands to its matcher. */
#ifndef TREE_H
#define TREE_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <wctype.h>

enum {
	MAX_NODES = 256,
	MAX_MEMBERS = 16,
	MAX_BOUND = 40,
	MAX_MINIMAL = 16,
	UNBOUNDED = INT_MAX,
	INVALID_BYTE = 0x110000, /* plus the byte: one that is no part of a UTF-8 character */
};

enum node_kind { EMPTY, LITERAL, SET, ANCHOR, BACKREF, GROUP, SEQUENCE, CHOICE, REPEAT };

/* A named class, or else a range. */
struct member {
	wctype_t class;
	int low, high;
};

struct set {
	bool negated;
	bool within_line; /* under REGEX_MULTILINE, it does not match a line's end */
	int count;
	struct member members[MAX_MEMBERS];
};

struct node {
	enum node_kind kind;
	int value; /* a LITERAL's character, an ANCHOR's letter, a GROUP's or BACKREF's number */
	int min, max;
	int minimal; /* a minimal REPEAT's number, from 1, in the order that they end */
	const struct node *left, *right; /* a GROUP and a REPEAT have only a left */
	struct set set;
};

struct tree {
	unsigned flags;
	int groups;
	int minimal_repeats;
	bool has_invalid_byte; /* as a literal */
	bool starts_whole;     /* no match starts inside a character */
	const struct node *root;
	int node_count;
	struct node nodes[MAX_NODES];
};

extern struct tree tree;

/* Read the character at the start of `len` > 0 bytes, and return its length. */
size_t decode_character(const char *start, size_t len, int *character);

/* C libraries disagree on a letter whose cases do not form a pair, such as the long s. */
bool has_irregular_case(int character);

#endif
