/* Messages on standard error. They need no memory, so they can report that it ran out. */
#ifndef LIBBB_MESSAGE_H
#define LIBBB_MESSAGE_H

#include "config.h"

/* The format that refuses a feature which was switched off. */
#define LACKS_SWITCH(name)                                                                         \
	(ENABLE_FULL_MESSAGES ? "%s needs CONFIG_" name "%o" : "%s is not in this build")

enum exit_status {
	EXIT_USAGE = 1,
	EXIT_BAD_INPUT = 2,
	EXIT_TROUBLE = 4,
};

/* What starts every message, which is usually the applet's name, and what ends it, if anything. */
extern const char *message_prefix, *message_footnote;

/* Run, once, after a fatal message. */
extern void (*before_dying)(void);

/*
 * Write one line. In `format`, %s stands for `subject`, %m for the text of errno, and %o for the
 * words that end every LACKS_SWITCH, which are thus stored once.
 */
void warn(const char *format, const char *subject);
_Noreturn void die(enum exit_status status, const char *format, const char *subject);

#endif
