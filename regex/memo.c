/* A table with one slot for each hash. It starts afresh at each size, so nothing is ever moved. */
#include "regex/memo.h"

#include "libbb/buffer.h"
#include "libbb/compiler.h"

enum {
	FIRST_SLOTS = 16,
	GROWTH = 4,
	/* A large table is slow, so one that is of little use grows late. */
	MISSES_PER_SLOT = 8,
	HIT_WEIGHT = 32,
	MOST_WORDS = 1 << 16, /* of a table that may still grow */
};

static struct {
	struct buffer table;
	unsigned slots;
	ptrdiff_t room; /* for how many more misses, before the table grows */
} M;

NOINLINE void memo_clear(void)
{
	M.room = 0;
	M.slots = FIRST_SLOTS;
}

bool memo_add(const uintptr_t *key, size_t len)
{
	uint32_t hash = 0;
	uintptr_t *slot, difference = 0;

	if (--M.room < 0 && M.slots * len <= MOST_WORDS) {
		M.slots *= GROWTH;
		M.room = (ptrdiff_t)M.slots * MISSES_PER_SLOT;
		M.table.len = 0;
		buffer_add_zeros(&M.table, M.slots * len * sizeof *key);
	}
	for (size_t i = len; --i;)
		hash = (hash + (uint32_t)key[i]) * 0x9e3779b1U;
	/* Nearby places get nearby slots, which spares the processor's cache. Round ones spread. */
	hash = (hash >> 12) + (uint32_t)*key + ((uint32_t)*key >> 8);
	slot = (uintptr_t *)(void *)M.table.data + (hash & (M.slots - 1)) * len;
	for (size_t i = 0; i < len; i++) {
		difference |= slot[i] ^ key[i];
		slot[i] = key[i];
	}
	if (difference)
		return false;
	M.room -= HIT_WEIGHT;
	return true;
}
