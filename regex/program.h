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
	HAS_NESTED_PARTS = 1 << 4,
	ANCHORED = 1 << 5, /* a match can start only where the text does */
	/* The rest are found by regex_study(). */
	END_ANCHORED = 1 << 6,      /* and with no loops or back-references */
	HAS_WIDE_SETS = 1 << 7,     /* which may take UTF-8 characters outside ASCII */
	HAS_INNER_ANCHORS = 1 << 8, /* neither first, nor the end of the text */
	HAS_LOOPS = 1 << 9,
};

/* What regex_study() found, and what searches have earned since. */
struct shortcuts {
	const struct instr *literal; /* bytes that every match holds */
	uint32_t literal_len;        /* 0 if there are none */
	int32_t literal_offset;      /* how far into a match they lie; negative if that varies */
	uint32_t waste;              /* backtracking that a further shortcut would have saved */
	/* Bit n of opening[c] says that c cannot be byte n of a match, for n below opening_len. */
	uint8_t opening_len;
	bool may_be_empty;    /* and so may match at the end of the text, with no opening */
	bool opening_settles; /* it proves a match, which at most one run then lengthens */
	const uint8_t *opening;
	struct dfa *dfa;
};

struct regex {
	const struct instr *code;
	uint32_t size, parts;
	uint32_t lead; /* the first instruction that does more than open a part */
	uint16_t flags, traits;
	uint8_t groups;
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
	size_t reach;
	/* For the shortcuts: failures not yet counted as waste, and how far each has looked. */
	size_t setbacks, charged, literal_seen, dfa_seen;
};

#define NOWHERE ((size_t)-1)

static FOLDED bool is_utf8(unsigned flags)
{
	return ENABLE_UTF8 && flags & REGEX_UTF8;
}

static FOLDED bool has_wide_sets(const struct regex *re)
{
	return ENABLE_UTF8 && re->traits & HAS_WIDE_SETS;
}

static HOT bool takes_byte(const struct instr *in, char byte)
{
	return ((unsigned char)byte | in->fold) == in->byte;
}

/* Whether OP_BYTE, OP_SET or OP_RUN can take a character that starts with this byte. */
static inline bool may_take(const struct instr *in, unsigned char byte)
{
	return in->op == OP_BYTE ? takes_byte(in, (char)byte)
	                         : charset_numbered(in->arg)->bytes[byte];
}

/* The length of the character that such an instruction takes at an offset, or 0. */
static HOT size_t regex_take(const struct search *s, const struct instr *in, size_t at)
{
	const struct charset *set;
	size_t membership;

	if (at == s->len)
		return 0;
	if (in->op == OP_BYTE)
		return takes_byte(in, s->text[at]);
	set = charset_numbered(in->arg);
	membership = set->bytes[(unsigned char)s->text[at]];
	if (ENABLE_UTF8 && membership == MUST_DECODE)
		return charset_take_wide(set, s->text + at, s->len - at);
	return membership;
}

/* Where an OP_RUN that takes all it can from an offset ends. */
size_t regex_take_run(const struct search *s, const struct instr *run, size_t at);

/* How far past an OP_RUN the code goes on. */
static inline size_t run_size(const struct instr *run)
{
	return run->most ? run->most : 1;
}

/* Where a path is after an instruction takes a character: a run with no bound stays put. */
static inline uint32_t index_after_taking(const struct regex *re, uint32_t index)
{
	return index + (re->code[index].op != OP_RUN || re->code[index].most);
}

/* Try one start. REGEX_GAVE_UP means that the search has spent its allowance. */
enum regex_result regex_backtrack(struct search *s, size_t start);

/* Try every start from this one on, in linear time. Back-references are beyond it. */
enum regex_result regex_sweep(const struct search *s, size_t start);

/* With FAST_PATHS only: */

void regex_study(struct regex *re, struct instr *code);

/*
 * Move `start` past places where no match can start. REGEX_GAVE_UP means that the backtracker
 * must look there; the other results answer the search.
 */
enum regex_result regex_skip(struct search *s, size_t *start);
enum regex_result regex_run_dfa(struct search *s, size_t *start);

/* Set the failures of a try against the text covered, and add the shortcuts that would pay. */
void regex_count_waste(struct search *s, size_t start);
void regex_find_opening(struct regex *re);
void regex_start_dfa(struct regex *re);

/*
 * List the instructions that take text or match, and that can be reached from the `count` given
 * without taking any, in one of `contexts`. The list lasts until the next call.
 */
size_t regex_reach(const struct regex *re, const uint32_t *from, size_t count, unsigned contexts,
                   const uint32_t **list);

#endif
