/* With FAST_PATHS: finding the lines ahead that a script would only print, translate or drop. */
#ifndef VIEWS_LOOKAHEAD_H
#define VIEWS_LOOKAHEAD_H

#include "sed_script.h"

/* Each command of the script must be given to this first, which also sets its `only_line`. */
void lookahead_note(struct command *c);

/*
 * Between two cycles: take such lines from those that the reader holds, write them if the script
 * would, and count them. Return how many calls may as well be left out before the next. The script
 * must have no //, since what that means depends on each line. `last_len` hints at their length.
 */
unsigned lookahead_pass(const struct script *script, struct reader *in, struct output *out,
                        uint64_t *line_number, size_t last_len);

/* What the reader holds is about to change. */
void lookahead_forget(void);

/* Before another script is started in the same process. */
void lookahead_reset(void);

#endif
