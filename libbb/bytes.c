/*
 * musl's memcpy and memset are built for long blocks, and cost 900 bytes on ARM and 1,600 on MIPS.
 * With FAST_PATHS the busy copies go through scan.h, so a static program can do with these.
 * A fortified <string.h> defines both names too, so it must not be included here.
 */
#include "libbb/scan.h"

/* musl sets the stack's canary with memcpy, so that must not be checking it. */
#if ENABLE_STATIC && ENABLE_FAST_PATHS && (defined(__arm__) || defined(__mips__)) &&               \
	!defined(__SSP_ALL__)

enum { STRIDE = PADDING }; /* copy_forward() writes nothing past a multiple of this */

/*
 * Stores are volatile here, or the compiler could turn these loops into calls to themselves. It
 * cannot do so to copy_forward(), whose two sides may overlap.
 */
static TIGHT void *copy(void *restrict to, const void *restrict from, size_t len)
{
	size_t done = len & -(size_t)STRIDE;

	if (done)
		copy_forward(to, from, done);
	for (; done != len; done++)
		((volatile char *)to)[done] = ((const char *)from)[done];
	return to;
}

static TIGHT void *fill(void *to, int byte, size_t len)
{
	volatile char *place = to;
	chunk bytes = chunk_of((unsigned char)byte);

	for (; len >= STRIDE; len -= STRIDE, place += STRIDE) {
		UNROLLED
		for (int i = 0; i < STRIDE; i += CHUNK_SIZE)
			((volatile struct unaligned *)(place + i))->bytes = bytes;
	}
	while (len--)
		*place++ = (char)byte;
	return to;
}

/* The compiler may add calls after link-time optimisation, so it must be told to keep these. */
void *memcpy(void *restrict to, const void *restrict from, size_t len)
	__attribute__((used, weak, alias("copy")));
void *memset(void *to, int byte, size_t len) __attribute__((used, weak, alias("fill")));

#endif
