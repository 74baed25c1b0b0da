#include "compare.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "libbb/memory.h"

struct answer {
	enum regex_result result;
	struct reference_span spans[REGEX_MAX_SPANS];
};

void compare_set_locale(void)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8")) {
		fputs("the reference matcher needs the C.UTF-8 locale\n", stderr);
		exit(EXIT_FAILURE);
	}
}

static void print_bytes(const char *label, const char *bytes, size_t len)
{
	fprintf(stderr, "%s \"", label);
	for (size_t i = 0; i < len; i++) {
		unsigned char byte = bytes[i];

		fprintf(stderr, byte >= ' ' && byte <= '~' ? "%c" : "<%02x>", byte);
	}
	fputc('"', stderr);
}

static void print_pattern(const struct comparison *comparison)
{
	static const char *const names[] = { "extended",      "icase",         "utf8",
		                             "multiline",     "nul-lines",     "gnu",
		                             "no-lone-close", "no-bare-class", "minimal" };

	print_bytes("FAIL pattern", comparison->pattern, comparison->len);
	for (size_t bit = 0; bit < sizeof names / sizeof *names; bit++)
		if (comparison->flags >> bit & 1)
			fprintf(stderr, " %s", names[bit]);
	fputc('\n', stderr);
}

static void print_answer(const char *label, const struct answer *answer, unsigned wanted)
{
	const char *failure = answer->result == REGEX_GAVE_UP ? "gave up" : "no match";

	fprintf(stderr, "  %-9s %s", label, answer->result == REGEX_MATCH ? "match " : failure);
	for (unsigned i = 0; answer->result == REGEX_MATCH && i < wanted; i++)
		fprintf(stderr, "(%td,%td)", (ptrdiff_t)answer->spans[i].start,
		        (ptrdiff_t)answer->spans[i].end);
	fputc('\n', stderr);
}

enum verdict compare_compile(struct comparison *comparison)
{
	enum regex_error error = regex_compile(&comparison->engine, comparison->pattern,
	                                       comparison->len, comparison->flags);

	if (error != REGEX_OK)
		comparison->engine = NULL;
	comparison->has_reference =
		reference_compile(comparison->pattern, comparison->len, comparison->flags);
	if (!comparison->has_reference || error == REGEX_TOO_BIG)
		return UNDECIDED;
	if (error == REGEX_OK && regex_groups(comparison->engine) == reference_groups())
		return AGREED;
	print_pattern(comparison);
	fprintf(stderr, "  %s\n", error ? regex_error_text(error) : "wrong number of groups");
	return DIFFERED;
}

static bool same_answer(const struct answer *a, const struct answer *b, unsigned wanted)
{
	return a->result == b->result &&
	       (a->result != REGEX_MATCH || !memcmp(a->spans, b->spans, wanted * sizeof *a->spans));
}

/* The text gets a block of its exact size, so that ASan sees any overrun of the padding. */
static struct answer ask_engine(struct regex *engine, const char *text, size_t len, size_t from,
                                unsigned wanted)
{
	static char *copy;
	struct regex_search search;
	struct answer answer;

	if (!(copy = realloc(copy, len + 1 + PADDING)))
		abort();
	for (size_t i = 0; i < len + 1 + PADDING;
	     i++) /* padding that looks like text may mislead */
		copy[i] = len ? text[i % len] : 'a';
	memset(&search, 0x55, sizeof search); /* no earlier answer may pass for this one */
	search.text = copy;
	search.end = copy + len;
	search.wanted = wanted;
	answer.result = regex_search(engine, &search, copy + from);
	for (unsigned i = 0; answer.result == REGEX_MATCH && i < wanted; i++) {
		const struct regex_span *span = search.spans + i;

		answer.spans[i].start = span->end ? (size_t)(span->start - copy) : REFERENCE_UNSET;
		answer.spans[i].end = span->end ? (size_t)(span->end - copy) : REFERENCE_UNSET;
	}
	return answer;
}

enum verdict compare_search(const struct comparison *comparison, const char *text, size_t len,
                            size_t from)
{
	struct answer expected;
	enum reference_result result = comparison->has_reference
	                                       ? reference_search(text, len, from, expected.spans)
	                                       : REFERENCE_UNKNOWN;

	expected.result = result == REFERENCE_NO_MATCH ? REGEX_NO_MATCH : REGEX_MATCH;
	for (unsigned wanted = 0; wanted <= regex_groups(comparison->engine) + 1; wanted++) {
		/* Even with nothing to compare, the search may trip a sanitizer. */
		struct answer got = ask_engine(comparison->engine, text, len, from, wanted);
		unsigned agreed = result == REFERENCE_ENDS_ONLY && wanted ? 1 : wanted;

		if (got.result == REGEX_GAVE_UP && result == REFERENCE_UNKNOWN)
			return UNDECIDED;
		if (result == REFERENCE_UNKNOWN || same_answer(&expected, &got, agreed))
			continue;
		print_pattern(comparison);
		print_bytes("  text", text, len);
		fprintf(stderr, " from %zu, %u spans wanted\n", from, wanted);
		print_answer("reference", &expected, wanted);
		print_answer("engine", &got, wanted);
		return DIFFERED;
	}
	return result == REFERENCE_UNKNOWN ? UNDECIDED : AGREED;
}
