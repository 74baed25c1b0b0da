/* Telling GCC and Clang what to inline, where -Os would choose badly. */
#ifndef LIBBB_COMPILER_H
#define LIBBB_COMPILER_H

#include "config.h"

/* A test that must vanish, with the code it guards, when a switch decides it. */
#define FOLDED inline __attribute__((always_inline))

/* A function that would cost more bytes, or its callers more registers, if it were inlined. */
#define NOINLINE __attribute__((noinline))

/* These two spend bytes on speed: on a small, busy function, and on the slower way out of one. */
#if ENABLE_FAST_PATHS
#define HOT FOLDED
#define SLOW_PATH NOINLINE
#else
#define HOT inline
#define SLOW_PATH
#endif

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

#endif
