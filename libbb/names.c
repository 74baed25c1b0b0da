/* A trie on the bits of a hash: balanced by chance, so it is never resized or rotated. */
#include "libbb/names.h"

#include <string.h>

#include "libbb/chars.h"
#include "libbb/memory.h"

static uint32_t hash_of(const unsigned char *bytes, size_t len)
{
	uint32_t hash = 1;

	for (size_t i = 0; i < len; i++)
		hash = hash * 33 + bytes[i];
	return hash;
}

struct name **name_find(struct name **table, const void *text, size_t len, uint32_t hash)
{
	hash *= 0x9e3779b1U; /* the top bits are used first */
	for (struct name *entry; (entry = *table); table = &entry->children[hash >> 30], hash <<= 2)
		if (entry->len == len && same_bytes(entry->text, text, len))
			break;
	return table;
}

struct name *name_lookup(struct name **table, const void *text, size_t len)
{
	struct name **link = name_find(table, text, len, hash_of(text, len)), *entry = *link;

	if (!entry) {
		entry = *link = xzalloc(sizeof *entry + len + 1);
		entry->len = len;
		memcpy(entry->text, text, len);
	}
	return entry;
}
