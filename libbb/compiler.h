/* Telling GCC and Clang how to treat a function, where -Os would choose badly. */
#ifndef LIBBB_COMPILER_H
#define LIBBB_COMPILER_H

#include "config.h"

/* A test that is shorter than a call, or that vanishes with its code when a switch decides it. */
#define FOLDED inline __attribute__((always_inline))

/* A function that would cost more bytes, or its callers more registers, if it were inlined. */
#define NOINLINE __attribute__((noinline))

/*
 * A function that is always given the same struct. GCC would put in the address of each field,
 * which is longer than an offset from the pointer.
 */
#if __has_attribute(noipa)
#define KEEPS_POINTER __attribute__((noipa))
#else
#define KEEPS_POINTER NOINLINE
#endif

/* These two spend bytes on speed: on a small, busy function, and on the slower way out of one. */
#if ENABLE_FAST_PATHS
#define HOT FOLDED
#define SLOW_PATH NOINLINE
#else
#define HOT inline
#define SLOW_PATH
#endif

/*
 * As HOT, for one that is worth its copies only on a router's core. x86-64 hardly feels a call. The
 * second also keeps it out of line there, where GCC would spend bytes by inlining it.
 */
#ifdef __x86_64__
#define WARM
#define WARM_ELSE_SHARED SLOW_PATH
#else
#define WARM HOT
#define WARM_ELSE_SHARED HOT
#endif

/*
 * A loop over bytes, and whatever is inlined into it. MIPS16 has too few registers for one, and no
 * unaligned loads, so it stays full-width code.
 */
#if ENABLE_FAST_PATHS && defined(__mips16)
#define TIGHT __attribute__((nomips16))
#else
#define TIGHT
#endif

/* An array of bytes or 16-bit words, which x86-64 would otherwise place at a multiple of 16. */
#define UNPADDED __attribute__((aligned(2)))

/* Repeat the body of the loop that follows, which has a small, fixed count. */
#define UNROLLED _Pragma("GCC unroll 8")

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

#endif
