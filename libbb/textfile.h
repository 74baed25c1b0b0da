/* Text that people write, in whatever editor: scripts, but never the data that they work on. */
#ifndef LIBBB_TEXTFILE_H
#define LIBBB_TEXTFILE_H

#include "libbb/buffer.h"

/* Drop a UTF-8 byte-order mark, and each CR if every line ends in CR LF. UTF-16 is fatal. */
void textfile_normalize(struct buffer *text, const char *name);

#endif
