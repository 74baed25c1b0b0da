/* Writing lines. One that had no delimiter gets none, unless more follows it. */
#ifndef LIBBB_OUTPUT_H
#define LIBBB_OUTPUT_H

#include <stdbool.h>

#include "libbb/reader.h"
#include "libbb/space.h"
#include "libbb/writer.h"

struct output {
	struct writer *writer; /* NULL until the file is opened */
	char delimiter;
	bool eager; /* each line is flushed */
	bool owes_delimiter;
	const char *name;
	struct buffer row; /* the start of the next line of output_string() */
};

struct output *output_new(const char *name); /* not yet open */

/*
 * Open a named output, unless it is open, to end its lines as `standard` does. /dev/stdout is that
 * one's writer and /dev/stderr is the open descriptor, whether or not /dev exists.
 */
void output_open(struct output *o, bool appends, const struct output *standard);

/* End the last line, if it had no delimiter. Any further output does so too. */
void output_settle(struct output *o);

/* These take padded text. */
TIGHT void output_line(struct output *o, const char *text, size_t len, bool unterminated);
void output_bytes(struct output *o, const char *text, size_t len);
void output_space(struct output *o, const struct space *space);
void output_first_line(struct output *o, const struct space *space);
void output_text(struct output *o, struct text text); /* whose last byte stands for the delimiter */

/*
 * A line: whatever is in `row`, and then a string that need not be padded. That is copied first, as
 * a flush may reuse its storage.
 */
void output_string(struct output *o, const char *string);

/* Write all that a reader has left. */
void output_rest(struct output *o, struct reader *r);

#endif
