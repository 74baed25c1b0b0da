#include "process.h"

#include <errno.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

/* One step may copy a whole buffer, so memory is kept small for the steps to bound the time. */
enum { MAX_STEPS = 1000000, MAX_MEMORY = 2 << 20, MAX_BLOCKS = 8192 };

unsigned regex_lockstep_grace, regex_dfa_grace;

extern char __start_product_state[], __stop_product_state[];

static jmp_buf process_end;
static unsigned long steps;
static struct block {
	void *address;
	size_t size;
} blocks[MAX_BLOCKS];
static size_t block_count, memory_used;

struct bytes take_field(struct bytes *rest)
{
	const char *separator = memchr(rest->data, FIELD_SEPARATOR, rest->len);
	struct bytes field = { rest->data, separator ? separator - rest->data : rest->len };
	size_t taken = field.len + (separator != NULL);

	rest->data += taken;
	rest->len -= taken;
	return field;
}

void choose_matchers(bool lockstep_at_once, bool dfa_at_once)
{
	/* The others are lower than a real build's, for a change of matcher on short texts. */
	regex_lockstep_grace = lockstep_at_once ? 0 : 128;
	regex_dfa_grace = dfa_at_once ? 0 : 128;
}

void fake_exit(int status)
{
	(void)status;
	longjmp(process_end, 1);
}

void fake_step(void)
{
	if (++steps > MAX_STEPS)
		longjmp(process_end, 1);
}

/* The record of a block, or an unused one for NULL. */
static struct block *find_block(const void *address)
{
	if (!address) {
		if (block_count == MAX_BLOCKS)
			return NULL;
		blocks[block_count] = (struct block){ NULL, 0 };
		return &blocks[block_count++];
	}
	for (size_t i = block_count; i-- > 0;)
		if (blocks[i].address == address)
			return &blocks[i];
	abort(); /* the product never had this block */
}

void *fake_realloc(void *block, size_t size)
{
	struct block *record = find_block(block);

	if (!record || size > MAX_MEMORY - (memory_used - record->size)) {
		errno = ENOMEM;
		return NULL;
	}
	memory_used += size - record->size;
	record->size = size;
	return record->address = realloc(block, size);
}

void *fake_malloc(size_t size)
{
	return fake_realloc(NULL, size);
}

/* Not memset, which ASan would stop at the gaps that it leaves between variables. */
__attribute__((no_sanitize("address"))) static void clear_product_state(void)
{
	for (volatile char *byte = __start_product_state; byte < __stop_product_state; byte++)
		*byte = 0;
}

void run_process(void (*body)(void))
{
	if (!setjmp(process_end))
		body();
	while (block_count)
		free(blocks[--block_count].address);
	steps = memory_used = 0;
	clear_product_state();
}
