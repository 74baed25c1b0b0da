/* Backslash escapes that stand for bytes: reading them, and writing bytes that way. */
#ifndef LIBBB_ESCAPE_H
#define LIBBB_ESCAPE_H

#include <stdbool.h>

#include "libbb/cursor.h"

/* The letters of the control characters from \a to \r, which are consecutive. */
#define CONTROL_LETTERS "abtnvfr"

/* The letters that escape_take() knows. \b is not one, as a regex has another use for it. */
#define ESCAPE_LETTERS "afnrtvcdox"

enum {
	ESCAPE_CUT_SHORT = 0x100 | '\\', /* \c with nothing after it; as a byte, a backslash */
	ESCAPE_NESTED = -2,              /* \c before an escape other than \\ */
};

/*
 * Take the rest of an escape, whose letter is next, and return its byte or one of those faults.
 * Without GNU_EXTENSIONS the letter must be n.
 */
int escape_take(struct cursor *in);

/* A byte in printable ASCII: itself, a letter's escape, or an octal one. Good until the next. */
const char *escape_name(unsigned char byte);

/* Likewise, between quotes or after a backslash, as `before` says. */
const char *quoted_byte(char before, int byte);

#endif
