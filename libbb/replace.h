/*
 * Replacing a file, one at a time, so that its name always holds the whole of the old contents
 * or the whole of the new. Any failure ends the program; replace_abandon() then leaves no trace,
 * and neither does a signal that can be caught.
 */
#ifndef LIBBB_REPLACE_H
#define LIBBB_REPLACE_H

#include <stdbool.h>
#include <stddef.h>

/*
 * Return a descriptor from which to read the old contents, or -1 with errno set if they cannot
 * be read. If there is a `suffix` they are kept, under a name made by adding it to the path, or
 * by putting the path in the place of each * in it.
 *
 * With `keep_inode` the new contents, once whole, are written over the old. That is not atomic,
 * so if it fails they are left in a file that the message names.
 */
int replace_begin(const char *path, const char *suffix, bool keep_inode);

void replace_write(const char *data, size_t len);

/* Write the last of the new contents, put them in place, and close the descriptor. */
void replace_commit(const char *data, size_t len);

/* After the last file. Only then are all the replacements sure to outlast a power cut. */
void replace_finish(void);

/* Give up the file in hand. Those before it are made as safe as replace_finish() makes them. */
void replace_abandon(void);

#endif
