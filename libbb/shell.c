#include "libbb/shell.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "libbb/compiler.h"
#include "libbb/fd.h"
#include "libbb/kernel.h"
#include "libbb/message.h"
#include "libbb/writer.h"

#define SHELL "/bin/sh"

static struct reader piped;
static volatile bool exec_has_failed; /* the child shares this, and errno */

static _Noreturn void die_running(void)
{
	die(EXIT_TROUBLE, CANNOT("run"), SHELL);
}

static _Noreturn void become_shell(const char *command, int output)
{
	const union {
		const char *given[4];
		char *for_execve[4]; /* which changes none of them, whatever its type says */
	} arguments = { { "sh", "-c", command, NULL } };

	if (kernel_dup_to(output, STDOUT_FILENO) >= 0)
		(void)kernel_execute(SHELL, arguments.for_execve);
	exec_has_failed = true;
	_Exit(EXIT_TROUBLE);
}

/* Start a command, and attach `piped` to its output. */
static NOINLINE pid_t start(const char *command)
{
	int ends[2];
	pid_t child;

	writers_flush();
	if (kernel_pipe(ends) != 0 || (ends[0] = fd_set_aside(ends[0])) < 0 ||
	    (ends[1] = fd_set_aside(ends[1])) < 0)
		die_running();
	/* vfork needs no MMU, and unlike posix_spawn it does not bring in malloc. */
	/* NOLINTBEGIN(clang-analyzer-security.insecureAPI.vfork,clang-analyzer-unix.Vfork) */
	child = vfork();
	if (child == 0)
		become_shell(command, ends[1]);
	/* NOLINTEND(clang-analyzer-security.insecureAPI.vfork,clang-analyzer-unix.Vfork) */
	if (child < 0 || exec_has_failed || !fd_close(ends[1]))
		die_running();
	reader_attach(&piped, ends[0], "a command's output");
	return child;
}

static void finish(pid_t child)
{
	reader_close(&piped);
	while (kernel_wait_for_child(child) < 0 && errno != ECHILD) /* as when SIGCHLD is ignored */
		if (errno != EINTR)
			die_running();
}

static void take_output(struct space *line)
{
	struct text output = reader_take_rest(&piped);

	if (output.len && output.data[output.len - 1] == line->delimiter)
		output.len--;
	space_set(line, output.data, output.len);
}

void shell_print(const char *command, struct output *out)
{
	pid_t child;

	output_settle(out);
	child = start(command);
	output_rest(out, &piped);
	finish(child);
}

void shell_evaluate(struct space *line)
{
	pid_t child;

	space_own(line);
	line->text[line->len] = '\0'; /* in the spare byte */
	child = start(line->text);
	take_output(line);
	finish(child);
}
