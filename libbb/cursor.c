#include "libbb/cursor.h"

NOINLINE void cursor_start(struct cursor *in, struct buffer *b)
{
	in->at = buffer_string(b);
	in->end = in->at + b->len;
}

NOINLINE int cursor_next(struct cursor *in)
{
	return in->at == in->end ? END : (unsigned char)*in->at++;
}
