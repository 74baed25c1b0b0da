#ifndef LIBBB_PATH_H
#define LIBBB_PATH_H

#include "libbb/buffer.h"

/* How much of a path names its folder, the last slash included. */
size_t path_folder_len(const char *path);

/* Add a name to the path of a folder, and return the result. */
const char *path_add(struct buffer *path, const char *name);

/* Follow symbolic links until the last part of the path is not one. On failure, end the program. */
const char *path_follow_links(const char *path);

#endif
