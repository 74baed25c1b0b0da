/*
 * With HINTS: guessing at the mistake behind a fault. Each of these may leave a line to follow the
 * next message, if there is one, and changes nothing else.
 */
#ifndef VIEWS_HINTS_H
#define VIEWS_HINTS_H

#include "libbb/options.h"
#include "sed_script.h"

/* Habits from BSD's and macOS's sed: after -i, after -l, and after an option that was refused. */
void hint_at_suffix(const struct options *o);
void hint_at_width(const struct options *o);
void hint_at_bad_option(const struct options *o);

/* A regex that was refused, or that lacks a group which its replacement names. */
void hint_at_regex(struct buffer *source, unsigned flags);

/* A delimited string that ended too soon, or did not end, just before `parse_place`. */
void hint_at_delimiter(int delimiter);

#endif
