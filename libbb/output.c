#include "libbb/output.h"

#include <fcntl.h>
#include <unistd.h>

#include "libbb/message.h"
#include "libbb/path.h"

struct output *output_new(const char *name)
{
	struct output *o = xzalloc(sizeof *o);

	o->name = name;
	return o;
}

void output_open(struct output *o, bool appends, const struct output *standard)
{
	int fd, flags = O_WRONLY | O_CREAT | (appends ? O_APPEND : O_TRUNC);

	if (o->writer)
		return;
	o->delimiter = standard->delimiter;
	o->eager = standard->eager;
	fd = path_standard_fd(o->name);
	if (fd == STDOUT_FILENO) {
		o->writer = standard->writer;
		return;
	}
	if (fd == STDERR_FILENO)
		o->eager = true;
	else if ((fd = fd_open(o->name, flags, 0666)) < 0)
		die_writing(o->name);
	o->writer = writer_new(fd, o->name, WRITER_SMALL);
}

static NOINLINE void put_delimiter(struct output *o)
{
	o->owes_delimiter = false;
	writer_put_byte(o->writer, o->delimiter);
}

void output_settle(struct output *o)
{
	if (o->owes_delimiter)
		put_delimiter(o);
}

void output_bytes(struct output *o, const char *text, size_t len)
{
	output_settle(o);
	writer_put(o->writer, text, len);
}

static SLOW_PATH TIGHT void output_with_care(struct output *o, const char *text, size_t len,
                                             bool unterminated)
{
	output_bytes(o, text, len);
	o->owes_delimiter = true;
	if (!unterminated)
		put_delimiter(o);
	if (o->eager)
		writer_flush(o->writer);
}

TIGHT void output_line(struct output *o, const char *text, size_t len, bool unterminated)
{
	struct writer *w = o->writer;
	char *to = w->data + w->len;

	/* A text over half the buffer must go the slower way, where it is written with no copy. */
	if (!ENABLE_FAST_PATHS || unterminated | o->owes_delimiter | o->eager ||
	    len >= (w->cap - w->len) / 2) {
		output_with_care(o, text, len, unterminated);
		return;
	}
	w->len += len + 1;
	copy_padded(to, text, len);
	to[len] = o->delimiter;
}

void output_space(struct output *o, const struct space *space)
{
	output_line(o, space->text, space->len, space->unterminated);
}

void output_first_line(struct output *o, const struct space *space)
{
	size_t len = space_first_line(space);

	output_line(o, space->text, len, len == space->len && space->unterminated);
}

void output_text(struct output *o, struct text text)
{
	if (text.len)
		output_line(o, text.data, text.len - 1, false);
}

NOINLINE void output_string(struct output *o, const char *string)
{
	size_t len;

	buffer_add_string(&o->row, string); /* after which `data` is not NULL */
	len = o->row.len;
	o->row.len = 0;
	output_line(o, o->row.data, len, false);
}

void output_rest(struct output *o, struct reader *r)
{
	do {
		const char *rest = r->next;

		r->next = r->end;
		output_bytes(o, rest, (size_t)(r->end - rest));
	} while (reader_fill(r));
}
