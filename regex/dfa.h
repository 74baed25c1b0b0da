/* With FAST_PATHS: the matcher that costs least for each byte, but finds no groups. */
#ifndef REGEX_DFA_H
#define REGEX_DFA_H

#include "regex/regex.h"

/* NULL if the pattern cannot have one. To it, a back-reference stands for any text. */
struct dfa *dfa_new(const struct regex *re);

/* If there is a match from `start` on, a place that is no later than the first one; else NULL. */
const char *dfa_seek(struct regex_search *s, const char *start);

/* The end of the longest match at `start`, or else NULL. The text gone through counts as effort. */
const char *dfa_match(struct regex_search *s, const char *start);

#endif
