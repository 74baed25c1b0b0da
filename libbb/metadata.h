#ifndef LIBBB_METADATA_H
#define LIBBB_METADATA_H

#include <stdbool.h>
#include <sys/stat.h>

struct open_file {
	const char *path;
	int fd;
	struct stat stat;
};

/*
 * Both of these warn of whatever the user or the file system is unable to keep. On any other kind
 * of failure they return false, with errno set.
 */

/* Give a new file the owner, extended attributes and mode of an old one. */
bool metadata_copy(const struct open_file *old, int to);

/* Put back the set-id bits that writing to a file has cleared. */
bool metadata_restore_mode(const struct open_file *file);

#endif
