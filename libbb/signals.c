#include "libbb/signals.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "libbb/chars.h"
#include "libbb/kernel.h"

enum { KILLED_BY_SIGNAL = 128 }; /* added to its number, as a shell does */

static sigset_t usual_mask;

/* With these arguments, setting the mask cannot fail. */
void signals_hold(void)
{
	static sigset_t all;

	memset(&all, UCHAR_MAX, _NSIG / CHAR_BIT); /* the rest of a set stands for no signal */
	(void)kernel_set_signal_mask(&all, &usual_mask);
}

void signals_release(void)
{
	(void)kernel_set_signal_mask(&usual_mask, NULL);
}

/* Only process 1 outlives its own signal. */
void signals_end_by(int number)
{
	(void)kernel_set_handler(number, SIG_DFL);
	(void)kernel_raise(number);
	signals_release();
	_Exit(KILLED_BY_SIGNAL + number);
}

void signals_catch(void (*handler)(int))
{
	static const char harmless[] = { SIGCHLD, SIGCONT, SIGTSTP,  SIGTTIN,
		                         SIGTTOU, SIGURG,  SIGWINCH, '\0' };
	static bool are_caught;

	if (are_caught)
		return;
	are_caught = true;
	for (int number = 1; number < _NSIG; number++)
		if (!is_one_of(harmless, number) && kernel_signal_is_default(number))
			(void)kernel_set_handler(number, handler); /* SIGKILL and SIGSTOP refuse */
}
