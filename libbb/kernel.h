/*
 * System calls, which fail as the C library's do. musl's wrappers cost a static program from 40 to
 * 1,700 bytes each, for threads, time stamps and other cases that never arise here; a call through
 * syscall() costs about ten.
 */
#ifndef LIBBB_KERNEL_H
#define LIBBB_KERNEL_H

#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* Descriptors */
int kernel_open(const char *path, int flags, mode_t mode);
ssize_t kernel_read(int fd, void *data, size_t size);
ssize_t kernel_read_at(int fd, void *data, size_t size, off_t offset);
ssize_t kernel_write(int fd, const void *data, size_t len);
bool kernel_seek(int fd, long offset, int whence); /* whether it worked */
int kernel_close(int fd);
int kernel_wait_for(struct pollfd *event);
int kernel_dup_above(int fd, int highest_unwanted);
int kernel_dup_to(int fd, int other); /* which must differ */
int kernel_pipe(int ends[2]);
int kernel_truncate(int fd, off_t size);
int kernel_fill_holes(int fd, off_t size);
int kernel_sync(int fd);
void kernel_sync_all(void);
int kernel_chown(int fd, uid_t user, gid_t group);
int kernel_chmod(int fd, mode_t mode);

/* Extended attributes */
ssize_t kernel_list_xattrs(int fd, char *names, size_t size);
ssize_t kernel_get_xattr(int fd, const char *name, void *value, size_t size);
int kernel_set_xattr(int fd, const char *name, const void *value, size_t size);
int kernel_remove_xattr(int fd, const char *name);

/* The status of a file. Its times are not filled in. */
int kernel_stat(const char *path, struct stat *result);
int kernel_fstat(int fd, struct stat *result);

/* Names */
long kernel_getcwd(char *path, size_t size); /* the length, with the final NUL */
long kernel_readlink(const char *path, char *target, size_t size);
int kernel_symlink(const char *target, const char *name);
int kernel_link(const char *existing, const char *name); /* a symbolic link is not followed */
int kernel_rename(const char *from, const char *to);
int kernel_unlink(const char *path);
int kernel_rmdir(const char *path);

/* Processes and signals */
pid_t kernel_pid(void);
uid_t kernel_user(void); /* the effective one */
int kernel_execute(const char *path, char *const *arguments);
pid_t kernel_wait_for_child(pid_t child);
int kernel_raise(int number);
int kernel_set_signal_mask(const sigset_t *mask, sigset_t *old);
bool kernel_signal_is_default(int number);
int kernel_set_handler(int number, void (*handler)(int)); /* which must never return */

/* Memory */
void *kernel_map(size_t size);
void *kernel_remap(void *block, size_t old_size, size_t new_size);
int kernel_advise(void *block, size_t size, int advice);
int kernel_unmap(void *block, size_t size);

#endif
