#include "libbb/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/environment.h"
#include "libbb/fd.h"
#include "libbb/kernel.h"
#include "libbb/memory.h"
#include "libbb/message.h"
#include "libbb/metadata.h"
#include "libbb/path.h"
#include "libbb/signals.h"
#include "libbb/sync.h"
#include "libbb/tempfile.h"

#define TRY_OVERWRITING IF_IN_PLACE_COPY("; -c would overwrite it instead")

enum { BLOCK_SIZE = 8 * 1024 };

/* The edit in hand. As one struct, its fields are reached by short offsets. */
static struct {
	struct tempfile new_file; /* until it exists, the new contents are the start of the old */
	bool backup_is_fresh;     /* it exists, and took the place of nothing */
	bool keeps_inode;
	off_t new_size;
	const char *backup_name; /* or NULL */
	struct open_file old;
} E;

static struct tempfile backup_file;

LARGE_TABLE(char, block, BLOCK_SIZE)

static bool overwriting(void)
{
	return ENABLE_IN_PLACE_COPY && E.keeps_inode;
}

static _Noreturn void die_editing(const char *why)
{
	message_add("cannot edit %s: ", E.old.path);
	die(EXIT_TROUBLE, why, NULL);
}

static NOINLINE _Noreturn void die_of_errno(void)
{
	die_editing("%m");
}

static FOLDED void check(bool worked)
{
	if (!worked)
		die_of_errno();
}

/*
 * Copy a range of one file to another or, if bytes are `expected`, only tell whether it holds them.
 * A comparison that cannot read ends the program, so as not to pass for a difference.
 */
static bool go_through(int from, int to, off_t start, off_t end, const char *expected)
{
	while (start < end) {
		bool compares = ENABLE_IN_PLACE_SKIP_UNCHANGED && expected;
		size_t size = end - start < BLOCK_SIZE ? (size_t)(end - start) : BLOCK_SIZE;
		ssize_t got = kernel_read_at(from, block(), size, start);

		if (got < 0) {
			if (errno == EINTR)
				continue;
			check(!compares);
			return false;
		}
		if (!got) {
			errno = EIO; /* someone has cut the file short */
			return false;
		}
		if (compares ? !same_bytes(block(), expected, (size_t)got)
		             : !fd_write(to, block(), (size_t)got))
			return false;
		if (compares)
			expected += got;
		start += got;
	}
	return true;
}

static FOLDED bool copy_range(int from, int to, off_t start, off_t end)
{
	return go_through(from, to, start, end, NULL);
}

/* Make a file fit to stand for the old one, and close it. */
static void finish_file(int fd)
{
	check(metadata_copy(&E.old, fd) && sync_and_close(fd));
}

/* ---- The backup ---- */

static const char *name_backup(const char *suffix)
{
	static struct buffer name;
	const char *text;

	if (!suffix)
		return NULL;
	name.len = 0;
	/* A suffix with no * is read as if one led it. */
	for (int c = is_one_of(suffix, '*') ? (unsigned char)*suffix++ : '*'; c;
	     c = (unsigned char)*suffix++)
		if (c == '*')
			buffer_add_string(&name, E.old.path);
		else
			buffer_add_byte(&name, c);
	text = buffer_string(&name);
	return same_string(E.old.path, text) ? NULL : text;
}

static FOLDED void check_backup(bool worked)
{
	if (!worked)
		die(EXIT_TROUBLE, CANNOT("make the backup"), E.backup_name);
}

/* In a sticky folder a link to a stranger's file could be neither renamed nor removed. */
static bool may_link(void)
{
	uid_t user;

	if (overwriting())
		return false;
	user = kernel_user();
	return user == 0 || user == E.old.stat.st_uid;
}

/* Through a temporary name, so that an older backup is never missing or partly overwritten. */
static void put_backup(const char *name)
{
	if (!may_link() || !tempfile_make(&backup_file, name, E.old.path)) {
		check_backup(tempfile_make(&backup_file, name, NULL) &&
		             copy_range(E.old.fd, backup_file.fd, 0, E.old.stat.st_size));
		finish_file(backup_file.fd);
	}
	check_backup(tempfile_rename(&backup_file, name));
	/* Renaming does nothing if the backup was a link to the same file already. */
	check_backup(kernel_unlink(backup_file.name.data) == 0 || errno == ENOENT);
}

