/* Running a shell command and reading its output. A failure to start it ends the program. */
#ifndef LIBBB_SHELL_H
#define LIBBB_SHELL_H

#include "libbb/output.h"
#include "libbb/space.h"

void shell_print(const char *command, struct output *out);

/* Replace a line with its output as a command, less the last delimiter. */
void shell_evaluate(struct space *line);

#endif
