/*
 * Where some paths can get to without taking text, with no regard to which of them is the best. A
 * back-reference may be empty unless it is solid. One closure is worked out at a time.
 */
#ifndef REGEX_CLOSURE_H
#define REGEX_CLOSURE_H

#include "regex/program.h"

/* An assertion lets a path by if it holds in one of the `contexts`. None goes past index `stop`. */
void closure_begin(const struct regex *re, unsigned contexts, uint32_t stop);

/* Add a path, by the index of its instruction. */
void closure_add(uint32_t index);

/*
 * An instruction reached that takes text, matches or is the stop. Each comes once, and those near a
 * path before those far from it. NULL if there is no other, until more are added.
 */
const struct instr *closure_next(void);

#endif
