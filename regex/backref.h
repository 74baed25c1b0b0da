#ifndef REGEX_BACKREF_H
#define REGEX_BACKREF_H

#include "regex/regex.h"

/* Where the text of a group ends if it comes again at a place, or else NULL. */
const char *take_backref(struct regex_search *s, const struct regex_span *group, const char *at);

/* The byte that it then starts with, or a negative number if there is no one such byte. */
int backref_first_byte(const struct regex_search *s, const struct regex_span *group);

/*
 * False if neither the text of a group, nor any that holds it, comes from a place on. With
 * FAST_PATHS, this stops looking once the search's credit is overdrawn.
 */
bool may_recur(struct regex_search *s, const struct regex_span *group, const char *at);

/*
 * A bit for each group whose text may hold a character or, if `first`, start with it. No other's
 * reference can take it.
 */
unsigned groups_taking(const struct regex *re, const char *at, size_t size, bool first);

#endif
