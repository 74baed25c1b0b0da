/* Messages on standard error. They need no memory, so they can report that it ran out. */
#ifndef LIBBB_MESSAGE_H
#define LIBBB_MESSAGE_H

#include "config.h"

/* At the start of a format, a mark stands for the words that many formats share. */
#define SWITCH_MARK "!"
#define FAILURE_MARK "?"

/* The format that refuses a feature which was switched off. */
#define NOT_BUILT "%s is not in this build"
#define LACKS_SWITCH(name) (ENABLE_FULL_MESSAGES ? SWITCH_MARK name : NOT_BUILT)

/* The format for a call that has failed on a file. */
#define CANNOT(action) (ENABLE_FULL_MESSAGES ? FAILURE_MARK action : "cannot " action " %s: %m")

enum exit_status {
	EXIT_USAGE = 1,
	EXIT_BAD_INPUT = 2,
	EXIT_TROUBLE = 4,
};

/* What starts every message: the applet's name. */
extern const char *message_prefix;

/* With HINTS: a line to follow the next message, or NULL. */
extern const char *message_hint;

/* With FULL_MESSAGES: have the next message say that a carriage return may be its cause. */
void message_blame_windows(void);

/*
 * Write one line. In `format`, %s stands for `subject`, with its control characters named, and %m
 * for the text of errno.
 */
void warn(const char *format, const char *subject);

/* Give the first part of the next such line. */
void message_add(const char *format, const char *subject);

/* Add to that part, as it stands. */
void message_add_text(const char *text);

/* Add a byte to that part as a terminal can show it, and return how many columns it takes. */
unsigned message_add_visibly(char byte);

/* Warn, abandon any edit, flush what was written before, and end with an enum exit_status. */
_Noreturn void die(int status, const char *format, const char *subject);

/* As die(), after a failed call on the file of this name. */
_Noreturn void die_reading(const char *name);
_Noreturn void die_writing(const char *name);

/* Write a usage text, and then any hint, and end the program. */
_Noreturn void die_of_usage(const char *usage);

#endif
