/* Buffered output of padded text. A write error ends the program. */
#ifndef LIBBB_WRITER_H
#define LIBBB_WRITER_H

#include <stddef.h>

#include "libbb/compiler.h"

enum {
	WRITER_LARGE = 64 * 1024,
	WRITER_SMALL = 4 * 1024, /* for files of which there may be thousands */
};

enum { TO_REPLACEMENT = -1 }; /* the bytes go to replace_write() */

struct writer {
	size_t len, cap;
	const char *name;
	int fd; /* or TO_REPLACEMENT */
	struct writer *next;
	char data[]; /* `cap` bytes, a spare one, and PADDING */
};

struct writer *writer_new(int fd, const char *name, size_t buffer_size);
void writer_put(struct writer *w, const char *text, size_t len);
void writer_put_byte(struct writer *w, char byte);
void writer_flush(struct writer *w);
void writers_flush(void); /* all but a replacement, for which nobody is waiting */

/* Flush and close every writer. Standard descriptors are checked alike, but stay open. */
void writers_close(void);

/* Write all of a short answer, such as --version gives, to standard output. */
_Noreturn void print_and_exit(const char *text);

#endif
