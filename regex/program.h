/* A compiled pattern, and what the parts of the engine share. docs/design.md gives the plan. */
#ifndef REGEX_PROGRAM_H
#define REGEX_PROGRAM_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/compiler.h"
#include "libbb/scan.h"
#include "regex/charset.h"
#include "regex/context.h"
#include "regex/regex.h"

/*
 * Each group, and each repetition of one, is a "part" between OP_OPEN and OP_CLOSE. POSIX's rule
 * for choosing among matches is then that the enclosing parts close as late as they can, the
 * outermost first. Parts 1 to 9 are the groups that can be asked for.
 */
enum opcode {
	OP_BYTE, /* take a byte that is `byte` once its `fold` bits are set */
	OP_SET,  /* take a character of set `arg` */
	OP_RUN,  /* take up to `most` of them, if not 0; one copy stands for each, counting down */
	OP_ASSERT,  /* go on in the `contexts` given */
	OP_OPEN,    /* start part `arg` */
	OP_CLOSE,   /* end it */
	OP_FORGET,  /* unset it */
	OP_BACKREF, /* take its text again */
	OP_FORK,    /* go on, or jump by `arg` */
	OP_LOOP,    /* jump back by `arg`, unless the part just closed was empty, or go on */
	OP_JUMP,
	OP_MATCH,
};

struct instr {
	uint8_t op;
	union {
		uint8_t byte;
		bool possessive;  /* OP_RUN: giving characters back cannot help */
		bool second_wins; /* OP_FORK, OP_LOOP: which way to take when POSIX sees a tie */
	};
	union {
		uint16_t fold;
		uint16_t most;
		uint16_t contexts;
	};
	int32_t arg;
};

enum regex_trait {
	HAS_BRANCHES = 1 << 0,
	HAS_BACKREFS = 1 << 1,
	HAS_WORD_EDGES = 1 << 2,
	HAS_LINE_EDGES = 1 << 3,
	ANCHORED = 1 << 4, /* a match can start only where the text does */
	/* The rest are found by regex_study(). */
	END_ANCHORED = 1 << 5,
	ONLY_LITERAL = 1 << 6,
	USES_DFA = 1 << 7,
};

/* What regex_study() found, and what searches have learnt since. */
struct shortcuts {
	struct byte_pair probe;  /* two bytes of a literal that every match holds */
	uint32_t literal;        /* its first instruction */
	uint32_t literal_len;    /* 0 if there is none */
	int32_t literal_offset;  /* how far into a match it lies, or -1 if that varies */
	int32_t first_bytes;     /* the set that can start a match, or -1 for any */
	uint32_t waste;          /* how much backtracking a DFA would have saved */
	uint32_t dfa, dfa_epoch; /* where it is in the cache, and since when */
};

struct regex {
	const struct instr *code;
	uint32_t size, parts;
	uint32_t lead; /* the first instruction that does more than open a part */
	uint16_t flags;
	uint8_t groups, traits;
	struct shortcuts shortcuts[]; /* one, with FAST_PATHS */
};

struct search {
	struct regex *re;
	const char *text;
	size_t len, from;
	struct regex_span *spans;
	unsigned wanted;
	/* The backtracker's effort, over all the starts tried. */
	uint64_t steps, allowance;
	size_t reach, setbacks;
	/* How far the shortcuts have already looked. */
	size_t literal_seen, dfa_seen;
};

#define NOWHERE ((size_t)-1)

static FOLDED bool is_utf8(unsigned flags)
{
	return ENABLE_UTF8 && flags & REGEX_UTF8;
}

static HOT bool takes_byte(const struct instr *in, char byte)
{
	return ((unsigned char)byte | in->fold) == in->byte;
}

/* How far past an OP_RUN the code goes on. */
static inline size_t run_size(const struct instr *run)
{
	return run->most ? run->most : 1;
}

/* Try one start. REGEX_GAVE_UP means that the search has spent its allowance. */
enum regex_result regex_backtrack(struct search *s, size_t start);

/* Try every start from this one on, in linear time. Back-references are beyond it. */
enum regex_result regex_sweep(struct search *s, size_t start);

/* With FAST_PATHS only: */

void regex_study(struct regex *re, struct instr *code);

/*
 * Move `start` past places where no match can start. REGEX_GAVE_UP means that the backtracker
 * must look there; the other results answer the search.
 */
enum regex_result regex_skip(struct search *s, size_t *start);
enum regex_result regex_run_dfa(struct search *s, size_t *start);

/* Charge a search's failed tries against the text it covered, to see if a DFA would pay. */
void regex_count_waste(struct regex *re, size_t setbacks, size_t covered);

/*
 * List the instructions that take text or match, and that can be reached from the `count` given
 * without taking any, in one of `contexts`. The list lasts until the next call.
 */
size_t regex_reach(const struct regex *re, const uint32_t *from, size_t count, unsigned contexts,
                   const uint32_t **list);

#endif