static bool link_backup(const char *name)
{
	/* This removes no file, but Linux first tells whether its name may be taken from it. */
	check(kernel_rmdir(E.old.path) == 0 || errno != EPERM);
	sync_name_later(name);
	return kernel_link(E.old.path, name) == 0;
}

/* A second link to the old file, or failing that a copy: its first name must not go away. */
static void make_backup(const char *name)
{
	bool was_absent = true;

	if (overwriting() || !link_backup(name)) {
		/* Linux looks for the name before it tries a link. */
		was_absent = overwriting() ? !path_same_file(name, name) : errno != EEXIST;
		put_backup(name);
	}
	E.backup_is_fresh = was_absent;
}

/* ---- Opening the old file ---- */

/* These are the system's own links, whatever they lead to at the moment. */
static bool is_standard_name(const char *path)
{
	static struct buffer folder;
	const char *name = path + path_folder_len(path);

	return path_standard_name(name) <= STDERR_FILENO &&
	       path_same_file(path_beside(&folder, path, "."), PATH_DEVICES);
}

static FOLDED void require_regular_file(bool is_regular)
{
	if (!is_regular)
		die_editing("it is not a regular file");
}

int replace_begin(const char *path, const char *suffix, bool keep_inode)
{
	E.old.path = path;
	if (ENABLE_IN_PLACE_COPY)
		E.keeps_inode = keep_inode;
	require_regular_file(!is_standard_name(path));
	/* Look first: merely opening a FIFO or a device can disturb it. */
	if (kernel_stat(path, &E.old.stat) != 0)
		return -1;
	require_regular_file(fd_kind_of(&E.old.stat) == FD_STORED);
	E.old.fd = fd_open(path, O_RDONLY | O_NONBLOCK, 0);
	if (E.old.fd < 0)
		return -1;
	/* A file that cannot be read is passed over, but one that cannot be written is an error. */
	if (overwriting())
		check(fd_close(E.old.fd) &&
		      (E.old.fd = fd_open(path, O_RDWR | O_NONBLOCK, 0)) >= 0);
	check(kernel_fstat(E.old.fd, &E.old.stat) == 0);
	require_regular_file(fd_kind_of(&E.old.stat) == FD_STORED);
	E.new_size = 0;
	E.backup_name = name_backup(suffix);
	return E.old.fd;
}

/* ---- Writing the new one ---- */

static bool changes_nothing(const char *data, size_t len)
{
	if (!ENABLE_IN_PLACE_SKIP_UNCHANGED || E.new_file.exists || E.backup_name)
		return false;
	return go_through(E.old.fd, -1, E.new_size, E.new_size + (off_t)len, data);
}

static void create_in_tmpdir(void)
{
	const char *folder = environment_value("TMPDIR");
	const char *target = path_in(folder && *folder ? folder : "/tmp", "");

	if (!tempfile_make(&E.new_file, target, NULL))
		die(EXIT_TROUBLE, CANNOT("make a file in"), target);
}

static void create_new_file(void)
{
	const char *failure = CANNOT("make a file beside");

	if (tempfile_make(&E.new_file, E.old.path, NULL))
		return;
	if (overwriting()) {
		create_in_tmpdir();
		return;
	}
	if (ENABLE_IN_PLACE_COPY && (errno == EACCES || errno == EPERM || errno == EROFS)) {
		message_add(failure, E.old.path);
		failure = "" TRY_OVERWRITING;
	}
	die(EXIT_TROUBLE, failure, E.old.path);
}

/* Signals must be held. */
static void start_new_file(void)
{
	create_new_file();
	if (ENABLE_IN_PLACE_SKIP_UNCHANGED)
		check(copy_range(E.old.fd, E.new_file.fd, 0, E.new_size));
}

static _Noreturn void abandon_and_end(int signal_number)
{
	replace_abandon();
	signals_end_by(signal_number);
}

