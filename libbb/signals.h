/* Keeping a signal from ending the program with its work half done. */
#ifndef LIBBB_SIGNALS_H
#define LIBBB_SIGNALS_H

/* Between these two, signals wait. They do not nest. */
void signals_hold(void);
void signals_release(void);

/*
 * From now on, a signal that would end the program abandons any edit first. One that is ignored or
 * has a handler stays so. Call this while signals are held.
 */
void signals_catch(void);

#endif
