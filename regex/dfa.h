/* With FAST_PATHS: the matcher that costs least for each byte. */
#ifndef REGEX_DFA_H
#define REGEX_DFA_H

#include "regex/effort.h"

/* NULL if the pattern cannot have one. To it, a back-reference stands for any text. */
struct dfa *dfa_new(const struct regex *re);

/* If there is a match from `start` on, a place that is no later than the first one; else NULL. */
const char *dfa_seek(struct regex_search *s, const char *start);

/* Try one start, with no back-reference or minimal repeat. A failure spends credit, or gives up. */
enum regex_result dfa_match(struct regex_search *s, const char *start);

#endif
