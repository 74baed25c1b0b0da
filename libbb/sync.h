/* Making changes outlast a power cut. Without IN_PLACE_SYNC these do nothing. */
#ifndef LIBBB_SYNC_H
#define LIBBB_SYNC_H

#include <stdbool.h>

bool sync_file(int fd);
bool sync_and_close(int fd); /* which closes it in any build, unless the sync fails */

/*
 * Say that a name is about to be made or removed. Its folder is synced only when a name in another
 * comes, or by one of the next two functions, so a run of changes in one folder costs one sync.
 */
void sync_name_later(const char *path);

bool sync_try_names(void);
void sync_names(void); /* on failure, end the program */

#endif
