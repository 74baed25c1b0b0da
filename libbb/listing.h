/* Writing text so that every byte of it can be seen. */
#ifndef LIBBB_LISTING_H
#define LIBBB_LISTING_H

#include "libbb/output.h"

enum listing_style {
	LISTING_POSIX,
	LISTING_PERL,  /* has \e, but not \b or \v */
	LISTING_PLAN9, /* has fewer letters still, and gives UTF-8 characters in hexadecimal */
};

/* Rows are shorter than `width`, if that is not 0, before the backslash that ends them. */
void list_text(struct output *out, const char *text, size_t len, size_t width,
               enum listing_style style);

#endif
