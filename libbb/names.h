/* A table from counted strings to values. A NULL pointer is an empty table. */
#ifndef LIBBB_NAMES_H
#define LIBBB_NAMES_H

#include <stddef.h>
#include <stdint.h>

struct name {
	void *pointer; /* the caller's, like `number`; both start as zero */
	size_t number;
	struct name *children[4];
	size_t len;
	char text[]; /* aligned as a size_t is; name_lookup() adds a NUL */
};

/* Find the entry for a string, or make one. Entries never move. */
struct name *name_lookup(struct name **table, const void *text, size_t len);

/*
 * For a table whose entries are of the caller's making: the link to one or, if it is NULL, where
 * one may be put. Any hash will do, if it is always the same.
 */
struct name **name_find(struct name **table, const void *text, size_t len, uint32_t hash);

#endif
