/*
 * Many ARMv7 programs are built for cores that may lack NEON. This looks for it at run time, as
 * glibc does for GNU sed, and offers the two loops that every line goes through.
 */
#ifndef LIBBB_NEON_H
#define LIBBB_NEON_H

#include <stdbool.h>
#include <stddef.h>

#include "libbb/compiler.h"

/* Only GCC can turn NEON on for part of a program. Some uClibc-ng builds lack getauxval. */
#if ENABLE_FAST_PATHS && defined(__ARM_ARCH_7A__) && defined(__ARM_FP) && defined(__ARMEL__) &&    \
	!defined(__ARM_NEON) && __GNUC__ >= 8 && __has_include(<sys/auxv.h>)
#define MAY_FIND_NEON 1
#define BESIDE_NEON NOINLINE /* the other way, for which the choice need then save no registers */
#else
#define MAY_FIND_NEON 0
#define BESIDE_NEON FOLDED
#endif

/* The rest exists only if MAY_FIND_NEON. */
extern bool neon_is_found;
void neon_find(void);

/* Once it is found, these may stand for scan_byte() and copy_forward(). */
const char *neon_scan_byte(const char *at, const char *end, unsigned byte);
void neon_copy(char *to, const char *from, size_t len);

#endif
