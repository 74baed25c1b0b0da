#ifndef REGEX_BACKTRACK_H
#define REGEX_BACKTRACK_H

#include "regex/effort.h"

/* Try one start of a flat pattern. */
enum regex_result regex_backtrack(struct regex_search *s, const char *start);

#endif
