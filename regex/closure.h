/*
 * Where some paths can get to without taking text, with no regard to which of them is the best. A
 * back-reference may be empty unless it is solid. One closure is worked out at a time, to its end.
 */
#ifndef REGEX_CLOSURE_H
#define REGEX_CLOSURE_H

#include "regex/alphabet.h"

/* An assertion lets a path by if it holds in one of the `contexts`. None goes past index `stop`. */
void closure_begin(const struct regex *re, unsigned contexts, uint32_t stop);

/* Add a path, by the index of its instruction. */
void closure_add(uint32_t index);

/*
 * Add a list of them, which must last.
 * Branches that cannot take the `next` character are then left out, even one that starts at `stop`.
 */
void closure_add_list(const uint32_t *first, const uint32_t *end, const struct column *next);

/*
 * An instruction reached that takes text, matches or is the stop, or NULL if there is no other.
 * They come in no order, and one may come more than once.
 */
const struct instr *closure_next(void);

#endif
