/* Signals. With the arguments that these pass, the underlying calls cannot fail. */
#ifndef LIBBB_SIGNALS_H
#define LIBBB_SIGNALS_H

#include <signal.h>

void signals_block(sigset_t *saved);
void signals_restore(const sigset_t *saved); /* keeps errno */

/* Run a function on any signal that would end the program, and then let the signal do so. */
void signals_clean_up_with(void (*clean_up)(void));

#endif
