/*
 * Temporary files, each in the folder of the `target` that it is to become. The caller holds
 * signals while one is made or renamed. Functions that return false have set errno.
 */
#ifndef LIBBB_TEMPFILE_H
#define LIBBB_TEMPFILE_H

#include <signal.h>
#include <stdbool.h>

#include "libbb/buffer.h"

struct tempfile {
	struct buffer name;
	int fd;
	volatile sig_atomic_t exists;
};

/* Open a new file that only the user can read or, given an `existing` one, make a link to that. */
bool tempfile_make(struct tempfile *t, const char *target, const char *existing);

bool tempfile_rename(struct tempfile *t, const char *target);

/* If it exists. This is safe in a signal handler. */
bool tempfile_remove(struct tempfile *t);

#endif
