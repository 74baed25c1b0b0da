/*
 * Each function names a call twice: as the C library has it, and as Linux 2.6.32 and later do. The
 * second is used only on machines where the tests run it, and only in a static build: a shared
 * library costs nothing, and is where fakeroot and its like listen.
 */
#include "libbb/kernel.h"

#include <fcntl.h>
#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <sys/xattr.h>

#include "config.h"
#include "libbb/compiler.h"

#if !ENABLE_STATIC
#define DIRECT_BITS 0
#elif defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__) || defined(__riscv))
#define DIRECT_BITS 64
#elif defined(__ARM_EABI__) || (defined(_ABIO32) && _MIPS_SIM == _ABIO32)
#define DIRECT_BITS 32
#else
#define DIRECT_BITS 0
#endif

#if DIRECT_BITS
#define EITHER(library_call, ...) syscall(__VA_ARGS__)
#else
#define EITHER(library_call, ...) ((long)(library_call))
#endif

/* On 32-bit machines the calls with the plain names have narrow sizes or user ids. */
#if DIRECT_BITS == 32
#define BY_WIDTH(for_32, for_64) for_32
#else
#define BY_WIDTH(for_32, for_64) for_64
#endif

/* Newer machines lack the plain calls, and have only their successors with more arguments. */
#ifdef SYS_unlink
#define BY_AGE(plain, successor) UNWRAPPED plain
#else
#define BY_AGE(plain, successor) UNWRAPPED successor
#endif
#define UNWRAPPED(...) __VA_ARGS__

/* ---- Descriptors ---- */

int kernel_open(const char *path, int flags, mode_t mode)
{
	return (int)EITHER(open(path, flags, mode), BY_AGE((SYS_open), (SYS_openat, AT_FDCWD)),
	                   path, flags | BY_WIDTH(O_LARGEFILE, 0), mode);
}

ssize_t kernel_read(int fd, void *data, size_t size)
{
	return EITHER(read(fd, data, size), SYS_read, fd, data, size);
}

/* 32-bit machines differ in how they pass pread's offset, but not preadv's. */
ssize_t kernel_read_at(int fd, void *data, size_t size, off_t offset)
{
#if DIRECT_BITS == 32
	return syscall(SYS_preadv, fd, &(struct iovec){ data, size }, 1L, (long)offset,
	               (long)(offset >> 32));
#else
	return EITHER(pread(fd, data, size, offset), SYS_pread64, fd, data, size, offset);
#endif
}

ssize_t kernel_write(int fd, const void *data, size_t len)
{
	return EITHER(write(fd, data, len), SYS_write, fd, data, len);
}

bool kernel_seek(int fd, long offset, int whence)
{
#if DIRECT_BITS == 32
	int64_t reached;

	return syscall(SYS__llseek, fd, offset < 0 ? -1L : 0L, offset, &reached, whence) == 0;
#elif DIRECT_BITS
	return syscall(SYS_lseek, fd, offset, whence) >= 0;
#else
	return lseek(fd, offset, whence) >= 0;
#endif
}

int kernel_close(int fd)
{
	return (int)EITHER(close(fd), SYS_close, fd);
}

int kernel_wait_for(struct pollfd *event)
{
	return (int)EITHER(poll(event, 1, -1),
	                   BY_AGE((SYS_poll, event, 1L, -1), (SYS_ppoll, event, 1L, NULL, NULL)));
}

NOINLINE int kernel_dup_above(int fd, int highest_unwanted)
{
	return (int)EITHER(fcntl(fd, F_DUPFD_CLOEXEC, highest_unwanted + 1),
	                   BY_WIDTH(SYS_fcntl64, SYS_fcntl), fd, F_DUPFD_CLOEXEC,
	                   highest_unwanted + 1L);
}

int kernel_dup_to(int fd, int other)
{
	return (int)EITHER(dup2(fd, other),
	                   BY_AGE((SYS_dup2, fd, other), (SYS_dup3, fd, other, 0)));
}

int kernel_pipe(int ends[2])
{
	return (int)EITHER(pipe(ends), SYS_pipe2, ends, 0);
}

/* ARM and MIPS both pass a size in an even pair of words, in the order that it has in memory. */
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define HALVES(size) (long)(size), (long)((size) >> 32)
#else
#define HALVES(size) (long)((size) >> 32), (long)(size)
#endif

