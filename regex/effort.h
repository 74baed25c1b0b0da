/* Counting what a search wastes, so that one matcher can give way to the next. */
#ifndef REGEX_EFFORT_H
#define REGEX_EFFORT_H

#include <stdint.h>

#include "libbb/compiler.h"
#include "regex/regex.h"

/* How much a pattern may waste before it earns a DFA. Tests set this, to reach one soon. */
#ifndef REGEX_DFA_GRACE
#define REGEX_DFA_GRACE 4096
#endif

/* The last resort against back-references: several seconds' worth of steps. */
#ifndef REGEX_WORK_LIMIT
#define REGEX_WORK_LIMIT (1 << 28)
#endif

/* The unit is what it costs to take one byte of a run. */
enum {
	SETBACK_COST = ENABLE_FAST_PATHS ? 64 : 8, /* of a path that fails */
	DFA_RATE = 2,                              /* for each byte */
};

/* The explorer and lockstep count in steps instead. One costs as much as reading these bytes. */
enum { BYTES_PER_STEP = 8 };

/*
 * A search's credit starts as a grace, and each new byte that it reaches adds a rate: what the next
 * matcher would have cost. Charge `cost` and a setback for a path that got as far as `to`, and came
 * to nothing. Return false once overdrawn.
 */
bool spend(struct regex_search *s, const char *to, size_t cost);

#endif
