/*
 * musl's memcpy is built for long copies, and costs 700 bytes on ARM and 1,300 on MIPS. With
 * FAST_PATHS the busy copies go through scan.h, so a static program can do with this one.
 */
#include "libbb/chunk.h"

/* musl sets the stack's canary with memcpy, so that must not be checking it. */
#if ENABLE_STATIC && ENABLE_FAST_PATHS && (defined(__arm__) || defined(__mips__)) &&               \
	!defined(__SSP_ALL__)

enum { STRIDE = 16 };

/* The stores are volatile, or the compiler could turn these loops into a call to memcpy. */
static TIGHT void *copy(void *restrict to, const void *restrict from, size_t len)
{
	volatile char *place = to;
	const char *at = from;

	for (; len >= STRIDE; len -= STRIDE, place += STRIDE, at += STRIDE) {
		UNROLLED
		for (int i = 0; i < STRIDE; i += CHUNK_SIZE)
			((volatile struct unaligned *)(place + i))->bytes = chunk_at(at + i);
	}
	while (len--)
		*place++ = *at++;
	return to;
}

/* The compiler may add calls after link-time optimisation, so it must be told to keep this. */
void *memcpy(void *restrict to, const void *restrict from, size_t len)
	__attribute__((used, weak, alias("copy")));

#endif
