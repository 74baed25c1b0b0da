/* Text, files and lines of files that wait to be written, in order. All zero means empty. */
#ifndef LIBBB_QUEUE_H
#define LIBBB_QUEUE_H

#include "libbb/input.h"
#include "libbb/names.h"

struct queue {
	struct buffer entries;
	struct buffer lines; /* copies of those that were taken from readers */
};

/* Neither the padded text nor the path is copied. */
void queue_text(struct queue *q, const char *text, size_t len);
void queue_file(struct queue *q, const char *path);

/* Take the next line, if any, of the file of this name. Its `pointer` keeps the reader. */
void queue_line(struct queue *q, struct input *in, struct name *file, char delimiter);

/* Even an empty queue ends a line that had no delimiter. Files are read as input_copy() does. */
void queue_write(struct queue *q, struct input *in, struct output *out);

#endif
