/*
 * With FAST_PATHS: the matcher for groups and back-references. The pattern must have its DFA, and
 * no minimal repeat. Each step costs one of the search's credit. Clear the memo before either call.
 */
#ifndef REGEX_EXPLORE_H
#define REGEX_EXPLORE_H

#include "regex/regex.h"

/* Find where the match at a start ends. Starts that fail may leave the memo for later ones. */
enum regex_result explore_start(struct regex_search *s, const char *start);

/* Fill in the groups of the match that the search holds. Return false if that costs too much. */
bool explore_groups(struct regex_search *s);

#endif
