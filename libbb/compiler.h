/* Hints for GCC and Clang. Another compiler loses some speed without them, and nothing else. */
#ifndef LIBBB_COMPILER_H
#define LIBBB_COMPILER_H

#include "config.h"

/* FOLDED marks a test that must vanish, with the code it guards, when a switch decides it. */
#ifdef __GNUC__
#define FOLDED inline __attribute__((always_inline))
#else
#define FOLDED inline
#endif

/* HOT marks the few small functions that are worth their bytes at every call, even under -Os. */
#if ENABLE_FAST_PATHS
#define HOT FOLDED
#else
#define HOT inline
#endif

/* NOINLINE keeps a rare path, and the registers it needs, out of a busy caller. */
#ifdef __GNUC__
#define NOINLINE __attribute__((noinline))
#else
#define NOINLINE
#endif

/* COLD does so only where speed is worth the bytes of a call. */
#if ENABLE_FAST_PATHS
#define COLD NOINLINE
#else
#define COLD
#endif

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

#endif
