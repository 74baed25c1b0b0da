/* Text that people write, in whatever editor: scripts, but never the data that they work on. */
#ifndef LIBBB_TEXTFILE_H
#define LIBBB_TEXTFILE_H

#include "libbb/input.h"
#include "libbb/message.h"

/*
 * Read a whole file, as input_open_operand() finds it, into memory that lasts. If it cannot be
 * opened, end the program with that status.
 *
 * With FULL_MESSAGES or BUSYBOX_LENIENT: drop a UTF-8 byte-order mark, and each CR if every line
 * ends in CR LF, and refuse UTF-16. In every build, a file whose lines end in CR alone is refused.
 */
struct text textfile_read(struct input *in, const char *path, enum exit_status if_missing);

#endif
