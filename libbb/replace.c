#include "libbb/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/fd.h"
#include "libbb/message.h"
#include "libbb/metadata.h"
#include "libbb/signals.h"
#include "libbb/tempfile.h"

enum {
	BLOCK_SIZE = 8 * 1024
};

static struct {
	const char *path;
	int fd;
	struct stat stat;
} old;

static struct tempfile new_file, backup_file;
static off_t new_size;
static bool same_so_far; /* the new contents are the start of the old, and are not yet stored */
static struct buffer backup_name;
static bool backup_is_fresh; /* it exists, and took the place of nothing */

static void check(bool worked)
{
	if (!worked)
		die(EXIT_TROUBLE, "cannot edit %s: %m", old.path);
}

/* Read a block, or less if only `left` bytes are wanted. */
static size_t read_at(int fd, char *block, off_t offset, off_t left)
{
	ssize_t got;

	do
		got = pread(fd, block, left < BLOCK_SIZE ? (size_t)left : BLOCK_SIZE, offset);
	while (got < 0 && errno == EINTR);
	check(got >= 0);
	return (size_t)got;
}

/* Start a file that is to become `target` with the first `size` bytes of another. */
static void start_file(struct tempfile *t, const char *target, bool named, int from, off_t size)
{
	char block[BLOCK_SIZE];

	if (!tempfile_create(t, target, S_IWUSR | (old.stat.st_mode & S_IRUSR), named))
		die(EXIT_TROUBLE, "cannot make a file in the folder of %s: %m", target);
	for (off_t done = 0; done < size;) {
		size_t len = read_at(from, block, done, size - done);

		if (!len)
			die(EXIT_TROUBLE, "%s shrank while it was being edited", old.path);
		check(fd_write(t->fd, block, len));
		done += (off_t)len;
	}
}

static void finish_file(const struct tempfile *t)
{
	check(metadata_copy(old.fd, &old.stat, t->fd));
	/* EINVAL comes from a file system that has nothing to sync. */
	while (ENABLE_IN_PLACE_SYNC && fsync(t->fd) < 0 && errno != EINVAL)
		check(errno == EINTR);
}

/* A file without a name that cannot be given one is copied to a file that has one. */
static void name_and_close(struct tempfile *t, const char *target, off_t size)
{
	if (!tempfile_name(t, target)) {
		int nameless = t->fd;

		start_file(t, target, true, nameless, size);
		finish_file(t);
		check(close(nameless) == 0);
	}
	check(close(t->fd) == 0);
}

static void name_backup(const char *suffix)
{
	backup_name.len = 0;
	if (!suffix || !*suffix)
		return;
	if (!is_one_of(suffix, '*'))
		buffer_add_string(&backup_name, old.path);
	for (; *suffix; suffix++)
		if (*suffix == '*')
			buffer_add_string(&backup_name, old.path);
		else
			buffer_add_byte(&backup_name, *suffix);
	if (strcmp(buffer_string(&backup_name), old.path) == 0)
		backup_name.len = 0;
}

/* A second link to the old file, or failing that a copy: its first name must not go away. */
static void make_backup(const char *name)
{
	bool was_absent;

	backup_is_fresh = linkat(AT_FDCWD, old.path, AT_FDCWD, name, 0) == 0;
	if (backup_is_fresh)
		return;
	was_absent = errno != EEXIST; /* Linux looks for the name before it tries the link */
	if (was_absent || !tempfile_link(&backup_file, name, old.path)) {
		start_file(&backup_file, name, false, old.fd, old.stat.st_size);
		finish_file(&backup_file);
		name_and_close(&backup_file, name, old.stat.st_size);
	}
	if (!tempfile_rename(&backup_file, name))
		die(EXIT_TROUBLE, "cannot make the backup %s: %m", name);
	backup_is_fresh = was_absent;
	/* Renaming does nothing if the backup was a link to the same file already. */
	check(unlink(backup_file.name.data) == 0 || errno == ENOENT);
}

static void require_regular_file(void)
{
	if (!S_ISREG(old.stat.st_mode))
		die(EXIT_TROUBLE, "cannot edit %s: it is not a regular file", old.path);
}

int replace_begin(const char *path, const char *suffix)
{
	old.path = path;
	/* Look first: merely opening a FIFO or a device can disturb it. */
	if (stat(path, &old.stat) < 0)
		return -1;
	require_regular_file();
	old.fd = fd_open(path, O_RDONLY | O_NONBLOCK, 0);
	if (old.fd < 0)
		return -1;
	check(fstat(old.fd, &old.stat) == 0);
	require_regular_file();
	name_backup(suffix);
	new_size = 0;
	same_so_far = ENABLE_IN_PLACE_SKIP_UNCHANGED && !backup_name.len;
	if (!same_so_far)
		start_file(&new_file, path, false, old.fd, 0);
	return old.fd;
}

static bool continues_old(const char *data, size_t len)
{
	char block[BLOCK_SIZE];

	for (size_t done = 0, got; done < len; done += got) {
		got = read_at(old.fd, block, new_size + (off_t)done, (off_t)(len - done));
		if (!got || memcmp(block, data + done, got) != 0)
			return false;
	}
	return true;
}

static void part_from_old(void)
{
	same_so_far = false;
	start_file(&new_file, old.path, false, old.fd, new_size);
}

void replace_write(const char *data, size_t len)
{
	if (ENABLE_IN_PLACE_SKIP_UNCHANGED && same_so_far && !continues_old(data, len))
		part_from_old();
	if (!same_so_far)
		check(fd_write(new_file.fd, data, len));
	new_size += (off_t)len;
}

void replace_commit(void)
{
	sigset_t saved;

	if (ENABLE_IN_PLACE_SKIP_UNCHANGED && same_so_far) {
		if (new_size == old.stat.st_size) {
			check(close(old.fd) == 0);
			return;
		}
		part_from_old();
	}
	finish_file(&new_file);
	signals_block(&saved);
	if (backup_name.len)
		make_backup(backup_name.data);
	name_and_close(&new_file, old.path, new_size);
	check(close(old.fd) == 0);
	if (!tempfile_rename(&new_file, old.path)) {
		check(errno == EBUSY);
		die(EXIT_TROUBLE, "cannot edit %s: it is busy, as a mount point is", old.path);
	}
	backup_is_fresh = false;
	signals_restore(&saved);
}

void replace_abandon(void)
{
	tempfiles_remove();
	if (backup_is_fresh)
		(void)unlink(backup_name.data); /* if it stays, it is at least a true copy */
}
