/*
 * With FAST_PATHS: the matcher for groups and back-references. The pattern must have its DFA, and
 * no minimal repeat. Each step costs one of the search's credit. It gives up where a path goes
 * inside a UTF-8 character.
 */
#ifndef REGEX_EXPLORE_H
#define REGEX_EXPLORE_H

#include "regex/backref.h"

/* Call this once a search has its credit. */
void explore_prepare(struct regex_search *s);

/*
 * Find where the match at a start ends, once dfa_match() has given up on it. Starts that fail may
 * leave the memo for later ones.
 */
enum regex_result explore_start(struct regex_search *s, const char *start);

/*
 * Fill in the groups of the match that the search holds. Unless its `at` is NULL, the result says
 * where regex_lockstep() must go on, to find the rest or all of them.
 */
struct place_in_match explore_groups(struct regex_search *s);

#endif
