#include "libbb/signals.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/chars.h"

static void (*volatile on_fatal_signal)(void);

void signals_block(sigset_t *saved)
{
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, saved);
}

void signals_restore(const sigset_t *saved)
{
	int error = errno;

	sigprocmask(SIG_SETMASK, saved, NULL);
	errno = error;
}

static void clean_up_and_end(int number)
{
	on_fatal_signal();
	kill(getpid(), number); /* delivered on return, by when the handler has been reset */
}

void signals_clean_up_with(void (*clean_up)(void))
{
	static const char harmless[] = { SIGCHLD, SIGCONT, SIGTSTP,  SIGTTIN,
		                         SIGTTOU, SIGURG,  SIGWINCH, 0 };
	struct sigaction action = { .sa_handler = clean_up_and_end, .sa_flags = (int)SA_RESETHAND };
	struct sigaction old;

	if (on_fatal_signal)
		return;
	on_fatal_signal = clean_up;
	sigfillset(&action.sa_mask);
	/* Those that cannot be caught are refused, and those that are ignored must stay so. */
	for (int number = 1; number < NSIG; number++)
		if (!is_one_of(harmless, number) && sigaction(number, NULL, &old) == 0 &&
		    old.sa_handler == SIG_DFL)
			sigaction(number, &action, NULL);
}
