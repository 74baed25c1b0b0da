#ifndef REGEX_BACKTRACK_H
#define REGEX_BACKTRACK_H

#include "regex/effort.h"

/*
 * Try one start of a pattern that is flat, or has back-references and no minimal repeat. If it is
 * not flat, and several paths give the longest match, only the ends are found.
 */
enum regex_result regex_backtrack(struct regex_search *s, const char *start);

#endif
