#include "libbb/tempfile.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "libbb/fd.h"
#include "libbb/path.h"
#include "libbb/signals.h"

enum origin {
	NEW_FILE,
	OPEN_FILE,
	EXISTING_NAME,
};

static struct tempfile *tempfiles;

void tempfiles_remove(void)
{
	for (struct tempfile *t = tempfiles; t; t = t->next)
		if (t->named)
			(void)unlink(t->name.data); /* nothing more could be done about a failure */
}

static char *folder_of(struct tempfile *t, const char *target)
{
	t->name.len = 0;
	buffer_add(&t->name, target, path_folder_len(target));
	buffer_add_byte(&t->name, '.');
	return buffer_string(&t->name);
}

/* Linking by descriptor takes a privilege on most kernels, and the other way takes /proc. */
static bool link_open_file(int fd, const char *name)
{
	static struct buffer proc;

	proc.len = 0;
	buffer_add_string(&proc, "/proc/self/fd/");
	buffer_add_number(&proc, (uint64_t)fd);
	return linkat(fd, "", AT_FDCWD, name, AT_EMPTY_PATH) == 0 ||
	       linkat(AT_FDCWD, buffer_string(&proc), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

/* Names need not be hard to guess: none of the three ways of making one reuses what is there. */
static bool claim_name(struct tempfile *t, const char *target, enum origin origin, mode_t mode,
                       const char *existing)
{
	uint64_t serial = (uint64_t)getpid();
	sigset_t saved;

	signals_block(&saved);
	if (!t->listed) {
		t->listed = true;
		t->next = tempfiles;
		tempfiles = t;
	}
	do {
		const char *name;

		folder_of(t, target);
		buffer_add_string(&t->name, "sed");
		buffer_add_number(&t->name, serial++);
		name = buffer_string(&t->name);
		if (origin == NEW_FILE)
			t->named = (t->fd = fd_open(name, O_RDWR | O_CREAT | O_EXCL, mode)) >= 0;
		else if (origin == OPEN_FILE)
			t->named = link_open_file(t->fd, name);
		else
			t->named = linkat(AT_FDCWD, existing, AT_FDCWD, name, 0) == 0;
	} while (!t->named && errno == EEXIST);
	signals_restore(&saved);
	return t->named;
}

bool tempfile_create(struct tempfile *t, const char *target, mode_t mode, bool named)
{
	if (!named && (t->fd = fd_open(folder_of(t, target), O_RDWR | O_TMPFILE, mode)) >= 0)
		return true;
	signals_clean_up_with(tempfiles_remove);
	return claim_name(t, target, NEW_FILE, mode, NULL);
}

bool tempfile_name(struct tempfile *t, const char *target)
{
	return t->named || claim_name(t, target, OPEN_FILE, 0, NULL);
}

bool tempfile_link(struct tempfile *t, const char *target, const char *existing)
{
	return claim_name(t, target, EXISTING_NAME, 0, existing);
}

bool tempfile_rename(struct tempfile *t, const char *target)
{
	if (rename(t->name.data, target) < 0)
		return false;
	t->named = false;
	return true;
}
