/* With FAST_PATHS: the matcher that costs least for each byte. */
#ifndef REGEX_DFA_H
#define REGEX_DFA_H

#include "regex/effort.h"
#include "regex/instr.h"

/* NULL if the pattern cannot have one. */
struct dfa *dfa_new(const struct regex *re);

/*
 * Return whether there is a match ahead, and move `start` on, but never beyond the first. Here a
 * back-reference stands for any run of what its group could hold. Once a stretch has led nowhere
 * this stops, as a sieve may know a quicker way on. `start` becomes NULL if there can be no match.
 * After a match, the search's `reach` is the earliest place where one ends.
 */
bool dfa_seek(struct regex_search *s, const char **start);

/*
 * Try one start, with no minimal repeat. A failure spends credit, or gives up. So does any path
 * that needs the text of a back-reference.
 */
enum regex_result dfa_match(struct regex_search *s, const char *start);

typedef void stop_handler(struct regex_search *s, const struct instr *in, const char *at);

/*
 * Follow all paths from an instruction, spending credit, and find no groups. A path that comes to
 * set a group that is referred to, or to need its text, is handed over. The result is the rest's.
 */
enum regex_result dfa_scout(struct regex_search *s, const struct instr *in, const char *at,
                            stop_handler *hand_over);

#endif
