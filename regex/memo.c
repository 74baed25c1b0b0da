/* A table with one slot for each hash. It starts afresh at each size, so nothing is ever moved. */
#include "regex/memo.h"

#include <string.h>

#include "libbb/buffer.h"

/* How many visits go unrecorded. Tests set this, to keep a memo of short texts. */
#ifndef REGEX_MEMO_GRACE
#define REGEX_MEMO_GRACE 32
#endif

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
	size_t visits, slots;
	ptrdiff_t room; /* for how many more misses, before the table grows */
} M;

void memo_clear(void)
{
	M.visits = 0;
	M.room = 0;
	M.slots = FIRST_SLOTS;
}

bool memo_is_due(void)
{
	return ++M.visits > REGEX_MEMO_GRACE;
}

bool memo_add(const uintptr_t *key, size_t len)
{
	uint32_t hash = 0;
	uintptr_t *slot, difference = 0;

	if (--M.room < 0 && M.slots * len <= MOST_WORDS) {
		size_t size = (M.slots *= GROWTH) * len * sizeof *key;

		M.room = (ptrdiff_t)M.slots * MISSES_PER_SLOT;
		memset(buffer_reserve(&M.table, size), 0, size);
	}
	for (size_t i = len; --i;)
		hash = (hash + (uint32_t)key[i]) * 0x9e3779b1U;
	/* Places that are near each other get slots that are, which spares the processor's cache.
	 */
	slot = (uintptr_t *)(void *)M.table.data + (((hash >> 12) + *key) & (M.slots - 1)) * len;
	for (size_t i = 0; i < len; i++) {
		difference |= slot[i] ^ key[i];
		slot[i] = key[i];
	}
	if (difference)
		return false;
	M.room -= HIT_WEIGHT;
	return true;
}
