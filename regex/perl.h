/* Writing bytes into Perl source so that they stay data. */
#ifndef REGEX_PERL_H
#define REGEX_PERL_H

#include "libbb/buffer.h"

/* Append a byte for a string, regex or tr list, in which those in `special` need a backslash. */
void perl_add_byte(struct buffer *out, unsigned byte, const char *special);

#endif
