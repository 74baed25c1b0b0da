/* A compiled pattern. */
#ifndef REGEX_PROGRAM_H
#define REGEX_PROGRAM_H

#include "regex/instr.h"
#include "regex/regex.h"
#include "regex/sieve.h"

enum regex_trait {
	NOT_FLAT = 1 << 0, /* the first greedy match need not be POSIX's; see backtrack.c */
	HAS_WORD_EDGES = 1 << 1,
	HAS_LINE_EDGES = 1 << 2,
	ANCHORED = 1 << 3,   /* a match can start only where the text does */
	HAS_STRAYS = 1 << 4, /* bytes that could match inside a UTF-8 character */
	HAS_LOOPS = 1 << 5,  /* over a part; known only with FAST_PATHS */
	/* These are found by regex_study(). */
	WORKS_FROM_END = 1 << 6,    /* a match must end at $, and the start is no quicker test */
	HAS_WIDE_SETS = 1 << 7,     /* which may take UTF-8 characters outside ASCII */
	HAS_INNER_ANCHORS = 1 << 8, /* neither first, nor the end of the text */
	DECODES = 1 << 9,           /* a DFA must go by UTF-8 characters, not by bytes */
	/* These two are the compiler's again. */
	NEEDS_OUTLINE = 1 << 10,
	IS_OUTLINE = 1 << 11, /* only a DFA's seek runs it */
	/* And these are regex_study()'s. */
	BLURS_REFERENCES = 1 << 12, /* a DFA lets each take any character */
	/* It has back-references but no minimal repeat, and has never defeated the explorer. */
	THRIFTY = 1 << 13,
	TAKES_NEWLINES = 1 << 14, /* else each path stays within a line */
};

/* What the paths from an instruction do with the texts that the groups have there, as bits. */
struct needs {
	uint32_t may_read;  /* one comes to a reference to it */
	uint32_t may_spare; /* one can match without taking it again */
};

/* What regex_study() found, and what searches have earned since. */
struct shortcuts {
	struct sieve required;   /* what every match holds */
	struct sieve opening;    /* if `offset` varies, what every match starts with */
	int32_t offset;          /* how far into a match `required` lies; negative if it varies */
	int32_t least_len;       /* no match is shorter */
	uint32_t grace;          /* how much more may be wasted before the DFA goes first */
	uint32_t outline_excess; /* the outline's outlay on states, less its own; it may wrap */
	uint32_t allowance;      /* how much more text may be checked for its ingredients */
	union {                  /* either may wrap */
		uint32_t demand; /* the text that lay ahead of each search with care */
		uint32_t ban;    /* with back-references; see try_thoroughly() */
	};
	const struct needs *needs; /* by instruction, if there are back-references */
	struct dfa *dfa;
	struct regex *outline; /* if there are long counts, the pattern with those read as loops */
};

struct regex {
	const struct instr *code;
	const struct instr *lead; /* the first instruction that does more than open a part */
	uint32_t size, minimal_repeats;
	uint16_t referenced; /* a bit for each group that a back-reference names */
	uint16_t flags, traits;
	uint8_t groups;
	int8_t certain_len; /* of every match, if what is skipped to must be one; else negative */
	struct shortcuts shortcuts[]; /* one, with FAST_PATHS */
};

/* That of OP_MATCH. */
static FOLDED uint32_t last_index(const struct regex *re)
{
	return re->size - 1;
}

/* Only with FAST_PATHS and back-references. */
static FOLDED const struct needs *needs_at(const struct regex *re, const struct instr *in)
{
	return re->shortcuts->needs + (in - re->code);
}

static FOLDED bool has_wide_sets(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & HAS_WIDE_SETS;
}

static FOLDED bool has_strays(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & HAS_STRAYS;
}

/* Whether a path could go inside a character that a DFA takes whole. */
static FOLDED bool splits_characters(const struct regex *re)
{
	return ENABLE_UTF8 && !(~re->traits & (DECODES | HAS_STRAYS));
}

static FOLDED bool takes_one_byte(const struct regex *re, const struct instr *in)
{
	return in->op == OP_BYTE || (in->op == OP_SET && !has_wide_sets(re));
}

static FOLDED uint32_t minimal_repeats(const struct regex *re)
{
	return ENABLE_MINIMAL_REPEATS ? re->minimal_repeats : 0;
}

#endif
