#ifndef REGEX_LOCKSTEP_H
#define REGEX_LOCKSTEP_H

#include "regex/instr.h"
#include "regex/regex.h"

/*
 * Try a start and, unless the pattern has back-references, every later one. With them, each step
 * costs one of the search's credit.
 *
 * Given `from`, which lies in no part, go on from there with the match that the search holds, and
 * with the groups that it has so far.
 *
 * If `loosely`, which is for builds without FAST_PATHS, a back-reference stands for any text. That
 * says in linear time whether a match is possible from here on, but not where.
 */
enum regex_result regex_lockstep(struct regex_search *s, const char *start,
                                 const struct instr *from, bool loosely);

#endif
