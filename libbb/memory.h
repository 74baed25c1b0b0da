/* Memory that is never given back, which is what lets a static build do without malloc. */
#ifndef LIBBB_MEMORY_H
#define LIBBB_MEMORY_H

#include <stddef.h>

#include "libbb/compiler.h"

/* Text is "padded" if this many bytes after it may be read, as they may after any buffer's. */
enum { PADDING = ENABLE_FAST_PATHS ? 16 : 0 };

/* These end the program when memory runs out. */
void *xgrow(void *block, size_t old_size, size_t new_size); /* NULL and 0 make a new block */
void *xzalloc(size_t size);
void *xmemdup(const void *data, size_t size); /* with a NUL added, and padded */
_Noreturn void die_out_of_memory(void);

/*
 * Define `name()` to return a large table that starts as zeros. Only a static build reserves it.
 * Any other allocates it when first used, or it would lie in every process of a BusyBox.
 */
#define LARGE_TABLE(type, name, count)                                                             \
	static FOLDED __typeof__(type) *name(void)                                                 \
	{                                                                                          \
		static __typeof__(type) reserved[count], *allocated;                               \
                                                                                                   \
		if (!ENABLE_STATIC && !allocated)                                                  \
			allocated = xzalloc(sizeof reserved);                                      \
		return ENABLE_STATIC ? reserved : allocated;                                       \
	}

#endif