void replace_write(const char *data, size_t len)
{
	if (!changes_nothing(data, len)) {
		/* Most files come whole in replace_commit(), and never need the handlers. */
		if (!E.new_file.exists) {
			signals_hold();
			signals_catch(abandon_and_end);
			start_new_file();
			signals_release();
		}
		check(fd_write(E.new_file.fd, data, len));
	}
	E.new_size += (off_t)len;
}

/* ---- Putting it in place ---- */

static void rename_over_old(void)
{
	if (tempfile_rename(&E.new_file, E.old.path))
		return;
	check(errno == EBUSY);
	die_editing("it is busy, as a mount point is" TRY_OVERWRITING);
}

static _Noreturn void die_keeping_new_file(void)
{
	E.new_file.exists = false; /* so that it is not removed */
	die(EXIT_TROUBLE, "its new text is kept in %s", E.new_file.name.data);
}

/*
 * Take the room that the new contents need, while the old are still whole. Flash has no
 * fallocate(), so the part past the old end is simply written first.
 */
static bool take_room(void)
{
	return kernel_seek(E.old.fd, 0, SEEK_END) && fd_reserve(E.old.fd, E.new_size) &&
	       copy_range(E.new_file.fd, E.old.fd, E.old.stat.st_size, E.new_size) &&
	       sync_file(E.old.fd);
}

static void give_room_back(void)
{
	int error = errno;
	static struct stat new;

	/* A full JFFS2 cannot even shorten a file until another has gone. */
	if (kernel_fstat(E.new_file.fd, &new) == 0 && new.st_dev == E.old.stat.st_dev) {
		(void)fd_close(E.new_file.fd);
		(void)tempfile_remove(&E.new_file);
	}
	if (kernel_truncate(E.old.fd, E.old.stat.st_size) != 0 || !metadata_restore_mode(&E.old)) {
		warn("cannot cut %s back to its old text: %m", E.old.path);
		if (E.new_file.exists)
			die_keeping_new_file();
	}
	errno = error;
}

static bool write_over_old(void)
{
	off_t old_size = E.old.stat.st_size;

	return kernel_seek(E.old.fd, 0, SEEK_SET) &&
	       copy_range(E.new_file.fd, E.old.fd, 0,
	                  old_size < E.new_size ? old_size : E.new_size) &&
	       (old_size <= E.new_size || kernel_truncate(E.old.fd, E.new_size) == 0) &&
	       metadata_restore_mode(&E.old) && sync_and_close(E.old.fd);
}

static void overwrite_old(void)
{
	static struct stat named;

	if (kernel_stat(E.old.path, &named) != 0 || named.st_ino != E.old.stat.st_ino)
		die_editing("another file has taken its name");
	/* From here on, a power cut must find the backup and the whole of the new contents. */
	check(sync_file(E.new_file.fd));
	sync_name_later(E.new_file.name.data);
	sync_names();
	if (!take_room()) {
		give_room_back();
		die_of_errno();
	}
	E.backup_is_fresh = false;
	if (!write_over_old()) {
		warn(CANNOT("write to"), E.old.path);
		die_keeping_new_file();
	}
	sync_name_later(E.new_file.name.data);
	check(fd_close(E.new_file.fd) && tempfile_remove(&E.new_file));
}

void replace_commit(const char *data, size_t len)
{
	if (E.new_size + (off_t)len == E.old.stat.st_size && changes_nothing(data, len)) {
		check(fd_close(E.old.fd));
		return;
	}
	signals_hold();
	if (!E.new_file.exists)
		start_new_file();
	replace_write(data, len);
	if (overwriting())
		check(kernel_fstat(E.old.fd, &E.old.stat) == 0); /* it may have grown */
	else
		finish_file(E.new_file.fd);
	if (E.backup_name)
		make_backup(E.backup_name);
	if (overwriting()) {
		overwrite_old();
	} else {
		rename_over_old();
		E.backup_is_fresh = false;
		(void)fd_close(E.old.fd); /* it was only read */
	}
	signals_release();
}

void replace_finish(void)
{
	sync_names();
}

/* Nothing more could be done about a failure here. */
void replace_abandon(void)
{
	(void)tempfile_remove(&E.new_file);
	(void)tempfile_remove(&backup_file);
	if (E.backup_is_fresh)
		(void)kernel_unlink(E.backup_name);
	(void)sync_try_names();
}
