/*
 * All that the fuzzed product sees of the world. No real file is ever opened: a name is one of
 * the files below, or is missing, and whatever is written is thrown away.
 */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <sys/stat.h>
#include <sys/types.h>

#include "process.h"

#define SCRIPT_FILE "script"
#define FIRST_FILE "a" /* also standard input */
#define SECOND_FILE "b"

struct world {
	struct bytes script, first, second;
	bool utf8;
	bool sets_variables;  /* POSIXLY_CORRECT and PSEDEXTBRE */
	bool short_transfers; /* a read or write moves only a few bytes */
	bool disk_fills;
	bool has_pipes; /* in place of stored files */
};

void enter_world(struct world new_world);

/* The product's calls lead here: see imports. */
extern char **fake_environ;
int fake_open(const char *path, int flags, ...);
int fake_dup(int fd, ...);
int fake_close(int fd);
ssize_t fake_read(int fd, void *data, size_t size);
ssize_t fake_write(int fd, const void *data, size_t size);
int fake_fstat(int fd, struct stat *result);
off_t fake_lseek(int fd, off_t offset, int whence);
_Noreturn void fake_forbidden(void);

#endif
