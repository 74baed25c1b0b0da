/* Writing bytes into Perl source so that they stay data. */
#ifndef VIEWS_PERL_H
#define VIEWS_PERL_H

#include "libbb/buffer.h"

/* Append a byte for a string, regex or tr list, in which those in `special` need a backslash. */
void perl_add_byte(struct buffer *out, unsigned byte, const char *special);

/* Append, in Perl's syntax, a psed pattern that regex_compile() has accepted. */
void regex_to_perl(struct buffer *out, const char *pattern, size_t len, unsigned flags);

#endif
