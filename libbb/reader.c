#include "libbb/reader.h"

#include <fcntl.h>
#include <unistd.h>

#include "libbb/kernel.h"
#include "libbb/message.h"
#include "libbb/writer.h"

enum { READ_SIZE = 64 * 1024 };

NOINLINE void reader_attach(struct reader *r, int fd, const char *name)
{
	r->name = name;
	r->fd = fd;
	r->has_more = fd >= 0;
	if (r->has_more)
		r->kind = (uint8_t)fd_kind(fd);
	r->next = r->end = buffer_reserve(&r->buffer, 0);
}

void reader_open(struct reader *r, const char *path)
{
	writers_flush();
	reader_attach(r, fd_open(path, O_RDONLY, 0), path);
}

void reader_close(struct reader *r)
{
	if (r->fd > STDIN_FILENO && !fd_close(r->fd))
		die_reading(r->name);
	reader_attach(r, -1, NULL);
}

/* No dialect of GNU sed asks for it. */
static FOLDED bool is_forgiving(const struct reader *r)
{
	return (!ENABLE_GNU_EXTENSIONS || ENABLE_PSED) && r->forgiving;
}

static void move_rest_to_front(struct reader *r)
{
	struct buffer *b = &r->buffer;

	b->len = (size_t)(r->end - r->next);
	if (r->next != b->data)
		copy_forward(b->data, r->next, b->len);
}

NOINLINE bool reader_fill(struct reader *r)
{
	struct buffer *b = &r->buffer;
	size_t size = READ_SIZE;
	ssize_t got;

	if (!r->has_more)
		return false;
	if (ENABLE_FAST_PATHS && r->before_refill)
		r->before_refill();
	/* A needless flush is not harmless: `sed -n /x/p f >>f` would read its own output. */
	if (r->kind != FD_STORED)
		writers_flush();
	move_rest_to_front(r);
	if (ENABLE_GNU_EXTENSIONS && r->unbuffered)
		size = 1;
	else if (b->len < READ_SIZE / 2)
		size -= b->len; /* so that short lines never make the buffer grow */
	got = fd_read(r->fd, buffer_reserve(b, size), size);
	if (got < 0 && !is_forgiving(r))
		die_reading(r->name);
	if ((r->has_more = got > 0))
		b->len += (size_t)got;
	r->next = b->data;
	r->end = b->data + b->len;
	return r->has_more;
}

bool reader_has_bytes(struct reader *r)
{
	if (r->next != r->end)
		return true;
	return reader_fill(r);
}

NOINLINE const char *reader_await(struct reader *r, char delimiter, ptrdiff_t searched)
{
	do {
		const char *found = scan_byte(r->next + searched, r->end, (unsigned char)delimiter);

		if (found != r->end)
			return found;
		searched = found - r->next;
	} while (reader_fill(r));
	return r->end;
}

struct text reader_take_rest(struct reader *r)
{
	struct text rest;

	while (reader_fill(r))
		;
	rest = (struct text){ r->next, (size_t)(r->end - r->next) };
	r->next = r->end;
	return rest;
}

void reader_rewind(struct reader *r)
{
	if (kernel_seek(r->fd, 0, SEEK_SET))
		reader_attach(r, r->fd, r->name);
}

void reader_give_back(struct reader *r)
{
	if (r->next != r->end && kernel_seek(r->fd, r->next - r->end, SEEK_CUR))
		r->end = r->next;
}
