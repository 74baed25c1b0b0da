#ifndef LIBBB_ENVIRONMENT_H
#define LIBBB_ENVIRONMENT_H

#include <stdbool.h>

/* As getenv, which with what it calls is 400 bytes of musl. */
const char *environment_value(const char *name);

/* One less than COLS, if that is a number over 1, or else `otherwise`. */
int environment_width(int otherwise);

/* Whether the locale is named as a UTF-8 one. No locale file is needed. */
bool environment_is_utf8(void);

/* The path that the kernel was given to run. */
const char *environment_program(void);

#endif
