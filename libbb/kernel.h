/*
 * System calls whose wrappers in musl cost 140 to 1,300 bytes each, for cases that never arise
 * here. Each has the same arguments on every machine, so calling it directly is as portable.
 */
#ifndef LIBBB_KERNEL_H
#define LIBBB_KERNEL_H

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

static inline int kernel_open(const char *path, int flags, mode_t mode)
{
	return (int)syscall(SYS_openat, AT_FDCWD, path, flags | O_LARGEFILE, mode);
}

static inline int kernel_dup_above(int fd, int highest_unwanted)
{
	return (int)syscall(SYS_fcntl, fd, F_DUPFD_CLOEXEC, highest_unwanted + 1);
}

static inline void *kernel_remap(void *block, size_t old_size, size_t new_size)
{
	/* NOLINTNEXTLINE(performance-no-int-to-ptr) */
	return (void *)syscall(SYS_mremap, block, old_size, new_size, MREMAP_MAYMOVE);
}

static inline int kernel_chown(int fd, uid_t user, gid_t group)
{
	return fchownat(fd, "", user, group, AT_EMPTY_PATH);
}

static inline int kernel_chmod(int fd, mode_t mode)
{
	return (int)syscall(SYS_fchmod, fd, mode);
}

/* Return the length with the final NUL. */
static inline long kernel_getcwd(char *path, size_t size)
{
	return syscall(SYS_getcwd, path, size);
}

static inline long kernel_readlink(const char *path, char *target, size_t size)
{
	return syscall(SYS_readlinkat, AT_FDCWD, path, target, size);
}

#endif
