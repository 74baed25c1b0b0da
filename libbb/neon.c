#include "libbb/neon.h"

#if MAY_FIND_NEON

#include <sys/auxv.h>

enum { NEON_CAPABILITY = 1 << 12 }; /* C libraries differ over its name */

bool neon_is_found;

void neon_find(void)
{
	neon_is_found = getauxval(AT_HWCAP) & NEON_CAPABILITY;
}

#pragma GCC target("fpu=neon")
#include "libbb/scan.h"

_Static_assert(HAS_NEON, "chunk.h must first be read after the pragma, to make a chunk a vector");

const char *neon_scan_byte(const char *at, const char *end, unsigned byte)
{
	return scan_chunks(at, end, byte, false);
}

void neon_copy(char *to, const char *from, size_t len)
{
	copy_chunks(to, from, len);
}

#endif
