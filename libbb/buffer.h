/* A growable run of bytes, which also serves as an array or a stack. All zero means empty. */
#ifndef LIBBB_BUFFER_H
#define LIBBB_BUFFER_H

#include <stddef.h>
#include <stdint.h>

#include "libbb/compiler.h"

/* Once it has `data`, there is a spare byte after the contents, and then PADDING. */
struct buffer {
	char *data;
	size_t len, cap;
};

/* Bytes that someone else owns. */
struct text {
	const char *data;
	size_t len;
};

/* Make room for `extra` more bytes and return where they go. `data` may move, and is not NULL. */
char *buffer_reserve(struct buffer *b, size_t extra);

/* Lengthen the buffer by `size` bytes, left for the caller to fill, and return them. */
void *buffer_extend(struct buffer *b, size_t size);

void *buffer_add_zeros(struct buffer *b, size_t size); /* and return them */
TIGHT void buffer_add(struct buffer *b, const void *data, size_t len);
TIGHT void buffer_add_padded(struct buffer *b, const char *text, size_t len); /* the quick way */
void buffer_add_byte(struct buffer *b, int byte);
void buffer_add_word(struct buffer *b, uint32_t word); /* to an array of them */
void buffer_add_string(struct buffer *b, const char *string);
void buffer_add_number(struct buffer *b, uint64_t number);

/* The contents as a C string, good until the buffer next changes. */
char *buffer_string(struct buffer *b);

/* A padded copy of the contents, which lasts. */
struct text buffer_keep(const struct buffer *b);

#endif
