/*
 * Temporary files, each in the folder of the `target` that it is to become. One that has no name
 * cannot outlive the program, whatever kills it; the caller blocks signals while one has a name.
 * Functions that return false have set errno.
 */
#ifndef LIBBB_TEMPFILE_H
#define LIBBB_TEMPFILE_H

#include <stdbool.h>
#include <sys/types.h>

#include "libbb/buffer.h"

enum tempfile_state {
	TEMPFILE_GONE, /* not made yet, renamed, or removed for good though perhaps still open */
	TEMPFILE_NAMELESS, /* but able to take a name */
	TEMPFILE_NAMED,
};

struct tempfile {
	int fd;
	enum tempfile_state state;
	struct buffer name;
};

/* This fails on a file system without O_TMPFILE. */
bool tempfile_create_nameless(struct tempfile *t, const char *target, mode_t mode);
bool tempfile_create_named(struct tempfile *t, const char *target, mode_t mode);

/* Give a temporary name to the nameless file or, if it is not NULL, to an `existing` one. */
bool tempfile_link(struct tempfile *t, const char *target, const char *existing);

bool tempfile_rename(struct tempfile *t, const char *target);
bool tempfile_remove(struct tempfile *t); /* if it has a name */

#endif
