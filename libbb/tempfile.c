/* O_TMPFILE is of no use here: JFFS2 and vfat lack it, and UBIFS has lost files made with it. */
#include "libbb/tempfile.h"

#include <errno.h>
#include <fcntl.h>

#include "libbb/fd.h"
#include "libbb/kernel.h"
#include "libbb/path.h"
#include "libbb/sync.h"

/* Names need not be hard to guess: neither way of making one reuses what is already there. */
bool tempfile_make(struct tempfile *t, const char *target, const char *existing)
{
	path_beside(&t->name, target, ".sed");
	buffer_add_number(&t->name, (unsigned)kernel_pid());
	for (;; buffer_add_byte(&t->name, '_')) {
		const char *name = buffer_string(&t->name);

		t->fd = existing ? kernel_link(existing, name)
		                 : fd_open(name, O_RDWR | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
		if (t->fd >= 0)
			break;
		if (errno != EEXIST)
			return false;
	}
	t->exists = true;
	return true;
}

bool tempfile_rename(struct tempfile *t, const char *target)
{
	sync_name_later(target);
	if (kernel_rename(t->name.data, target) != 0)
		return false;
	t->exists = false;
	return true;
}

bool tempfile_remove(struct tempfile *t)
{
	if (t->exists && kernel_unlink(t->name.data) != 0)
		return false;
	t->exists = false;
	return true;
}
