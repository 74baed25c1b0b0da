/* A string that borrows its bytes until it must own them, and loses its front at no cost. */
#ifndef LIBBB_SPACE_H
#define LIBBB_SPACE_H

#include <stdbool.h>

#include "libbb/buffer.h"

/* The caller may narrow `text` and `len`, and change the bytes within them. */
struct space {
	char *text;
	size_t len;
	bool owned; /* the text is in `store` */
	struct buffer store;
};

static inline void space_borrow(struct space *s, char *text, size_t len)
{
	s->text = text;
	s->len = len;
	s->owned = false;
}

/* Copy borrowed text, before its lender overwrites it. */
void space_own(struct space *s);

void space_add(struct space *s, const char *text, size_t len);

/* Take over a buffer's contents, leaving it the old store to reuse. */
void space_adopt(struct space *s, struct buffer *b);

#endif
