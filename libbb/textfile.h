/* Text that people write, in whatever editor: scripts, but never the data that they work on. */
#ifndef LIBBB_TEXTFILE_H
#define LIBBB_TEXTFILE_H

#include "libbb/buffer.h"

/*
 * With FULL_MESSAGES or BUSYBOX_LENIENT: drop a UTF-8 byte-order mark, and each CR if every line
 * ends in CR LF, and refuse UTF-16. In every build, a file whose lines end in CR alone is refused.
 */
void textfile_normalize(struct buffer *text, const char *name);

#endif
