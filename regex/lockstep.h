#ifndef REGEX_LOCKSTEP_H
#define REGEX_LOCKSTEP_H

#include <stdint.h>

#include "regex/regex.h"

/* The last resort against back-references: several seconds' worth of steps. */
#ifndef REGEX_WORK_LIMIT
#define REGEX_WORK_LIMIT (1 << 28)
#endif

/*
 * Try a start and, unless the pattern has back-references, every later one.
 *
 * With FAST_PATHS and back-references, this pauses once it has multiplied the search's work, and
 * seems to give up. A `start` of NULL goes on from there, if no single step has come between.
 *
 * If `loosely`, which is for builds without FAST_PATHS, a back-reference stands for any text. That
 * says in linear time whether a match is possible from here on, but not where.
 */
enum regex_result regex_lockstep(struct regex_search *s, const char *start, bool loosely);

/* The rest is for the DFA to take a single step and remember it. A reference takes nothing. */

/* What a step did to a group, shifted left by GROUP_CHANGE_BITS times its number. */
enum group_change {
	GROUP_RESET = 1 << 0, /* it starts here, and has no end */
	GROUP_CLOSED = 1 << 1,
};
enum { GROUP_CHANGE_BITS = 2, ALL_GROUPS_RESET = 0x55555 /* groups 0 to 9 */ };

/* What a thread has besides its instruction and its places in the text. */
struct path {
	uint32_t depth;   /* how many parts it is in */
	uint32_t shared;  /* how many of those it entered together with the one before it */
	uint32_t origin;  /* which one it was before the step */
	uint32_t changes; /* enum group_change; a match closes group 0 */
};

void lockstep_begin(struct regex_search *s, const char *at);

/* Put a thread behind those already added. Its instruction is given by index. */
void lockstep_add(uint32_t index, const struct path *path);

/* Go over a character of `size` bytes, or the end of the text. */
void lockstep_step(size_t size);

/* Take the match that ended before it, if any, then each thread in order. False if none is left. */
bool lockstep_take(uint32_t *index, struct path *path);

#endif
