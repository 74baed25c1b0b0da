#include "libbb/sync.h"

#include <errno.h>
#include <fcntl.h>

#include "libbb/chars.h"
#include "libbb/fd.h"
#include "libbb/kernel.h"
#include "libbb/message.h"
#include "libbb/path.h"

static struct buffer changed_folder; /* empty if there is none */

/* EINVAL comes from a file system that has nothing to sync. */
bool sync_file(int fd)
{
	while (ENABLE_IN_PLACE_SYNC && kernel_sync(fd) != 0)
		if (errno != EINTR)
			return errno == EINVAL;
	return true;
}

bool sync_and_close(int fd)
{
	if (!sync_file(fd))
		return false;
	return fd_close(fd);
}

bool sync_try_names(void)
{
	int fd;

	if (!ENABLE_IN_PLACE_SYNC || !changed_folder.len)
		return true;
	changed_folder.len = 0;
	fd = fd_open(changed_folder.data, O_RDONLY, 0);
	if (fd >= 0)
		return sync_and_close(fd);
	kernel_sync_all(); /* the only way for a folder that can be written but not read */
	return true;
}

void sync_names(void)
{
	if (!sync_try_names())
		die_writing(changed_folder.data);
}

void sync_name_later(const char *path)
{
	size_t len = path_folder_len(path);

	if (!ENABLE_IN_PLACE_SYNC)
		return;
	if (changed_folder.len != len + 1 || common_prefix(changed_folder.data, path) < len)
		sync_names();
	path_beside(&changed_folder, path, ".");
}
