#include "libbb/space.h"

#include <string.h>

void space_own(struct space *s)
{
	if (s->owned)
		return;
	s->store.len = 0;
	buffer_add(&s->store, s->text, s->len);
	s->text = s->store.data;
	s->owned = true;
}

void space_add(struct space *s, const char *text, size_t len)
{
	size_t dropped;

	space_own(s);
	dropped = (size_t)(s->text - s->store.data);
	if (dropped > s->len) { /* only then does the move cost less than was saved by waiting */
		memcpy(s->store.data, s->text, s->len);
		dropped = 0;
	}
	s->store.len = dropped + s->len;
	buffer_add(&s->store, text, len);
	s->text = s->store.data + dropped;
	s->len += len;
}

void space_adopt(struct space *s, struct buffer *b)
{
	struct buffer old = s->store;

	/* By fields: a wide load of the length that was just stored would stall. */
	s->text = s->store.data = b->data;
	s->store.cap = b->cap;
	s->len = b->len;
	s->owned = true;
	*b = old;
}
