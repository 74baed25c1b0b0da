#include "libbb/message.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/escape.h"
#include "libbb/fd.h"
#include "libbb/replace.h"
#include "libbb/writer.h"

const char *message_prefix, *message_hint;

/* Gathered, so that a message of ordinary length leaves in one write. */
static struct {
	unsigned len;
	char text[512];
} line;

static bool blames_windows;

static void send_line(void)
{
	unsigned len = line.len;

	line.len = 0;
	(void)fd_write(STDERR_FILENO, line.text, len); /* there is nowhere to report a failure */
}

static void say_char(char c)
{
	if (line.len == sizeof line.text)
		send_line();
	line.text[line.len++] = c;
}

/* Return the length. */
static unsigned say(const char *text)
{
	unsigned len = 0;

	while (text[len])
		say_char(text[len++]);
	return len;
}

void message_add_text(const char *text)
{
	say(text);
}

void message_blame_windows(void)
{
	blames_windows = ENABLE_FULL_MESSAGES;
}

/* Bytes outside ASCII are left alone: in a name, they are most likely letters. */
unsigned message_add_visibly(char byte)
{
	if (byte & 0x80) {
		say_char(byte);
		return (byte & 0x40) != 0; /* in UTF-8, the rest only continue a character */
	}
	return say(escape_name((unsigned char)byte));
}

static void say_visibly(const char *text)
{
	for (; *text; text++) {
		if (ENABLE_FULL_MESSAGES && *text == '\r')
			message_blame_windows();
		message_add_visibly(*text);
	}
}

static void finish_message(const char *ending)
{
	say(ending);
	if (ENABLE_HINTS && message_hint) {
		message_add("Hint: %s\n", message_hint);
		message_hint = NULL;
	}
	if (ENABLE_FULL_MESSAGES && blames_windows) {
		say("The \\r may be from a Windows line end.\n");
		blames_windows = false;
	}
	send_line();
}

/* strerror's table is 2 KB, so a static build names only the errors that sed may well meet. */
/* clang-format off */
#define LIKELY_ERRORS(X) \
	X(ENOENT, "No such file or directory") \
	X(EACCES, "Permission denied") \
	X(EISDIR, "Is a directory") \
	X(ENOSPC, "No space left on device") \
	IF_FULL_MESSAGES( \
	X(EBADF, "Bad file descriptor") \
	X(EBUSY, "Resource busy") \
	X(EDQUOT, "Quota exceeded") \
	X(EEXIST, "File exists") \
	X(EFBIG, "File too large") \
	X(EIO, "I/O error") \
	X(ELOOP, "Symbolic link loop") \
	X(EMFILE, "Too many open files") \
	X(ENAMETOOLONG, "File name too long") \
	X(ENOTDIR, "Not a directory") \
	X(EPERM, "Operation not permitted") \
	X(EPIPE, "Broken pipe") \
	X(EROFS, "Read-only file system"))
/* clang-format on */
#define ERROR_BYTE(number, text) (char)((number)&0xff),
#define ERROR_TEXT(number, text) text "\0"

/*
 * For an error with no name, say "errno " and return its digits. Linux's only number over 255 is
 * EDQUOT on MIPS, and no other has the same low byte.
 */
static const char *error_text(int error)
{
	static const char bytes[] UNPADDED = { LIKELY_ERRORS(ERROR_BYTE) '\0' };
	int known = index_in(bytes, error & 0xff);

	if (!ENABLE_STATIC)
		return strerror(error);
	if (known >= 0)
		return nth_string(LIKELY_ERRORS(ERROR_TEXT), (unsigned)known);
	say("errno ");
	return in_decimal((unsigned)error);
}

/* What % and this letter stand for. Only the frame that replaces a mark has %w. */
static const char *expansion_of(char letter, const char *subject, const char *words, int error)
{
	if (letter == 's')
		return subject;
	return ENABLE_FULL_MESSAGES && letter == 'w' ? words : error_text(error);
}

void message_add(const char *format, const char *subject)
{
	int error = errno;
	const char *after_mark = format + 1;

	if (!line.len) {
		say_visibly(message_prefix);
		say(": ");
	}
	if (ENABLE_FULL_MESSAGES && *format == *SWITCH_MARK)
		format = "%s needs CONFIG_%w, which is off in this build";
	if (ENABLE_FULL_MESSAGES && *format == *FAILURE_MARK)
		format = "cannot %w %s: %m";
	for (; *format; format++)
		if (*format != '%')
			say_char(*format);
		else
			say_visibly(expansion_of(*++format, subject, after_mark, error));
}

void warn(const char *format, const char *subject)
{
	message_add(format, subject);
	finish_message("\n");
}

void die(int status, const char *format, const char *subject)
{
	warn(format, subject);
	if (ENABLE_IN_PLACE)
		replace_abandon();
	writers_flush(); /* which may die too, but only once for each */
	_Exit(status);
}

void die_reading(const char *name)
{
	die(EXIT_TROUBLE, CANNOT("read"), name);
}

void die_writing(const char *name)
{
	die(EXIT_TROUBLE, CANNOT("write to"), name);
}

void die_of_usage(const char *usage)
{
	finish_message(usage);
	_Exit(EXIT_USAGE);
}
