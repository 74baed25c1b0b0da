#ifndef LIBBB_METADATA_H
#define LIBBB_METADATA_H

#include <stdbool.h>
#include <sys/stat.h>

/*
 * Give a new file the owner, extended attributes and mode of an old one, so far as the user and
 * the file system are able. Return false, with errno set, on any other kind of failure.
 */
bool metadata_copy(int from, const struct stat *old, int to);

#endif