int kernel_truncate(int fd, off_t size)
{
#if DIRECT_BITS == 32
	return (int)syscall(SYS_ftruncate64, fd, 0L, HALVES(size));
#else
	return (int)EITHER(ftruncate(fd, size), SYS_ftruncate, fd, size);
#endif
}

int kernel_fill_holes(int fd, off_t size)
{
#if DIRECT_BITS == 32
	return (int)syscall(SYS_fallocate, fd, FALLOC_FL_KEEP_SIZE, 0L, 0L, HALVES(size));
#else
	return (int)EITHER(fallocate(fd, FALLOC_FL_KEEP_SIZE, 0, size), SYS_fallocate, fd,
	                   FALLOC_FL_KEEP_SIZE, 0L, size);
#endif
}

int kernel_sync(int fd)
{
	return (int)EITHER(fsync(fd), SYS_fsync, fd);
}

void kernel_sync_all(void)
{
	(void)EITHER((sync(), 0), SYS_sync); /* it cannot fail */
}

int kernel_chown(int fd, uid_t user, gid_t group)
{
#if DIRECT_BITS && defined(SYS_fchown32)
	return (int)syscall(SYS_fchown32, fd, user, group);
#else
	return (int)EITHER(fchown(fd, user, group), SYS_fchown, fd, user, group);
#endif
}

int kernel_chmod(int fd, mode_t mode)
{
	return (int)EITHER(fchmod(fd, mode), SYS_fchmod, fd, mode);
}

/* ---- Extended attributes ---- */

ssize_t kernel_list_xattrs(int fd, char *names, size_t size)
{
	return EITHER(flistxattr(fd, names, size), SYS_flistxattr, fd, names, size);
}

ssize_t kernel_get_xattr(int fd, const char *name, void *value, size_t size)
{
	return EITHER(fgetxattr(fd, name, value, size), SYS_fgetxattr, fd, name, value, size);
}

int kernel_set_xattr(int fd, const char *name, const void *value, size_t size)
{
	return (int)EITHER(fsetxattr(fd, name, value, size, 0), SYS_fsetxattr, fd, name, value,
	                   size, 0);
}

int kernel_remove_xattr(int fd, const char *name)
{
	return (int)EITHER(fremovexattr(fd, name), SYS_fremovexattr, fd, name);
}

/* ---- The status of a file ---- */

/*
 * Most 32-bit C libraries start their struct stat with the kernel's stat64, but glibc with 64-bit
 * times does not. Where the inode number lies tells them apart.
 */
#if DIRECT_BITS == 32 && defined(__mips__)
#define STAT_IS_THE_KERNELS (offsetof(struct stat, st_ino) == 16 && sizeof(struct stat) >= 104)
#elif DIRECT_BITS == 32
#define STAT_IS_THE_KERNELS (offsetof(struct stat, st_ino) == 96)
#else
#define STAT_IS_THE_KERNELS true
#endif

int kernel_stat(const char *path, struct stat *result)
{
	if (!STAT_IS_THE_KERNELS)
		return stat(path, result);
	return (int)EITHER(stat(path, result),
	                   BY_AGE((BY_WIDTH(SYS_stat64, SYS_stat), path, result),
	                          (SYS_newfstatat, AT_FDCWD, path, result, 0)));
}

NOINLINE int kernel_fstat(int fd, struct stat *result)
{
	if (!STAT_IS_THE_KERNELS)
		return fstat(fd, result);
	return (int)EITHER(fstat(fd, result), BY_WIDTH(SYS_fstat64, SYS_fstat), fd, result);
}

/* ---- Names ---- */

/* musl's getcwd would bring in malloc on any machine. */
long kernel_getcwd(char *path, size_t size)
{
	return syscall(SYS_getcwd, path, size);
}

long kernel_readlink(const char *path, char *target, size_t size)
{
	return EITHER(readlink(path, target, size),
	              BY_AGE((SYS_readlink), (SYS_readlinkat, AT_FDCWD)), path, target, size);
}

int kernel_symlink(const char *target, const char *name)
{
	return (int)EITHER(symlink(target, name),
	                   BY_AGE((SYS_symlink, target), (SYS_symlinkat, target, AT_FDCWD)), name);
}

int kernel_link(const char *existing, const char *name)
{
#ifdef SYS_link
	return (int)EITHER(link(existing, name), SYS_link, existing, name);
#else
	return link(existing, name);
#endif
}

