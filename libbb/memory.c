/*
 * musl's malloc, realloc and free cost a static build 10 KB. Instead, small blocks are cut from
 * an arena, where a buffer that grows by a factor strands only a bounded amount, and large
 * blocks are mappings of their own. A dynamic build has malloc for nothing, and uses it.
 */
#include "libbb/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"
#include "libbb/kernel.h"
#include "libbb/message.h"

enum {
	ALIGNMENT = sizeof(uint64_t),
	LARGE_BLOCK = 80 * 1024,
	HUGE_PAGE = 2 * 1024 * 1024,
	ARENA_SIZE = 160 * 1024, /* enough for a short job to make no system call for memory */
};

/*
 * Filling a very long line costs more in page faults than in anything else, so its block is made
 * of whole huge pages.
 */
static NOINLINE size_t mapped_size(size_t size)
{
	return ENABLE_FAST_PATHS && size > HUGE_PAGE / 2 ? ((size - 1) | (HUGE_PAGE - 1)) + 1
	                                                 : size;
}

static void *map(size_t size)
{
	void *mapping = kernel_map(size);

	if (mapping == MAP_FAILED)
		die_out_of_memory();
	return mapping;
}

static void *cut_from_arena(unsigned size)
{
	static uint64_t first_arena[ARENA_SIZE / sizeof(uint64_t)];
	static char *arena = (char *)first_arena;
	static unsigned used;
	unsigned start = used;

	if (start + size > ARENA_SIZE) {
		arena = map(ARENA_SIZE);
		start = 0;
	}
	used = (start + size + ALIGNMENT - 1) & ~(unsigned)(ALIGNMENT - 1);
	return arena + start;
}

void *xgrow(void *block, size_t old_size, size_t new_size)
{
	void *grown;

	if (!ENABLE_STATIC) {
		if (!(grown = realloc(block, new_size)))
			die_out_of_memory();
		return grown;
	}
	old_size = mapped_size(old_size);
	new_size = mapped_size(new_size);
	/* Without an MMU a mapping cannot move, and is copied after all. */
	if (old_size >= LARGE_BLOCK &&
	    (grown = kernel_remap(block, old_size, new_size)) != MAP_FAILED)
		old_size = 0; /* nothing is left behind */
	else
		grown = new_size >= LARGE_BLOCK ? map(new_size)
		                                : cut_from_arena((unsigned)new_size);
	if (ENABLE_FAST_PATHS && new_size >= HUGE_PAGE)
		(void)kernel_advise(grown, new_size, MADV_HUGEPAGE); /* only a hint */
	if (block)
		memcpy(grown, block, old_size);
	if (old_size >= LARGE_BLOCK)
		(void)kernel_unmap(block, old_size); /* a failure only wastes the space */
	return grown;
}

void die_out_of_memory(void)
{
	die(EXIT_TROUBLE, "out of memory", NULL);
}

void *xzalloc(size_t size)
{
	void *block = xgrow(NULL, 0, size);

	/* The arena and fresh mappings are zero already. */
	return ENABLE_STATIC ? block : memset(block, 0, size);
}

void *xmemdup(const void *data, size_t size)
{
	char *copy = xzalloc(size + 1 + PADDING);

	return size ? memcpy(copy, data, size) : copy;
}
