/* The instructions that every syntax is compiled to. */
#ifndef REGEX_INSTR_H
#define REGEX_INSTR_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/compiler.h"
#include "regex/charset.h"

/*
 * Each group, and each repetition of one, is a "part" between OP_OPEN and OP_CLOSE. POSIX's rule
 * for choosing among matches is then that the enclosing parts close as late as they can, the
 * outermost first. Parts 1 to 9 are the groups that can be asked for; the rest share one number.
 */
enum opcode {
	/* In these two, `most` may count the instruction and its copies that follow. */
	OP_BYTE, /* take a byte that is `byte` once its `fold` bits are set */
	OP_SET,  /* take a character of set `arg` */

	OP_RUN,  /* take up to `most` of them; one copy stands for each, counting down */
	OP_STAR, /* take any number of them; `most` is 1, as there is one copy */
	/* These are like the last three, but take the text of group `arg` again. */
	OP_BACKREF,
	OP_BACKREF_RUN,
	OP_BACKREF_STAR,
	OP_ASSERT,  /* go on in the `contexts` given */
	OP_MINIMAL, /* enter or leave minimal repeat number `arg` */
	OP_OPEN,    /* start `part`, which ends `arg` further on, and unset the groups in it */
	OP_CLOSE,   /* end it; `arg` is 1 or, in a small loop, leads back to its start */
	OP_FORK,    /* go on, or jump by `arg`, which for a loop is negative */
	OP_JUMP,
	OP_MATCH,
};

enum { UNNUMBERED_PART = REGEX_MAX_SPANS, HOLDS_BACKREF = 1 };

struct instr {
	uint8_t op;
	union {
		uint8_t byte;
		uint8_t part;
		bool possessive;  /* OP_RUN, OP_STAR: giving characters back cannot help */
		bool is_solid;    /* OP_BACKREF: its group cannot be empty */
		bool second_wins; /* OP_FORK: which way to take when POSIX sees a tie */
	};
	union {
		uint16_t most;
		uint16_t contexts;
		uint16_t holds; /* OP_OPEN: a bit for each group inside, and HOLDS_BACKREF */
	};
	union {
		int32_t arg;
		struct {
			uint8_t fold;
			bool is_stray;
			uint16_t literals; /* see measure_literals() */
		};
	};
};

static FOLDED bool is_backref(const struct instr *in)
{
	return in->op >= OP_BACKREF && in->op <= OP_BACKREF_STAR;
}

/* Of one up to OP_STAR that takes a byte outside ASCII in UTF-8: whether it takes that alone. */
bool takes_stray(const struct instr *in);

/* A bit for an OP_OPEN's own part, and its `holds`. */
static FOLDED unsigned groups_in(const struct instr *open)
{
	return open->holds | 1U << open->part;
}

static HOT bool takes_byte(const struct instr *in, char byte)
{
	return (uint8_t)(byte | in->fold) == in->byte;
}

/* Whether an instruction up to OP_STAR can take a character that starts with this byte. */
static HOT bool may_take_inline(const struct instr *in, char byte)
{
	return in->op == OP_BYTE
	               ? takes_byte(in, byte)
	               : charset_numbered(in->arg)->bytes[(unsigned char)byte] != NOT_MEMBER;
}

/* The same, in fewer bytes for each caller. */
bool may_take(const struct instr *in, char byte);

/* A quick sign that a path cannot go on. */
static HOT bool fails_at(const struct instr *in, const char *at)
{
	return ENABLE_FAST_PATHS && in->op <= OP_SET && !may_take(in, *at);
}

/* The length of the character that such an instruction takes from some text, or 0. */
size_t take_character(const struct instr *in, const char *at, const char *end);

/* Enter a part: unset the groups in it, and start its own. `groups` are the spans from 1 on. */
void open_spans(struct regex_span *groups, const struct instr *open, const char *at);

/* The next instruction that every path through this one comes to. */
const struct instr *next_unavoidable(const struct instr *in);

/* Where the code goes on when a run has taken enough, or after an instruction's copies. */
static FOLDED const struct instr *after_run(const struct instr *run)
{
	return run + run->most;
}

/* Where a path is after an instruction takes a character. */
static FOLDED const struct instr *after_taking(const struct instr *in)
{
	return in + (in->op < OP_STAR);
}

#endif
