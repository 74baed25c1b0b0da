/* Running a shell command and reading its output. A failure to start it ends the program. */
#ifndef LIBBB_SHELL_H
#define LIBBB_SHELL_H

#include <sys/types.h>

#include "libbb/reader.h"

pid_t shell_start(const char *command, struct reader *output);
void shell_finish(pid_t child, struct reader *output);

#endif
