#ifndef LIBBB_PATH_H
#define LIBBB_PATH_H

#include <stdbool.h>

#include "libbb/buffer.h"

#define PATH_DEVICES "/dev/"

/* How much of a path names its folder, the last slash included. */
size_t path_folder_len(const char *path);

/* Set `result` to a path for a name in that folder, and return it. */
const char *path_beside(struct buffer *result, const char *path, const char *name);

/* A new path, for a name in a folder. The folder's path must not be empty. */
const char *path_in(const char *folder, const char *name);

/* Whether both paths lead to a file, and to the same one. */
bool path_same_file(const char *a, const char *b);

/* Follow symbolic links until the last part of the path is not one. On failure, end the program. */
const char *path_follow_links(const char *path);

/* The descriptor that stdin, stdout or stderr stands for. Any other name gives a higher number. */
int path_standard_name(const char *name);
int path_standard_fd(const char *path); /* likewise for /dev/stdin and the rest */

#endif
