#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <sanitizer/asan_interface.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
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

static int add_descriptor(struct file file)
{
	for (int fd = STDERR_FILENO + 1; fd < MAX_FILES; fd++) {
		if (!files[fd].is_open) {
			files[fd] = file;
			return fd;
		}
	}
	return fail(EMFILE);
}

int fake_open(const char *path, int flags, ...)
{
	const struct bytes *content = content_of(path);

	if (!content && (!(flags & O_CREAT) || strchr(path, '/')))
		return fail(ENOENT);
	return add_descriptor((struct file){ true, content ? *content : world.first, 0 });
}

int fake_dup(int fd, ...)
{
	return is_open(fd) ? add_descriptor(files[fd]) : fail(EBADF);
}

int fake_close(int fd)
{
	if (!is_open(fd))
		return fail(EBADF);
	files[fd].is_open = false;
	return 0;
}

ssize_t fake_read(int fd, void *data, size_t size)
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

ssize_t fake_write(int fd, const void *data, size_t size)
{
	check_buffer(data, size);
	if (!is_open(fd))
		return fail(EBADF);
	if (world.disk_fills && written > DISK_SIZE)
		return fail(ENOSPC);
	written += transfer_size(size);
	return transfer_size(size);
}

int fake_fstat(int fd, struct stat *result)
{
	if (!is_open(fd))
		return fail(EBADF);
	*result = (struct stat){ .st_mode = world.has_pipes ? S_IFIFO : S_IFREG,
		                 .st_size = files[fd].content.len };
	return 0;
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
