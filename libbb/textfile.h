/* Text that people write, in whatever editor: scripts, but never the data that they work on. */
#ifndef LIBBB_TEXTFILE_H
#define LIBBB_TEXTFILE_H

#include "libbb/reader.h"

/*
 * Read to the end. With FULL_MESSAGES, that is less a UTF-8 byte-order mark, and with LF for CR LF
 * if every line ends so. UTF-16 ends the program.
 */
struct buffer textfile_read(struct reader *r);

#endif
