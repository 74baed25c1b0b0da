/* Reading a script's text, at one place that moves on, and stops at the end of each piece. */
#ifndef LIBBB_PARSING_H
#define LIBBB_PARSING_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/cursor.h"
#include "libbb/names.h"
#include "libbb/source.h"

/* The caller sets this first, and may move it. */
extern struct place parse_place;

/* These three return END at the end of the piece. */
int peek_byte(void);
int next_byte(void);
int next_utf8(void); /* a whole character */

/* Take a byte if it is next. */
bool accept_byte(int byte);

bool at_one_of(const char *list);
bool at_line_end(void);

/* Return the byte that is then next. */
int skip_blanks(void);

/* One string at a time is gathered here. Setting its `len` to 0 starts the next. */
extern struct buffer parse_word;

void add_to_word(int byte);
struct text keep_word(void);                    /* as buffer_keep() */
struct name *look_up_word(struct name **table); /* as name_lookup() */

/* Take as the word what follows any blanks, and stop before the newline. */
void read_rest_of_line(void);
void read_trimmed_line(void); /* and drop any blanks at its end */

/* Take digits, if any. A number over `max`, which is at most INT64_MAX, ends the program. */
uint64_t read_number_up_to(uint64_t max);
uint64_t read_number(void);

#endif
