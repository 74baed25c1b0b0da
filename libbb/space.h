/* A line that borrows its bytes until it must own them, and loses its front at no cost. */
#ifndef LIBBB_SPACE_H
#define LIBBB_SPACE_H

#include <stdbool.h>

#include "libbb/buffer.h"
#include "libbb/compiler.h"

/* The text is padded. The caller may narrow `text` and `len`, and change the bytes within them. */
struct space {
	char *text;
	size_t len;
	bool owned;        /* the text is in `store` */
	bool unterminated; /* it was the last of its file, and had no delimiter */
	struct buffer store;
};

static HOT void space_borrow(struct space *s, char *text, size_t len)
{
	s->text = text;
	s->len = len;
	s->owned = false;
}

/* Copy borrowed text, before its lender overwrites it. This also gives a new space its text. */
void space_own(struct space *s);

/* These two take padded text. */
void space_set(struct space *s, const char *text, size_t len);
void space_join(struct space *s, char separator, const char *text, size_t len);

/* Take over a buffer's contents, leaving it the old store to reuse. */
static HOT void space_adopt(struct space *s, struct buffer *b)
{
	char *data = s->store.data;
	size_t cap = s->store.cap;

	s->text = s->store.data = b->data;
	s->store.cap = b->cap;
	s->len = b->len;
	s->owned = true;
	b->data = data;
	b->cap = cap;
}

/* Put a buffer's contents in the place of the first `len` bytes. The buffer is then free. */
static HOT void space_replace_front(struct space *s, size_t len, struct buffer *b)
{
	size_t rest = s->len - len;

	if (ENABLE_FAST_PATHS && b->len <= len && b->len <= rest / 8) {
		/* It fits, and is far less to copy than the rest is. */
		s->text += len - b->len;
		s->len = b->len + rest;
		for (size_t i = 0; i < b->len; i++)
			s->text[i] = b->data[i];
	} else {
		buffer_add_padded(b, s->text + len, rest);
		space_adopt(s, b);
	}
}

static inline void space_swap(struct space *a, struct space *b)
{
	struct space first = *a;

	*a = *b;
	*b = first;
}

#endif