int kernel_rename(const char *from, const char *to)
{
#ifdef SYS_rename
	return (int)EITHER(rename(from, to), SYS_rename, from, to);
#else
	return rename(from, to);
#endif
}

int kernel_unlink(const char *path)
{
	return (int)EITHER(unlink(path),
	                   BY_AGE((SYS_unlink, path), (SYS_unlinkat, AT_FDCWD, path, 0)));
}

int kernel_rmdir(const char *path)
{
	return (int)EITHER(rmdir(path),
	                   BY_AGE((SYS_rmdir, path), (SYS_unlinkat, AT_FDCWD, path, AT_REMOVEDIR)));
}

/* ---- Processes and signals ---- */

pid_t kernel_pid(void)
{
	return (pid_t)EITHER(getpid(), SYS_getpid);
}

uid_t kernel_user(void)
{
#if DIRECT_BITS && defined(SYS_geteuid32)
	return (uid_t)syscall(SYS_geteuid32);
#else
	return (uid_t)EITHER(geteuid(), SYS_geteuid);
#endif
}

int kernel_execute(const char *path, char *const *arguments)
{
	return (int)EITHER(execve(path, arguments, environ), SYS_execve, path, arguments, environ);
}

pid_t kernel_wait_for_child(pid_t child)
{
	return (pid_t)EITHER(waitpid(child, NULL, 0), SYS_wait4, child, NULL, 0, NULL);
}

int kernel_raise(int number)
{
	return (int)EITHER(raise(number), SYS_kill, kernel_pid(), number);
}

/* MIPS has twice as many signals as the rest. */
#define SIGNAL_SET_SIZE ((size_t)_NSIG / CHAR_BIT)

NOINLINE int kernel_set_signal_mask(const sigset_t *mask, sigset_t *old)
{
	return (int)EITHER(sigprocmask(SIG_SETMASK, mask, old), SYS_rt_sigprocmask, SIG_SETMASK,
	                   mask, old, SIGNAL_SET_SIZE);
}

#if DIRECT_BITS

struct kernel_action {
#ifdef __mips__
	unsigned long flags;
	void (*handler)(int);
#else
	void (*handler)(int);
	unsigned long flags;
#endif
	unsigned long rest[5]; /* the signals to hold and, in some order, a way to return */
};

/* x86-64 runs no handler without the flag SA_RESTORER, which promises that way to return. */
#ifdef __x86_64__
#define ACTION_FLAGS 0x04000000
#else
#define ACTION_FLAGS 0
#endif

bool kernel_signal_is_default(int number)
{
	static struct kernel_action action;

	return (int)syscall(SYS_rt_sigaction, number, NULL, &action, SIGNAL_SET_SIZE) == 0 &&
	       action.handler == SIG_DFL;
}

int kernel_set_handler(int number, void (*handler)(int))
{
	static struct kernel_action action;

	action.handler = handler;
	if (ACTION_FLAGS)
		action.flags = ACTION_FLAGS;
	return (int)syscall(SYS_rt_sigaction, number, &action, NULL, SIGNAL_SET_SIZE);
}

#else

bool kernel_signal_is_default(int number)
{
	struct sigaction action;

	return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL;
}

int kernel_set_handler(int number, void (*handler)(int))
{
	return sigaction(number, &(struct sigaction){ .sa_handler = handler }, NULL);
}

#endif

/* ---- Memory ---- */

/* NOLINTBEGIN(performance-no-int-to-ptr) */

void *kernel_map(size_t size)
{
	const long access = PROT_READ | PROT_WRITE, kind = MAP_PRIVATE | MAP_ANONYMOUS;

	return (void *)EITHER(mmap(NULL, size, access, kind, -1, 0), BY_WIDTH(SYS_mmap2, SYS_mmap),
	                      NULL, size, access, kind, -1L, 0L);
}

void *kernel_remap(void *block, size_t old_size, size_t new_size)
{
	return (void *)EITHER(mremap(block, old_size, new_size, MREMAP_MAYMOVE), SYS_mremap, block,
	                      old_size, new_size, (long)MREMAP_MAYMOVE);
}

/* NOLINTEND(performance-no-int-to-ptr) */

int kernel_advise(void *block, size_t size, int advice)
{
	return (int)EITHER(madvise(block, size, advice), SYS_madvise, block, size, advice);
}

int kernel_unmap(void *block, size_t size)
{
	return (int)EITHER(munmap(block, size), SYS_munmap, block, size);
}
