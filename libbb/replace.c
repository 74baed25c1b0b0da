#include "libbb/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/fd.h"
#include "libbb/kernel.h"
#include "libbb/message.h"
#include "libbb/metadata.h"
#include "libbb/tempfile.h"

enum { BLOCK_SIZE = 8 * 1024 };

static struct {
	const char *path;
	int fd;
	struct stat stat;
} old;

static struct tempfile new_file, backup_file;
static off_t new_size;
static bool stored; /* in new_file; until then the new contents are the start of the old */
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

/* With these arguments the call cannot fail. */
static void hold_signals(bool hold)
{
	static sigset_t usual;
	sigset_t all;

	sigfillset(&all);
	(void)kernel_set_signal_mask(hold ? &all : &usual, hold ? &usual : NULL);
}

static mode_t private_mode(void)
{
	return S_IWUSR | (old.stat.st_mode & S_IRUSR);
}

static void create_named(struct tempfile *t, const char *target)
{
	if (!tempfile_create_named(t, target, private_mode()))
		die(EXIT_TROUBLE, "cannot make a file in the folder of %s: %m", target);
}

static void copy_start(int from, int to, off_t size)
{
	char block[BLOCK_SIZE];

	for (off_t done = 0; done < size;) {
		size_t len = read_at(from, block, done, size - done);

		if (!len)
			die(EXIT_TROUBLE, "%s shrank while it was being edited", old.path);
		check(fd_write(to, block, len));
		done += (off_t)len;
	}
}

static void finish_file(const struct tempfile *t)
{
	check(metadata_copy(old.fd, &old.stat, t->fd));
	/* EINVAL comes from a file system that has nothing to sync. */
	while (ENABLE_IN_PLACE_SYNC && kernel_sync(t->fd) < 0 && errno != EINVAL)
		check(errno == EINTR);
}

/* Make a finished, named file from the first `size` bytes of another. */
static void make_named_copy(struct tempfile *t, const char *target, int from, off_t size)
{
	create_named(t, target);
	copy_start(from, t->fd, size);
	finish_file(t);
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
	if (same_string(buffer_string(&backup_name), old.path))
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
		make_named_copy(&backup_file, name, old.fd, old.stat.st_size);
		check(fd_close(backup_file.fd));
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

int replace_begin(const char *path, const char *suffix, bool keep_inode)
{
	(void)keep_inode;
	old.path = path;
	/* Look first: merely opening a FIFO or a device can disturb it. */
	if (kernel_stat(path, &old.stat) < 0)
		return -1;
	require_regular_file();
	old.fd = fd_open(path, O_RDONLY | O_NONBLOCK, 0);
	if (old.fd < 0)
		return -1;
	check(kernel_fstat(old.fd, &old.stat) == 0);
	require_regular_file();
	name_backup(suffix);
	new_size = 0;
	stored = false;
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

/*
 * Without O_TMPFILE, a file made before the `last` write is unlinked at once and copied in the
 * end. Most files come in a single write, and so still go to flash only once.
 */
static void create_new_file(bool last)
{
	if (tempfile_create_nameless(&new_file, old.path, private_mode()))
		return;
	if (last) {
		create_named(&new_file, old.path);
		return;
	}
	hold_signals(true);
	create_named(&new_file, old.path);
	check(tempfile_remove(&new_file));
	hold_signals(false);
}

static void add_contents(const char *data, size_t len, bool last)
{
	if (!stored) {
		create_new_file(last);
		if (ENABLE_IN_PLACE_SKIP_UNCHANGED)
			copy_start(old.fd, new_file.fd, new_size);
		stored = true;
	}
	check(fd_write(new_file.fd, data, len));
	new_size += (off_t)len;
}

static bool changes_nothing(const char *data, size_t len)
{
	return ENABLE_IN_PLACE_SKIP_UNCHANGED && !stored && !backup_name.len &&
	       continues_old(data, len);
}

void replace_write(const char *data, size_t len)
{
	if (changes_nothing(data, len))
		new_size += (off_t)len;
	else
		add_contents(data, len, false);
}

/* A file that cannot be given a name is copied to one that has it. */
static void name_new_file(void)
{
	int nameless = new_file.fd;

	if (new_file.state == TEMPFILE_NAMED ||
	    (new_file.state == TEMPFILE_NAMELESS && tempfile_link(&new_file, old.path, NULL)))
		return;
	make_named_copy(&new_file, old.path, nameless, new_size);
	check(fd_close(nameless));
}

void replace_commit(const char *data, size_t len)
{
	if (new_size + (off_t)len == old.stat.st_size && changes_nothing(data, len)) {
		check(fd_close(old.fd));
		return;
	}
	hold_signals(true);
	add_contents(data, len, true);
	if (new_file.state != TEMPFILE_GONE)
		finish_file(&new_file);
	if (backup_name.len)
		make_backup(backup_name.data);
	name_new_file();
	check(fd_close(new_file.fd) && fd_close(old.fd));
	if (!tempfile_rename(&new_file, old.path)) {
		check(errno == EBUSY);
		die(EXIT_TROUBLE, "cannot edit %s: it is busy, as a mount point is", old.path);
	}
	backup_is_fresh = false;
	hold_signals(false);
}

void replace_finish(void)
{
}

/* Nothing more could be done about a failure here. */
void replace_abandon(void)
{
	(void)tempfile_remove(&new_file);
	(void)tempfile_remove(&backup_file);
	if (backup_is_fresh)
		(void)unlink(backup_name.data);
}
