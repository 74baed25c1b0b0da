#ifndef REGEX_LOCKSTEP_H
#define REGEX_LOCKSTEP_H

#include "regex/regex.h"

/*
 * Try a start and, unless the pattern has back-references, every later one.
 *
 * If `loosely`, a back-reference stands for any text. That says in linear time whether a match is
 * possible from here on, but not where.
 */
enum regex_result regex_lockstep(struct regex_search *s, const char *start, bool loosely);

#endif
