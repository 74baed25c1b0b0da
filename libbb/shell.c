#include "libbb/shell.h"

#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

#include "libbb/compiler.h"
#include "libbb/fd.h"
#include "libbb/message.h"
#include "libbb/writer.h"

#define SHELL "/bin/sh"

static _Noreturn void die_running(void)
{
	die(EXIT_TROUBLE, "cannot run " SHELL ": %m", NULL);
}

/* vfork needs no MMU, and unlike posix_spawn it does not bring in malloc. */
static NOINLINE pid_t spawn(const char *command, int output)
{
	static volatile int child_error;
	const union {
		const char *given[4];
		char *for_execve[4]; /* which changes none of them, whatever its type says */
	} arguments = { { "sh", "-c", command, NULL } };
	pid_t child;

	child_error = 0;
	/* NOLINTBEGIN(clang-analyzer-security.insecureAPI.vfork,clang-analyzer-unix.Vfork) */
	child = vfork();
	if (child == 0) {
		if (dup2(output, STDOUT_FILENO) >= 0)
			execve(SHELL, arguments.for_execve, environ);
		child_error = errno;
		_exit(EXIT_TROUBLE);
	}
	/* NOLINTEND(clang-analyzer-security.insecureAPI.vfork,clang-analyzer-unix.Vfork) */
	if (!child_error)
		return child;
	errno = child_error;
	return -1;
}

pid_t shell_start(const char *command, struct reader *output)
{
	int ends[2];
	pid_t child;

	writers_flush();
	if (pipe(ends) < 0 || (ends[0] = fd_set_aside(ends[0])) < 0 ||
	    (ends[1] = fd_set_aside(ends[1])) < 0 || (child = spawn(command, ends[1])) < 0 ||
	    !fd_close(ends[1]))
		die_running();
	reader_attach(output, ends[0], "a command's output");
	return child;
}

void shell_finish(pid_t child, struct reader *output)
{
	reader_close(output);
	while (waitpid(child, NULL, 0) < 0 && errno != ECHILD) /* which SIGCHLD ignored gives */
		if (errno != EINTR)
			die_running();
}
