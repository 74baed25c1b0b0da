/*
 * System calls made directly. musl's wrappers for these cost from 40 to 1,300 bytes each, for
 * threads and other cases that never arise here; a call through syscall() costs about ten.
 */
#ifndef LIBBB_KERNEL_H
#define LIBBB_KERNEL_H

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static inline int kernel_open(const char *path, int flags, mode_t mode)
{
	return (int)syscall(SYS_openat, AT_FDCWD, path, flags | O_LARGEFILE, mode);
}

static inline ssize_t kernel_read(int fd, void *data, size_t size)
{
	return syscall(SYS_read, fd, data, size);
}

static inline ssize_t kernel_write(int fd, const void *data, size_t len)
{
	return syscall(SYS_write, fd, data, len);
}

static inline int kernel_close(int fd)
{
	return (int)syscall(SYS_close, fd);
}

static inline int kernel_wait_for(struct pollfd *event)
{
	return (int)syscall(SYS_ppoll, event, 1, NULL, NULL);
}

static inline int kernel_dup_above(int fd, int highest_unwanted)
{
	return (int)syscall(SYS_fcntl, fd, F_DUPFD_CLOEXEC, highest_unwanted + 1);
}

static inline int kernel_sync(int fd)
{
	return (int)syscall(SYS_fsync, fd);
}

static inline int kernel_set_signal_mask(const sigset_t *mask, sigset_t *old)
{
	return (int)syscall(SYS_rt_sigprocmask, SIG_SETMASK, mask, old, _NSIG / CHAR_BIT);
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

static inline int kernel_symlink(const char *target, const char *link)
{
	return (int)syscall(SYS_symlinkat, target, AT_FDCWD, link);
}

/* Only on these machines is the kernel's struct stat known to be the C library's. */
#if defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__))
#define KERNEL_FSTATAT(...) ((int)syscall(SYS_newfstatat, __VA_ARGS__))
#else
#define KERNEL_FSTATAT fstatat
#endif

static inline int kernel_stat(const char *path, struct stat *result)
{
	return KERNEL_FSTATAT(AT_FDCWD, path, result, 0);
}

static inline int kernel_fstat(int fd, struct stat *result)
{
	return KERNEL_FSTATAT(fd, "", result, AT_EMPTY_PATH);
}

/* NOLINTBEGIN(performance-no-int-to-ptr) */

/* The call takes different forms on 32-bit machines and on s390x, which musl knows best. */
#if defined(SYS_mmap2) || defined(__s390__)
#define KERNEL_MMAP mmap
#else
#define KERNEL_MMAP(...) ((void *)syscall(SYS_mmap, __VA_ARGS__))
#endif

static inline void *kernel_map(size_t size)
{
	return KERNEL_MMAP(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0L);
}

static inline void *kernel_remap(void *block, size_t old_size, size_t new_size)
{
	return (void *)syscall(SYS_mremap, block, old_size, new_size, MREMAP_MAYMOVE);
}

/* NOLINTEND(performance-no-int-to-ptr) */

static inline int kernel_advise(void *block, size_t size, int advice)
{
	return (int)syscall(SYS_madvise, block, size, advice);
}

static inline int kernel_unmap(void *block, size_t size)
{
	return (int)syscall(SYS_munmap, block, size);
}

#endif
