/* What each applet says of itself. */
#ifndef LIBBB_USAGE_H
#define LIBBB_USAGE_H

#include <stdbool.h>

extern const char *const sed_usage, *const sed_version, *const psed_usage, *const plan9_sed_usage;

/* Whether a version number is later than the one that `sed_version` claims to match. */
bool is_later_than_gnu_version(const char *version);

#endif
