#ifndef REGEX_BACKTRACK_H
#define REGEX_BACKTRACK_H

#include "regex/regex.h"

/* What it costs to step back, in the unit of `effort`: taking one byte. */
enum { SETBACK_COST = 8 };

/*
 * Try one start. This gives up once the search's effort is over `grace`, plus `rate` for each byte
 * that it has covered. It cannot do minimal repeats or, without FAST_PATHS, branches.
 */
enum regex_result regex_backtrack(struct regex_search *s, const char *start, size_t grace,
                                  size_t rate);

#endif
