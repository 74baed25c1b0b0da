#include "libbb/tempfile.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "libbb/fd.h"
#include "libbb/path.h"

static const char *folder_of(struct tempfile *t, const char *target)
{
	t->name.len = 0;
	buffer_add(&t->name, target, path_folder_len(target));
	buffer_add_byte(&t->name, '.');
	return buffer_string(&t->name);
}

/* Names need not be hard to guess: no way of making one reuses what is already there. */
static const char *next_name(struct tempfile *t, const char *target)
{
	static unsigned serial;

	folder_of(t, target);
	buffer_add_string(&t->name, "sed");
	buffer_add_number(&t->name, (unsigned)getpid() + serial++);
	return buffer_string(&t->name);
}

static bool change_state(struct tempfile *t, enum tempfile_state state, long result)
{
	if (result >= 0)
		t->state = state;
	return result >= 0;
}

bool tempfile_create_nameless(struct tempfile *t, const char *target, mode_t mode)
{
	t->fd = fd_open(folder_of(t, target), O_RDWR | O_TMPFILE, mode);
	return change_state(t, TEMPFILE_NAMELESS, t->fd);
}

bool tempfile_create_named(struct tempfile *t, const char *target, mode_t mode)
{
	do
		t->fd = fd_open(next_name(t, target), O_RDWR | O_CREAT | O_EXCL, mode);
	while (t->fd < 0 && errno == EEXIST);
	return change_state(t, TEMPFILE_NAMED, t->fd);
}

/* Linking by descriptor takes a privilege on most kernels, and the other way takes /proc. */
static int link_open_file(int fd, const char *name)
{
	static struct buffer proc;

	if (linkat(fd, "", AT_FDCWD, name, AT_EMPTY_PATH) == 0)
		return 0;
	proc.len = 0;
	buffer_add_string(&proc, "/proc/self/fd/");
	buffer_add_number(&proc, (unsigned)fd);
	return linkat(AT_FDCWD, buffer_string(&proc), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
}

bool tempfile_link(struct tempfile *t, const char *target, const char *existing)
{
	int result;

	do {
		const char *name = next_name(t, target);

		result = existing ? linkat(AT_FDCWD, existing, AT_FDCWD, name, 0)
		                  : link_open_file(t->fd, name);
	} while (result < 0 && errno == EEXIST);
	return change_state(t, TEMPFILE_NAMED, result);
}

bool tempfile_rename(struct tempfile *t, const char *target)
{
	return change_state(t, TEMPFILE_GONE, rename(t->name.data, target));
}

bool tempfile_remove(struct tempfile *t)
{
	return t->state != TEMPFILE_NAMED || change_state(t, TEMPFILE_GONE, unlink(t->name.data));
}
