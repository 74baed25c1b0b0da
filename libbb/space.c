#include "libbb/space.h"

#include <string.h>

void space_set(struct space *s, const char *text, size_t len)
{
	s->store.len = 0;
	buffer_add_padded(&s->store, text, len);
	s->text = s->store.data;
	s->len = len;
	s->owned = true;
}

void space_own(struct space *s)
{
	if (!s->owned)
		space_set(s, s->text, s->len);
}

void space_join(struct space *s, char separator, const char *text, size_t len)
{
	size_t dropped;

	space_own(s);
	dropped = (size_t)(s->text - s->store.data);
	if (dropped > s->len) { /* only then does the move cost less than was saved by waiting */
		memcpy(s->store.data, s->text, s->len);
		dropped = 0;
	}
	s->store.len = dropped + s->len + 1;
	s->store.data[dropped + s->len] = separator; /* in the spare byte */
	buffer_add_padded(&s->store, text, len);
	s->text = s->store.data + dropped;
	s->len += 1 + len;
}
