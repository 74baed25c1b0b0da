#ifndef REGEX_STUDY_H
#define REGEX_STUDY_H

#include "regex/program.h"

/*
 * Look over a compiled pattern for shortcuts. None may ever change a result. `in_repeats` has a bit
 * for each group that a match may set more than once.
 */
void regex_study(struct regex *re, struct instr *code, unsigned in_repeats);

#endif
