#include "libbb/buffer.h"

#include <string.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/memory.h"
#include "libbb/scan.h"

enum { MIN_GROWTH = 64 };

static void grow(struct buffer *b, size_t extra)
{
	size_t old_cap = b->cap, cap = old_cap + old_cap / 2 + MIN_GROWTH, needed = b->len + extra;

	if ((extra | needed) > PTRDIFF_MAX) /* if `extra` is not, the sum has not wrapped */
		die_out_of_memory();
	if (cap <= needed)
		cap = needed + 1;
	b->cap = cap;
	b->data = xgrow(b->data, old_cap + PADDING, cap + PADDING);
}

char *buffer_reserve(struct buffer *b, size_t extra)
{
	if (extra >= b->cap - b->len)
		grow(b, extra);
	return b->data + b->len;
}

void *buffer_extend(struct buffer *b, size_t size)
{
	char *added = buffer_reserve(b, size);

	b->len += size;
	return added;
}

void *buffer_add_zeros(struct buffer *b, size_t size)
{
	return memset(buffer_extend(b, size), 0, size);
}

SLOW_PATH TIGHT void buffer_add(struct buffer *b, const void *data, size_t len)
{
	void *added = buffer_extend(b, len);

	if (len) /* `data` may then be NULL */
		memcpy(added, data, len);
}

TIGHT void buffer_add_padded(struct buffer *b, const char *text, size_t len)
{
	size_t old_len = b->len;

	if (!ENABLE_FAST_PATHS || len >= b->cap - old_len) {
		buffer_add(b, text, len);
		return;
	}
	b->len = old_len + len;
	if (HAS_SMALL_CORE)
		copy_padded(b->data + old_len, text, len);
	else
		copy_forward(b->data + old_len, text, len); /* a jump, which a PC hardly feels */
}

void buffer_add_byte(struct buffer *b, int byte)
{
	*(char *)buffer_extend(b, 1) = (char)byte;
}

void buffer_add_word(struct buffer *b, uint32_t word)
{
	*(uint32_t *)buffer_extend(b, sizeof word) = word;
}

void buffer_add_string(struct buffer *b, const char *string)
{
	buffer_add(b, string, string_len(string));
}

void buffer_add_number(struct buffer *b, uint64_t number)
{
	buffer_add_string(b, in_decimal(number));
}

char *buffer_string(struct buffer *b)
{
	*buffer_reserve(b, 0) = '\0';
	return b->data;
}

struct text buffer_keep(const struct buffer *b)
{
	return (struct text){ xmemdup(b->data, b->len), b->len };
}
