/*
 * Fuzz the regex compiler and matchers, against the reference wherever that knows the answer.
 * The settings are two bytes of flags and a starting offset; the fields, a pattern and its texts.
 */
#include <stdlib.h>
#include <string.h>

#include "libbb/memory.h"
#include "libbb/message.h"
#include "process.h"
#include "tests/regex/compare.h"

enum { LOCKSTEP_AT_ONCE = 1, DFA_AT_ONCE = 2, PLAN9 = 4, PSED = 8, PSED_ATOMS = 16, MINIMAL = 32 };

static const uint8_t *settings;
static struct bytes fields;

/* Only the combinations that some applet uses. */
static unsigned chosen_flags(void)
{
	unsigned all_atoms = (1u << strlen(REGEX_PSED_ATOMS)) - 1;
	unsigned flags = settings[0] | (settings[1] & MINIMAL ? REGEX_MINIMAL : 0);

	if (settings[1] & PLAN9)
		return REGEX_PLAN9 | REGEX_EXTENDED | REGEX_UTF8 | (flags & REGEX_MULTILINE);
	if (settings[1] & PSED)
		return REGEX_PSED | (settings[1] & PSED_ATOMS ? all_atoms * REGEX_PSED_ATOM : 0);
	return flags;
}

static void search_each_text(const struct comparison *comparison)
{
	do {
		struct bytes text = take_field(&fields);
		size_t from = settings[2] % (text.len + 1);

		if (compare_search(comparison, text.data, text.len, from) == DIFFERED)
			abort();
	} while (fields.len);
}

static void compile_and_search(void)
{
	struct bytes pattern = take_field(&fields);
	char *exact_copy = memcpy(xgrow(NULL, 0, pattern.len), pattern.data, pattern.len);
	struct comparison comparison = { exact_copy, pattern.len, chosen_flags(), NULL, false };

	message_prefix = "regex"; /* for the message when memory runs out */
	if (compare_compile(&comparison) == DIFFERED)
		abort();
	if (comparison.engine)
		search_each_text(&comparison);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	if (size < SETTINGS_SIZE)
		return 0;
	if (!settings)
		compare_set_locale();
	settings = data;
	fields = (struct bytes){ (const char *)data + SETTINGS_SIZE, size - SETTINGS_SIZE };
	choose_matchers(settings[1] & LOCKSTEP_AT_ONCE, settings[1] & DFA_AT_ONCE);
	run_process(compile_and_search);
	return 0;
}
