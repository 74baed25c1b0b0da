/* --debug: a script and its progress, laid out as GNU sed does. */
#ifndef VIEWS_TRACE_H
#define VIEWS_TRACE_H

#include "libbb/input.h"
#include "sed_script.h"

/* This comes first, and says where all of the trace goes. */
void trace_script(const struct script *script, struct writer *writer);

void trace_input(const struct input *in, uint64_t line_number, const struct space *pattern);
void trace_command(const struct command *command);
void trace_match(struct regex *re, const struct space *pattern);
void trace_result(const struct command *command, const struct space *pattern,
                  const struct space *hold);
void trace_end_of_cycle(void);

#endif
