#ifndef REGEX_STUDY_H
#define REGEX_STUDY_H

#include "regex/program.h"

/* Look over a compiled pattern for shortcuts. None may ever change a result. */
void regex_study(struct regex *re, struct instr *code);

#endif
