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
	char delimiter;    /* of the lines within it; the caller sets this */
	struct buffer store;
};

/* Copy borrowed text, before its lender overwrites it. */
void space_own(struct space *s);

/* These two take padded text. A new space, which is all zero, needs the first or a loan. */
void space_set(struct space *s, const char *text, size_t len);
void space_join(struct space *s, const char *text, size_t len);

/* Without FAST_PATHS, this copies at once. */
static HOT void space_borrow(struct space *s, char *text, size_t len)
{
	if (!ENABLE_FAST_PATHS) {
		space_set(s, text, len);
		return;
	}
	s->text = text;
	s->len = len;
	s->owned = false;
}

/* Set or, after a delimiter, extend one space from another. */
void space_copy(struct space *to, const struct space *from, bool append);

/* The length of the first line, less any delimiter. */
size_t space_first_line(const struct space *s);

/* Put a buffer's contents in the place of the first `len` bytes. The buffer is then free. */
static HOT void space_replace_front(struct space *s, size_t len, struct buffer *b)
{
	size_t rest = s->len - len;

	if (!b->len || (ENABLE_FAST_PATHS && b->len <= len && b->len <= rest / 8)) {
		/* It fits, and is far less to copy than the rest is. */
		const char *from = b->data;
		char *to = s->text += len - b->len;

		s->len = b->len + rest;
		for (size_t i = b->len; ENABLE_FAST_PATHS && i--;)
			to[i] = from[i];
	} else {
		struct buffer old_store;

		if (rest)
			buffer_add_padded(b, s->text + len, rest);
		old_store = s->store;
		s->text = s->store.data = b->data;
		s->store.cap = b->cap;
		s->len = b->len;
		s->owned = true;
		b->data = old_store.data;
		b->cap = old_store.cap;
	}
}

static inline void space_swap(struct space *a, struct space *b)
{
	struct space first = *a;

	*a = *b;
	*b = first;
}

#endif
