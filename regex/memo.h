/*
 * The places that a search has been to, each with words for what its future there depends on. Any
 * may be forgotten, but none is ever taken for another. There is one memo at a time.
 */
#ifndef REGEX_MEMO_H
#define REGEX_MEMO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MEMO_SHORT_KEY = 2 }; /* in words; the longer keys must all have one length */

void memo_clear(void);

/* Add a key, and return whether it was there. Its first word is the place. */
bool memo_add(const uintptr_t *key, size_t len);

#endif
