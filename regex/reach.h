/* Following a program's jumps without taking any text, for regex_study() and the DFA. */
#ifndef REGEX_REACH_H
#define REGEX_REACH_H

#include "regex/program.h"

/* Instructions, by their indexes. */
struct instr_list {
	const uint32_t *indexes;
	size_t count;
};

/*
 * List the instructions that take text or match, and that can be reached from those given without
 * taking any, in one of `contexts`. A back-reference counts as a run of any characters. The list
 * lasts until the next call.
 */
struct instr_list regex_reach(const struct regex *re, struct instr_list from, unsigned contexts);

#endif
