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

/*
 * The last byte of some text with which a literal or a reference could start, or else `end`. Any
 * other instruction is thought to take every byte.
 */
const char *last_place_for(const struct regex_search *s, const struct instr *in,
                           const struct regex_span *groups, const char *start, const char *end);

/*
 * No text that runs from `start` as far as the place returned has a copy that lies wholly after it,
 * and starts at or after `copy`. That must not be before `start`. If finding such a place would
 * cost too much, it lies past the end.
 */
const char *echo_limit(struct regex_search *s, const char *start, const char *copy);

/* The steps taken since the latest echo_limit(), less one for each comparison that it made. */
static FOLDED ptrdiff_t work_since_look(const struct regex_search *s)
{
	return (ptrdiff_t)(s->credit_at_look - s->credit);
}

#endif
