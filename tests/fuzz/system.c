#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <sanitizer/asan_interface.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MAX_FILES = 32, SHORT_TRANSFER = 3, DISK_SIZE = 40 };

static struct world world;
static struct file {
	bool is_open;
	struct bytes content;
	size_t offset;
} files[MAX_FILES];
static size_t written;
static char *variables[4];
char **fake_environ = variables;

static void set_variables(void)
{
	variables[0] = world.utf8 ? "LC_ALL=C.UTF-8" : "LC_ALL=C";
	variables[1] = world.sets_variables ? "POSIXLY_CORRECT=1" : NULL;
	variables[2] = "PSEDEXTBRE=<>wWyB";
}

void enter_world(struct world new_world)
{
	world = new_world;
	set_variables();
	written = 0;
	for (int fd = 0; fd < MAX_FILES; fd++)
		files[fd] = (struct file){ fd <= STDERR_FILENO, world.first, 0 };
}

static int fail(int error)
{
	errno = error;
	return -1;
}

static bool is_open(int fd)
{
	return fd >= 0 && fd < MAX_FILES && files[fd].is_open;
}

static size_t transfer_size(size_t asked)
{
	return world.short_transfers && asked > SHORT_TRANSFER ? SHORT_TRANSFER : asked;
}

/* The kernel would touch all of a buffer, so ASan must be shown any part that is out of bounds. */
static void check_buffer(const void *data, size_t size)
{
	const volatile char *poisoned = __asan_region_is_poisoned((void *)data, size);

	if (poisoned)
		(void)*poisoned;
}

static const struct bytes *content_of(const char *path)
{
	if (!strcmp(path, SCRIPT_FILE))
		return &world.script;
	if (!strcmp(path, FIRST_FILE))
		return &world.first;
	return strcmp(path, SECOND_FILE) == 0 ? &world.second : NULL;
}

static int open_file(const char *path, int flags)
{
	const struct bytes *content = content_of(path);

	if (!content && (!(flags & O_CREAT) || strchr(path, '/')))
		return fail(ENOENT);
	for (int fd = STDERR_FILENO + 1; fd < MAX_FILES; fd++) {
		if (!files[fd].is_open) {
			files[fd] = (struct file){ true, content ? *content : world.first, 0 };
			return fd;
		}
	}
	return fail(EMFILE);
}

static int close_file(int fd)
{
	if (!is_open(fd))
		return fail(EBADF);
	files[fd].is_open = false;
	return 0;
}

static ssize_t read_file(int fd, void *data, size_t size)
{
	if (!is_open(fd))
		return fail(EBADF);

	struct file *file = &files[fd];
	size_t left = file->content.len - file->offset;

	check_buffer(data, size);
	size = transfer_size(size < left ? size : left);
	memcpy(data, file->content.data + file->offset, size);
	file->offset += size;
	return size;
}

static ssize_t write_file(int fd, const void *data, size_t size)
{
	check_buffer(data, size);
	if (!is_open(fd))
		return fail(EBADF);
	if (world.disk_fills && written > DISK_SIZE)
		return fail(ENOSPC);
	written += transfer_size(size);
	return transfer_size(size);
}

static long dispatch(long number, va_list arguments)
{
	int fd = va_arg(arguments, int);

	if (number == SYS_close)
		return close_file(fd);

	char *pointer = va_arg(arguments, char *);

	if (number == SYS_openat)
		return open_file(pointer, va_arg(arguments, int));
	if (number == SYS_read)
		return read_file(fd, pointer, va_arg(arguments, size_t));
	if (number == SYS_write)
		return write_file(fd, pointer, va_arg(arguments, size_t));
	return fail(ENOSYS);
}

long fake_syscall(long number, ...)
{
	va_list arguments;

	va_start(arguments, number);
	long result = dispatch(number, arguments);
	va_end(arguments);
	return result;
}

off_t fake_lseek(int fd, off_t offset, int whence)
{
	if (!is_open(fd))
		return fail(EBADF);
	if (whence == SEEK_CUR)
		offset += files[fd].offset;
	if (offset < 0 || (size_t)offset > files[fd].content.len)
		abort(); /* sed only ever goes back over what it has read */
	return files[fd].offset = offset;
}

void fake_forbidden(void)
{
	fputs("the product called a function that tests/fuzz/imports does not list\n", stderr);
	abort();
}
