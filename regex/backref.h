#ifndef REGEX_BACKREF_H
#define REGEX_BACKREF_H

#include "regex/instr.h"
#include "regex/regex.h"

/* Where a path is, in the code and in the text. */
struct place_in_match {
	const struct instr *in; /* NULL if it has failed */
	const char *at;
};

/*
 * Take one copy of a group's text for a back-reference; an empty one is as good as all of them. If
 * an optional reference takes something, the caller must also try going on without.
 * `groups` are the spans from 1 on.
 */
struct place_in_match take_backref(struct regex_search *s, const struct instr *in,
                                   const struct regex_span *groups, const char *at);

/* The byte that such a copy starts with, or a negative number if there is no one such byte. */
int backref_first_byte(const struct regex_search *s, const struct regex_span *group);

/*
 * No text that runs from `start` as far as the place returned has a copy that lies wholly after it,
 * and starts at or after `copy`. That must not be before `start`. If finding such a place would
 * cost too much, it lies past the end.
 */
const char *echo_limit(struct regex_search *s, const char *start, const char *copy);

/* Whether a group holds some text. An open one reaches to `at`, as an unset one does from 0. */
static FOLDED bool holds_text(const struct regex_span *group, const char *at,
                              const struct regex_span *text)
{
	return (uintptr_t)group->start <= (uintptr_t)text->start &&
	       (uintptr_t)(group->end ? group->end : at) >= (uintptr_t)text->end;
}

#endif
