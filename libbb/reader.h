/*
 * Reading lines of any length, in place. A read error ends the program. All output is flushed
 * before a file is opened and before a read that may wait, which keeps pipes live, and files that
 * are being written current.
 */
#ifndef LIBBB_READER_H
#define LIBBB_READER_H

#include <stdbool.h>

#include "libbb/buffer.h"
#include "libbb/fd.h"
#include "libbb/scan.h"

struct reader {
	char *next, *end; /* the bytes not yet taken; the caller takes some by moving `next` */
	struct buffer buffer;
	const char *name;
	int fd;
	uint8_t kind;    /* enum fd_kind */
	bool has_more;   /* false once the end is met, and in a reader that is not open */
	bool unbuffered; /* take a byte at a time, and so leave the rest of a pipe alone */
	bool forgiving;  /* take an error for the end */
	void (*before_refill)(void); /* with FAST_PATHS: for whoever uses the bytes taken */
};

/* A reader starts as all zero, needs one of these first, and keeps its buffer from file to file. */
void reader_attach(struct reader *r, int fd, const char *name); /* -1 is as an empty file */
void reader_open(struct reader *r, const char *path);           /* which a failure gives */

void reader_close(struct reader *r); /* if it is open, and not standard input */

/* Add to the bytes not yet taken, which may move. Return false at the end. */
bool reader_fill(struct reader *r);

bool reader_has_bytes(struct reader *r); /* after a refill, if need be */

/*
 * Read until a delimiter is among the bytes not yet taken, and return it, or else their end. The
 * first `searched` of them hold none.
 */
const char *reader_await(struct reader *r, char delimiter, ptrdiff_t searched);

/* On a PC, searching a line's start twice costs too little to be worth the code. */
enum { SPARES_RESCAN = ENABLE_FAST_PATHS && HAS_SMALL_CORE };

/* The length of the next line, less any delimiter. This is quick where one is there already. */
static HOT size_t reader_line_len(struct reader *r, char delimiter)
{
	const char *end =
		ENABLE_FAST_PATHS ? scan_byte(r->next, r->end, (unsigned char)delimiter) : r->end;

	if (end == r->end)
		end = reader_await(r, delimiter, SPARES_RESCAN ? end - r->next : 0);
	return (size_t)(end - r->next);
}

/* Take all that is left. It is padded, and lasts until the reader is next filled. */
struct text reader_take_rest(struct reader *r);

/* These two do nothing to a file that cannot seek. */
void reader_rewind(struct reader *r);
void reader_give_back(struct reader *r); /* leave what is not yet taken to another program */

#endif
