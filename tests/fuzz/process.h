/* Run the product as if in a process of its own, with bounded steps and memory. */
#ifndef PROCESS_H
#define PROCESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct bytes {
	const char *data;
	size_t len;
};

/* An input is a few bytes of settings, then fields with this between them. */
enum { SETTINGS_SIZE = 3, FIELD_SEPARATOR = 1 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Remove the first field from `rest`. */
struct bytes take_field(struct bytes *rest);

/* Whether lockstep and the DFA take over at once, or when they would in a real build. */
void choose_matchers(bool lockstep_at_once, bool dfa_at_once);

/* Call `body` until it returns, exits or runs out of steps; then undo all that the product did. */
void run_process(void (*body)(void));

/* The product's calls lead here: see imports. */
void fake_step(void);
void *fake_malloc(size_t size);
void *fake_realloc(void *block, size_t size);
_Noreturn void fake_exit(int status);

#endif
