/* Memory that is never given back, which is what lets a static build do without malloc. */
#ifndef LIBBB_MEMORY_H
#define LIBBB_MEMORY_H

#include <stddef.h>

#include "config.h"

/* Text is "padded" if this many bytes after it may be read, as they may after any buffer's. */
enum { PADDING = ENABLE_FAST_PATHS ? 16 : 0 };

/* These end the program when memory runs out. */
void *xgrow(void *block, size_t old_size, size_t new_size); /* NULL and 0 make a new block */
void *xzalloc(size_t size);
void *xmemdup(const void *data, size_t size); /* with a NUL added, and padded */
_Noreturn void die_out_of_memory(void);

#endif
