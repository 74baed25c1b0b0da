/* Random patterns, and texts that are likely to match them in more than one way. */
#ifndef GENERATE_H
#define GENERATE_H

#include <stddef.h>
#include <stdint.h>

struct sample {
	size_t len;
	char bytes[1024];
};

void generate_seed(uint64_t seed);
unsigned random_below(unsigned limit);

/* Return the flags to compile it with: some of `allowed_flags`. */
unsigned generate_pattern(struct sample *pattern, unsigned allowed_flags);

/* A text for the latest pattern. */
void generate_text(struct sample *text);

#endif
