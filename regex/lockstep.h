#ifndef REGEX_LOCKSTEP_H
#define REGEX_LOCKSTEP_H

#include <stdint.h>

#include "regex/regex.h"

/*
 * Try a start and, unless the pattern has back-references, every later one.
 *
 * If `loosely`, a back-reference stands for any text. That says in linear time whether a match is
 * possible from here on, but not where.
 */
enum regex_result regex_lockstep(struct regex_search *s, const char *start, bool loosely);

/* The rest takes a single loose step, for the DFA to remember. */

/* What a step did to a group, shifted left by GROUP_CHANGE_BITS times its number. */
enum group_change {
	GROUP_RESET = 1 << 0, /* it starts here, and has no end */
	GROUP_CLOSED = 1 << 1,
};
enum { GROUP_CHANGE_BITS = 2 };

/* A thread, less all that depends on where in the text it is. */
struct path {
	uint32_t index; /* of its instruction */
	uint32_t depth, shared;
	uint32_t origin;  /* which of the paths before the step it came from */
	uint32_t changes; /* enum group_change */
};

void lockstep_begin(struct regex_search *s, const char *at);

/* Put a path ahead of those already added. */
void lockstep_add(const struct path *path);

/* Go over a character, or the end of the text. Return whether a match ends just before it. */
bool lockstep_step(size_t size);

/* Take the best path that is left, if any. A match comes first. All must be taken. */
bool lockstep_take(struct path *path);

#endif
