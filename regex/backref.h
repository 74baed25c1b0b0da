/* Taking the text of a group again. */
#ifndef REGEX_BACKREF_H
#define REGEX_BACKREF_H

#include "regex/instr.h"
#include "regex/regex.h"

enum { CASE_BIT = 0x20 };

/* Where a path is, in the code and in the text. */
struct place_in_match {
	const struct instr *in; /* NULL if it has failed */
	const char *at;
};

/* Where a text and its copy stop being alike. A wide letter's cases may differ in length. */
struct likeness {
	const char *text, *copy;
};

struct likeness compare_with_copy(struct regex_search *s, const char *text, const char *end,
                                  const char *copy);

/* In UTF-8, whether all cases of a character start with this byte, but for CASE_BIT. */
bool cases_start_alike(char byte);

/*
 * Take one copy of a group's text for a back-reference; an empty one is as good as all of them. If
 * an optional reference takes something, the caller must also try going on without.
 * `groups` are the spans from 1 on.
 */
struct place_in_match take_backref(struct regex_search *s, const struct instr *in,
                                   const struct regex_span *groups, const char *at);

/*
 * The last byte of some text with which a literal or a reference could start, or else `end`. One
 * assertion before it is passed over. Any other instruction is thought to take every byte.
 */
const char *last_place_for(const struct regex_search *s, const struct instr *in,
                           const struct regex_span *groups, const char *start, const char *end);

#endif
