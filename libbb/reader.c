#include "libbb/reader.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "libbb/compiler.h"
#include "libbb/message.h"
#include "libbb/scan.h"

enum { READ_SIZE = 64 * 1024 };

void (*before_reading)(bool never_waits);
uint64_t reader_clock;

NOINLINE void reader_attach(struct reader *r, int fd, const char *name)
{
	r->buffer.len = r->taken = 0;
	r->name = name;
	r->fd = fd;
	r->has_more = fd >= 0;
	if (r->has_more)
		r->kind = fd_kind(fd);
}

bool reader_open(struct reader *r, const char *path)
{
	if (before_reading)
		before_reading(false);
	reader_attach(r, fd_open(path, O_RDONLY, 0), path);
	return r->has_more;
}

static _Noreturn void die_reading(const struct reader *r)
{
	die(EXIT_TROUBLE, "cannot read %s: %m", r->name);
}

void reader_close(struct reader *r)
{
	if (r->fd > STDIN_FILENO && !fd_close(r->fd))
		die_reading(r);
	reader_attach(r, -1, NULL);
}

/* Add to the bytes not yet taken, moving those to the front. Return false at the end. */
static NOINLINE bool fill(struct reader *r)
{
	struct buffer *b = &r->buffer;
	size_t size = READ_SIZE;
	ssize_t got;

	if (!r->has_more)
		return false;
	if (before_reading)
		before_reading(r->kind == FD_STORED);
	b->len -= r->taken;
	if (r->taken)
		memmove(b->data, b->data + r->taken, b->len);
	r->taken = 0;
	if (ENABLE_GNU_EXTENSIONS && r->unbuffered)
		size = 1;
	else if (b->len < READ_SIZE / 2)
		size -= b->len; /* so that short lines never make the buffer grow */
	got = fd_read(r->fd, buffer_reserve(b, size), size);
	if (got < 0 && ENABLE_PSED && r->forgiving)
		got = 0;
	if (got < 0)
		die_reading(r);
	b->len += (size_t)got;
	return r->has_more = got > 0;
}

static HOT bool is_at_end(struct reader *r)
{
	return r->taken == r->buffer.len && !fill(r);
}

bool reader_at_end(struct reader *r)
{
	return is_at_end(r);
}

static size_t take(struct reader *r, size_t end, char **taken)
{
	size_t len = end - r->taken;

	*taken = r->buffer.data + r->taken;
	reader_skip(r, len);
	return len;
}

size_t reader_line(struct reader *r, char delimiter, char **line)
{
	size_t searched = 0;

	if (is_at_end(r))
		return 0;
	do {
		size_t end = scan_byte(r->buffer.data, r->taken + searched, r->buffer.len,
		                       (unsigned char)delimiter);

		if (end < r->buffer.len)
			return take(r, end + 1, line);
		searched = end - r->taken;
	} while (fill(r));
	return take(r, r->buffer.len, line);
}

size_t reader_block(struct reader *r, char **block)
{
	return reader_at_end(r) ? 0 : take(r, r->buffer.len, block);
}

struct buffer reader_rest(struct reader *r)
{
	struct buffer rest;

	while (fill(r))
		;
	rest = r->buffer;
	r->buffer = (struct buffer){ 0 };
	return rest;
}

void reader_rewind(struct reader *r)
{
	if (lseek(r->fd, 0, SEEK_SET) == 0)
		reader_attach(r, r->fd, r->name);
}

void reader_give_back(const struct reader *r)
{
	if (r->taken < r->buffer.len)
		(void)lseek(r->fd, (off_t)r->taken - (off_t)r->buffer.len, SEEK_CUR);
}
