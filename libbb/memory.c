/*
 * musl's malloc, realloc and free cost a static build 10 KB. Instead, small blocks are cut from
 * an arena, where a buffer that grows by a factor strands only a bounded amount, and large
 * blocks are mappings of their own. A dynamic build has malloc for nothing, and uses it.
 */
#include "libbb/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "config.h"
#include "libbb/kernel.h"
#include "libbb/message.h"

enum {
	ALIGNMENT = sizeof(uint64_t),
	LARGE_BLOCK = 80 * 1024,
	ARENA_SIZE = 160 * 1024, /* enough for a short job to make no system call for memory */
};

static void *map(size_t size)
{
	void *block = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	return block == MAP_FAILED ? NULL : block;
}

static void *cut_from_arena(size_t size)
{
	static uint64_t first_arena[ARENA_SIZE / sizeof(uint64_t)];
	static char *arena;
	static size_t used;

	size = (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
	if (!arena || size > ARENA_SIZE - used) {
		char *fresh = arena ? map(ARENA_SIZE) : first_arena;

		if (!fresh)
			return NULL;
		arena = fresh;
		used = 0;
	}
	used += size;
	return arena + used - size;
}

void *try_grow(void *block, size_t old_size, size_t new_size)
{
	void *grown;

	if (!ENABLE_STATIC)
		return realloc(block, new_size);
	if (old_size >= LARGE_BLOCK) {
		grown = kernel_remap(block, old_size, new_size);
		if (grown != MAP_FAILED)
			return grown;
		/* Without an MMU a mapping cannot move, so copy it. */
	}
	grown = new_size >= LARGE_BLOCK ? map(new_size) : cut_from_arena(new_size);
	if (grown && old_size) {
		memcpy(grown, block, old_size);
		if (old_size >= LARGE_BLOCK)
			(void)munmap(block, old_size); /* a failure only wastes the space */
	}
	return grown;
}

void die_out_of_memory(void)
{
	die(EXIT_TROUBLE, "out of memory", NULL);
}

void *xgrow(void *block, size_t old_size, size_t new_size)
{
	block = try_grow(block, old_size, new_size);
	if (!block)
		die_out_of_memory();
	return block;
}

void *xzalloc(size_t size)
{
	void *block = xgrow(NULL, 0, size);

	/* The arena and fresh mappings are zero already. */
	return ENABLE_STATIC ? block : memset(block, 0, size);
}

void *xmemdup(const void *data, size_t size)
{
	char *copy = xzalloc(size + 1);

	return size ? memcpy(copy, data, size) : copy;
}
