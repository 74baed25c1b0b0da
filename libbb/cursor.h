/* Reading a string byte by byte. */
#ifndef LIBBB_CURSOR_H
#define LIBBB_CURSOR_H

#include "libbb/buffer.h"

struct cursor {
	const char *at, *end; /* `end` points at a NUL, so `*at` may always be read */
};

enum { END = -1 };

/* Start on a buffer's contents, which must not change meanwhile. */
void cursor_start(struct cursor *in, struct buffer *b);

/* Take a byte, or return END. */
int cursor_next(struct cursor *in);

#endif
