/*
 * An echo is a later copy of a text. One look finds the longest text with an echo from a group's
 * start, and so rules out all of the group's further ends together.
 */
#ifndef REGEX_ECHO_H
#define REGEX_ECHO_H

#include "regex/instr.h"
#include "regex/regex.h"

/*
 * No text that runs from `start` as far as the place returned has a copy that a path could take,
 * and that starts at or after `copy`. That must not be before `start`. If finding such a place
 * would cost too much, it lies past all that a path could reach.
 */
const char *echo_limit(struct regex_search *s, const char *start, const char *copy);

/* The steps taken since the latest echo_limit(), less one for each comparison that it made. */
static FOLDED ptrdiff_t work_since_look(const struct regex_search *s)
{
	return (ptrdiff_t)(s->credit_at_look - s->credit);
}

/*
 * For the backtracker, with FAST_PATHS and back-references: how far it is worth taking a run that
 * could go from `at` to `end`, or NULL if not at all. That is less if the run ends a group whose
 * text must come again.
 */
const char *clip_run(struct regex_search *s, const struct instr *run, const char *at,
                     const char *end);

#endif
