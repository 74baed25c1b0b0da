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

struct memo {
	struct buffer table;
	unsigned slots;
	ptrdiff_t room; /* for how many more misses, before the table grows */
};

/* Short keys are few, and each spares much. In one table, a flood of long ones would oust them. */
static struct memo memos[2];

NOINLINE void memo_clear(void)
{
	for (struct memo *m = memos; m != memos + ARRAY_SIZE(memos); m++) {
		m->room = 0;
		m->slots = FIRST_SLOTS;
	}
}

bool memo_add(const uintptr_t *key, size_t len)
{
	struct memo *m = memos + (len != MEMO_SHORT_KEY);
	uint32_t hash = 0;
	uintptr_t *slot, difference = 0;

	if (--m->room < 0 && m->slots * len <= MOST_WORDS) {
		m->slots *= GROWTH;
		m->room = (ptrdiff_t)m->slots * MISSES_PER_SLOT;
		m->table.len = 0;
		buffer_add_zeros(&m->table, m->slots * len * sizeof *key);
	}
	for (size_t i = len; --i;)
		hash = (hash + (uint32_t)key[i]) * 0x9e3779b1U;
	/* Nearby places get nearby slots, which spares the processor's cache. Round ones spread. */
	hash = (hash >> 12) + (uint32_t)*key + ((uint32_t)*key >> 8);
	slot = (uintptr_t *)(void *)m->table.data + (hash & (m->slots - 1)) * len;
	for (size_t i = len; i--;) {
		difference |= slot[i] ^ key[i];
		slot[i] = key[i];
	}
	if (difference)
		return false;
	m->room -= HIT_WEIGHT;
	return true;
}
