/* With FAST_PATHS: the matcher that costs least for each byte. */
#ifndef REGEX_DFA_H
#define REGEX_DFA_H

#include "regex/effort.h"

/* NULL if the pattern cannot have one. */
struct dfa *dfa_new(const struct regex *re);

/*
 * If there is a match from `start` on, a place that is no later than the first one; else NULL. Here
 * a back-reference stands for any text.
 */
const char *dfa_seek(struct regex_search *s, const char *start);

/*
 * Try one start, with no minimal repeat. A failure spends credit, or gives up. So does any path
 * that comes to a back-reference before the answer is known.
 */
enum regex_result dfa_match(struct regex_search *s, const char *start);

#endif
