/* Keeping a signal from ending the program with its work half done. */
#ifndef LIBBB_SIGNALS_H
#define LIBBB_SIGNALS_H

/* Between these two, signals wait. They do not nest. */
void signals_hold(void);
void signals_release(void);

/*
 * From now on, a signal that would end the program runs `handler`, which must not return. One that
 * is ignored or has a handler stays so. Call this while signals are held.
 */
void signals_catch(void (*handler)(int));

/* For that handler: end the program so that its parent sees which signal did it. */
_Noreturn void signals_end_by(int number);

#endif
