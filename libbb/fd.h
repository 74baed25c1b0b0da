/* System calls on descriptors, made to survive signals, short counts and O_NONBLOCK. */
#ifndef LIBBB_FD_H
#define LIBBB_FD_H

#include <stdbool.h>
#include <sys/stat.h>
#include <sys/types.h>

#include "libbb/compiler.h"

/* As open(), but closed on exec, and never in the place of a closed standard descriptor. */
int fd_open(const char *path, int flags, mode_t mode);

/* Give a new descriptor those same two properties. */
int fd_set_aside(int fd);

enum { FD_KIND_SHIFT = 12 };

/* The type bits of a mode, named or not. A read may wait unless the kind is one of the last two. */
enum fd_kind {
	FD_UNKNOWN,
	FD_STORED = S_IFREG >> FD_KIND_SHIFT,
	FD_FOLDER = S_IFDIR >> FD_KIND_SHIFT,
};

static FOLDED unsigned fd_kind_of(const struct stat *file)
{
	return file->st_mode >> FD_KIND_SHIFT;
}

enum fd_kind fd_kind(int fd);

bool fd_close(int fd);
ssize_t fd_read(int fd, void *data, size_t size);
bool fd_write(int fd, const void *data, size_t len);

/* Fill the holes in a file's first `size` bytes, if its file system can. Its length stays. */
bool fd_reserve(int fd, off_t size);

#endif
