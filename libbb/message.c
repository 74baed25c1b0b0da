#include "libbb/message.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/fd.h"

const char *applet_name;
void (*before_dying)(void);

/* Gathered, so that a line of ordinary length leaves in one write. */
static char line[512];
static size_t line_len;

static void send_line(void)
{
	(void)fd_write(STDERR_FILENO, line, line_len); /* there is nowhere to report a failure */
	line_len = 0;
}

static void say_char(char c)
{
	if (line_len == sizeof line)
		send_line();
	line[line_len++] = c;
}

static void say(const char *text)
{
	while (*text)
		say_char(*text++);
}

/* strerror's table is 2 KB, so a small build names the errors that sed is likely to meet. */
static void say_error(int error)
{
	static const char likely[] = { ENOENT, EACCES, EISDIR, ENOSPC, 0 };
	int known = index_in(likely, error);

	if (ENABLE_FULL_MESSAGES) {
		say(strerror(error));
	} else if (known >= 0) {
		say(nth_string("No such file\0Permission denied\0Is a directory\0No space left",
		               (unsigned)known));
	} else {
		say("errno ");
		for (int place = error > 999 ? 1000 : 100; place; place /= 10)
			if (error >= place)
				say_char((char)('0' + error / place % 10));
	}
}

void warn(const char *format, const char *subject)
{
	int error = errno;

	say(applet_name);
	say(": ");
	for (; *format; format++)
		if (*format != '%')
			say_char(*format);
		else if (*++format == 's')
			say(subject);
		else
			say_error(error);
	say_char('\n');
	send_line();
}

void die(enum exit_status status, const char *format, const char *subject)
{
	void (*clean_up)(void) = before_dying;

	warn(format, subject);
	before_dying = NULL; /* it may well die too */
	if (clean_up)
		clean_up();
	_exit((int)status);
}
