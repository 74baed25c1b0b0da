#include "libbb/fd.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "config.h"
#include "libbb/kernel.h"

bool fd_close(int fd)
{
	return kernel_close(fd) == 0;
}

int fd_set_aside(int fd)
{
	int moved = kernel_dup_above(fd, STDERR_FILENO);

	(void)fd_close(fd); /* nothing has been written through it */
	return moved;
}

int fd_open(const char *path, int flags, mode_t mode)
{
	int fd;

	while ((fd = kernel_open(path, flags | O_CLOEXEC | O_NOCTTY, mode)) < 0)
		if (errno != EINTR)
			return fd;
	if (fd > STDERR_FILENO)
		return fd;
	fd = fd_set_aside(fd);
	if (ENABLE_IN_PLACE && fd < 0 && flags & O_EXCL)
		(void)kernel_unlink(path); /* the caller will think that nothing was made */
	return fd;
}

enum fd_kind fd_kind(int fd)
{
	static struct stat file;
	enum fd_kind kind;

	if (kernel_fstat(fd, &file) != 0)
		return FD_UNKNOWN; /* a read will tell what is wrong */
	kind = fd_kind_of(&file);
	/* The kernel's own files that wait, such as /proc/kmsg, look regular but have no size. */
	return !file.st_size && kind == FD_STORED ? FD_UNKNOWN : kind;
}

/* After a call has failed: whether to repeat it, having waited for the descriptor if need be. */
static bool worth_retrying(int fd, short event)
{
	static struct pollfd wanted;

	wanted.fd = fd;
	wanted.events = event;
	if (errno == EAGAIN && kernel_wait_for(&wanted) >= 0)
		return true;
	return errno == EINTR;
}

ssize_t fd_read(int fd, void *data, size_t size)
{
	ssize_t got;

	do
		got = kernel_read(fd, data, size);
	while (got < 0 && worth_retrying(fd, POLLIN));
	return got;
}

bool fd_write(int fd, const void *data, size_t len)
{
	for (const char *at = data; len;) {
		ssize_t sent = kernel_write(fd, at, len);

		if (sent > 0) {
			at += sent;
			len -= (size_t)sent;
			continue;
		}
		if (sent == 0)
			errno = ENOSPC; /* a device that takes nothing would be retried for ever */
		if (!worth_retrying(fd, POLLOUT))
			return false;
	}
	return true;
}

bool fd_reserve(int fd, off_t size)
{
	return kernel_fill_holes(fd, size) == 0 || (errno != ENOSPC && errno != EDQUOT);
}
