/*
 * Temporary files that do not outlive the program. Where the file system allows, one has no
 * name until it is finished, so that not even SIGKILL leaves it behind; elsewhere it is removed
 * on any other fatal signal. Functions that return false have set errno.
 */
#ifndef LIBBB_TEMPFILE_H
#define LIBBB_TEMPFILE_H

#include <stdbool.h>
#include <sys/types.h>

#include "libbb/buffer.h"

/* Give it static storage: it is remembered for the clean-up. */
struct tempfile {
	int fd;
	volatile bool named;
	bool listed;
	struct buffer name;
	struct tempfile *next;
};

/* Each of these makes its file in the folder of `target`. */
bool tempfile_create(struct tempfile *t, const char *target, mode_t mode, bool named);
bool tempfile_name(struct tempfile *t, const char *target); /* name a created file */
bool tempfile_link(struct tempfile *t, const char *target, const char *existing);

bool tempfile_rename(struct tempfile *t, const char *target);

/* Remove every temporary file that has a name. */
void tempfiles_remove(void);

#endif
