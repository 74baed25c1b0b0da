#include "libbb/writer.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/fd.h"
#include "libbb/kernel.h"
#include "libbb/memory.h"
#include "libbb/message.h"
#include "libbb/replace.h"
#include "libbb/scan.h"

static struct writer *writers;

NOINLINE struct writer *writer_new(int fd, const char *name, size_t buffer_size)
{
	struct writer *w = xzalloc(sizeof *w + buffer_size + 1 + PADDING);

	w->cap = buffer_size;
	w->name = name;
	w->fd = fd;
	w->next = writers;
	return writers = w;
}

static FOLDED bool is_replacement(const struct writer *w)
{
	return ENABLE_IN_PLACE && w->fd < 0;
}

static NOINLINE void send_bytes(const struct writer *w, const char *data, size_t len)
{
	if (is_replacement(w))
		replace_write(data, len);
	else if (!fd_write(w->fd, data, len))
		die_writing(w->name);
}

void writer_flush(struct writer *w)
{
	size_t len = w->len;

	w->len = 0; /* first, or the flush on the way out would fail over the same bytes */
	if (len)
		send_bytes(w, w->data, len);
}

void writer_put(struct writer *w, const char *text, size_t len)
{
	if (len > w->cap / 2) { /* worth a call of its own, to spare the copy */
		writer_flush(w);
		send_bytes(w, text, len);
		return;
	}
	if (len > w->cap - w->len)
		writer_flush(w);
	if (ENABLE_FAST_PATHS)
		copy_forward(w->data + w->len, text, len);
	else
		memcpy(w->data + w->len, text, len);
	w->len += len;
}

void writer_put_byte(struct writer *w, char byte)
{
	w->data[w->len] = byte; /* perhaps the spare one */
	if (++w->len > w->cap)
		writer_flush(w);
}

void writers_flush(void)
{
	for (struct writer *w = writers; w; w = w->next)
		if (!is_replacement(w))
			writer_flush(w);
}

void writers_close(void)
{
	writers_flush();
	for (const struct writer *w; (w = writers); writers = w->next) {
		/* NFS reports a failed write at any close, so closing a copy is test enough. */
		int fd = w->fd > STDERR_FILENO ? w->fd : kernel_dup_above(w->fd, STDERR_FILENO);

		if (fd >= 0 && !fd_close(fd))
			die_writing(w->name);
	}
}

void print_and_exit(const char *text)
{
	if (!fd_write(STDOUT_FILENO, text, string_len(text)))
		die_writing("standard output");
	_Exit(0);
}
