#include "libbb/space.h"

#include <string.h>

#include "libbb/scan.h"

enum { MOVE_OVERHEAD = 1024 };

NOINLINE void space_set(struct space *s, const char *text, size_t len)
{
	s->store.len = 0;
	s->len = len;
	s->owned = true;
	buffer_add_padded(&s->store, text, len);
	s->text = s->store.data;
}

void space_own(struct space *s)
{
	if (ENABLE_FAST_PATHS && !s->owned)
		space_set(s, s->text, s->len);
}

void space_join(struct space *s, const char *text, size_t len)
{
	size_t dropped;

	space_own(s);
	dropped = (size_t)(s->text - s->store.data);
	if (dropped > s->len + MOVE_OVERHEAD) { /* the move now costs less than waiting saved */
		memcpy(s->store.data, s->text, s->len);
		dropped = 0;
	}
	s->store.len = dropped + s->len + 1;
	s->store.data[dropped + s->len] = s->delimiter; /* in the spare byte */
	buffer_add_padded(&s->store, text, len);
	s->text = s->store.data + dropped;
	s->len += 1 + len;
}

NOINLINE void space_copy(struct space *to, const struct space *from, bool append)
{
	to->unterminated = from->unterminated;
	if (append)
		space_join(to, from->text, from->len);
	else
		space_set(to, from->text, from->len);
}

NOINLINE size_t space_first_line(const struct space *s)
{
	return (size_t)(scan_byte(s->text, s->text + s->len, (unsigned char)s->delimiter) -
	                s->text);
}
