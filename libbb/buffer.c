#include "libbb/buffer.h"

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/memory.h"
#include "libbb/scan.h"

enum { MIN_GROWTH = 64 };

static SLOW_PATH void grow(struct buffer *b, size_t extra)
{
	size_t cap = b->cap + b->cap / 2 + MIN_GROWTH;

	if (extra > (size_t)PTRDIFF_MAX - b->len)
		die_out_of_memory();
	if (cap <= b->len + extra)
		cap = b->len + extra + 1;
	b->data = xgrow(b->data, b->cap, cap);
	b->cap = cap;
}

/* One byte always stays spare, so that even an empty buffer gets an address. */
static HOT char *reserve(struct buffer *b, size_t extra)
{
	if (extra >= b->cap - b->len)
		grow(b, extra);
	return b->data + b->len;
}

char *buffer_reserve(struct buffer *b, size_t extra)
{
	return reserve(b, extra);
}

void *buffer_extend(struct buffer *b, size_t size)
{
	char *added = reserve(b, size);

	b->len += size;
	return added;
}

void buffer_add(struct buffer *b, const void *data, size_t len)
{
	char *added = reserve(b, len);

	b->len += len;
	copy_bytes(added, data, len);
}

void buffer_add_byte(struct buffer *b, int byte)
{
	*(char *)buffer_extend(b, 1) = (char)byte;
}

void buffer_add_string(struct buffer *b, const char *string)
{
	while (*string)
		buffer_add_byte(b, *string++);
}

void buffer_add_number(struct buffer *b, uint64_t number)
{
	buffer_add_string(b, in_decimal(number));
}

void buffer_add_octal(struct buffer *b, unsigned char byte)
{
	for (int shift = 6; shift >= 0; shift -= 3)
		buffer_add_byte(b, '0' + (byte >> shift & 7));
}

char *buffer_string(struct buffer *b)
{
	*buffer_reserve(b, 0) = '\0';
	return b->data;
}
