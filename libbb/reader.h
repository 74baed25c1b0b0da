/* Reading lines of any length, in place. A read error ends the program. */
#ifndef LIBBB_READER_H
#define LIBBB_READER_H

#include <stdbool.h>

#include "config.h"
#include "libbb/buffer.h"
#include "libbb/fd.h"

struct reader {
	struct buffer buffer;
	size_t taken; /* how much of the buffer has been handed out */
	const char *name;
	int fd;
	enum fd_kind kind;
	bool has_more;   /* false once the end is met, and in a reader that is not open */
	bool unbuffered; /* take a byte at a time, and so leave the rest of a pipe alone */
	bool forgiving;  /* take an error for the end */
};

/* Run before each open or read, which may overwrite the lines handed out. */
extern void (*before_reading)(bool never_waits);

/* With FAST_PATHS: the bytes taken so far, from all readers. */
extern uint64_t reader_clock;

/* A reader starts as all zero, and keeps its buffer from one file to the next. */
void reader_attach(struct reader *r, int fd, const char *name);
bool reader_open(struct reader *r, const char *path);
void reader_close(struct reader *r); /* if it is open, and not standard input */

/* Point `line` at the next line. Return its length with its delimiter, if any: 0 at the end. */
size_t reader_line(struct reader *r, char delimiter, char **line);

/* Likewise for whatever bytes come next. */
size_t reader_block(struct reader *r, char **block);

/* How many bytes lie ready just after those last taken. The caller may look, and skip some. */
static inline size_t reader_buffered(const struct reader *r)
{
	return r->buffer.len - r->taken;
}

static inline void reader_skip(struct reader *r, size_t len)
{
	r->taken += len;
	if (ENABLE_FAST_PATHS)
		reader_clock += len;
}

/* Read all that is left, and hand over the buffer that holds it. */
struct buffer reader_rest(struct reader *r);

bool reader_at_end(struct reader *r);

/* These two do nothing to a file that cannot seek. */
void reader_rewind(struct reader *r);
void reader_give_back(const struct reader *r); /* finally, seek to just after the last line taken */

#endif
