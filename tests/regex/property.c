/*
 * property [PATTERNS [FIRST_SEED]]
 *
 * Compare the engine with the reference on random patterns. Each has its own seed, so
 * `property 1 SEED` repeats a failure alone.
 */
#include <stdio.h>
#include <stdlib.h>

#include "compare.h"
#include "config.h"
#include "generate.h"
#include "libbb/message.h"

enum { DEFAULT_PATTERNS = 2000, TEXTS_PER_PATTERN = 24, MAX_FAILURES = 10 };

static unsigned flags_of_this_build(void)
{
	unsigned flags = REGEX_EXTENDED | REGEX_ICASE;

	if (ENABLE_GNU_EXTENSIONS)
		flags |= REGEX_GNU | REGEX_MULTILINE | REGEX_NUL_LINES;
	if (ENABLE_MINIMAL_REPEATS)
		flags |= REGEX_MINIMAL;
	if (ENABLE_UTF8)
		flags |= REGEX_UTF8;
	return flags;
}

/* Like sed, start a search only where a match could have ended. */
static size_t random_start(const struct sample *text, unsigned flags)
{
	size_t from = random_below(3) ? 0 : random_below(text->len + 1);

	while (flags & REGEX_UTF8 && !reference_splits_characters() && from > 0 &&
	       from < text->len && (text->bytes[from] & 0xc0) == 0x80)
		from--;
	return from;
}

/* One compiled pattern meets many texts, since the engine keeps caches between searches. */
static enum verdict check_pattern(unsigned long seed)
{
	struct sample pattern, text;
	struct comparison comparison = { .pattern = pattern.bytes };

	generate_seed(seed);
	comparison.flags = generate_pattern(&pattern, flags_of_this_build());
	comparison.len = pattern.len;

	enum verdict verdict = compare_compile(&comparison);

	for (int i = 0; i < TEXTS_PER_PATTERN && verdict == AGREED; i++) {
		generate_text(&text);
		verdict = compare_search(&comparison, text.bytes, text.len,
		                         random_start(&text, comparison.flags));
	}
	return verdict;
}

int main(int argc, char **argv)
{
	unsigned long patterns = argc > 1 ? strtoul(argv[1], NULL, 10) : DEFAULT_PATTERNS;
	unsigned long first_seed = argc > 2 ? strtoul(argv[2], NULL, 10) : 1;
	unsigned long counts[UNDECIDED + 1] = { 0 };

	message_prefix = argv[0];
	compare_set_locale();
	for (unsigned long i = 0; i < patterns && counts[DIFFERED] < MAX_FAILURES; i++) {
		enum verdict verdict = check_pattern(first_seed + i);

		counts[verdict]++;
		if (verdict == DIFFERED)
			fprintf(stderr, "  again: %s 1 %lu\n", argv[0], first_seed + i);
	}
	if (counts[UNDECIDED] > counts[AGREED] / 10) {
		fprintf(stderr, "FAIL %lu patterns went unchecked\n", counts[UNDECIDED]);
		counts[DIFFERED]++;
	}
	printf("%lu passed, %lu failed\n", counts[AGREED], counts[DIFFERED]);
	return counts[DIFFERED] ? EXIT_FAILURE : EXIT_SUCCESS;
}
