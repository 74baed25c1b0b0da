/* Looking over a compiled pattern for shortcuts. None may ever change a result. */
#include "libbb/memory.h"
#include "regex/program.h"

enum {
	MAX_STUDIED_RUNS = 64, /* each costs a walk of the program */
	MAX_OPENING = 8,
};

static struct buffer waiting; /* indexes of instructions */

static void wait_at(uint32_t index)
{
	buffer_add(&waiting, &index, sizeof index);
}

static void wait_only_at(uint32_t index)
{
	waiting.len = 0;
	wait_at(index);
}

/*
 * Set `bit` for each byte that the waiting instructions can take in one of the contexts, and
 * move them over it. Return false if a match, or who knows what, may come next instead.
 */
static bool mark_next_bytes(const struct regex *re, unsigned contexts, uint8_t *bytes, unsigned bit)
{
	const uint32_t *list;
	size_t count =
		regex_reach(re, (void *)waiting.data, waiting.len / sizeof *list, contexts, &list);
	bool certain = true;

	waiting.len = 0;
	while (count--) {
		const struct instr *in = re->code + list[count];

		certain &= in->op <= OP_RUN;
		for (unsigned c = 0; in->op != OP_MATCH && c < 256; c++)
			if (in->op == OP_BACKREF || may_take(in, (unsigned char)c))
				bytes[c] |= (uint8_t)bit;
		wait_at(index_after_taking(re, list[count]));
	}
	return certain;
}

/* Whether the pattern is just `len` single bytes and then, perhaps, a run. */
static bool is_bytes_and_run(const struct regex *re, unsigned len)
{
	const struct instr *in = re->code;

	while (in->op <= OP_SET)
		in++;
	return in == re->code + len && in[in->op == OP_RUN].op == OP_MATCH && !has_wide_sets(re);
}

void regex_find_opening(struct regex *re)
{
	struct shortcuts *found = re->shortcuts;
	uint8_t *opening = xzalloc(256);
	/* The length of a UTF-8 character is not known here, so nor is what follows one. */
	unsigned most = has_wide_sets(re) ? 1 : MAX_OPENING;
	unsigned contexts = ~(unsigned)AT_TEXT_END;

	found->opening = opening;
	wait_only_at(0);
	found->may_be_empty = !mark_next_bytes(re, AT_TEXT_END, opening, 0);
	wait_only_at(0);
	for (; found->opening_len < most &&
	       mark_next_bytes(re, contexts, opening, 1U << found->opening_len);
	     contexts = ANYWHERE)
		found->opening_len++;
	found->opening_settles = is_bytes_and_run(re, found->opening_len);
	for (unsigned c = 0; c < 256; c++)
		opening[c] = (uint8_t)(~opening[c] & ((1 << found->opening_len) - 1));
}

/* A run need give nothing back if what follows could not take it, or would only match less. */
static bool is_possessive(const struct regex *re, const struct instr *run)
{
	uint8_t next[256] = { 0 };

	wait_only_at((uint32_t)((size_t)(run - re->code) + run_size(run)));
	if (!mark_next_bytes(re, ~(unsigned)AT_TEXT_END, next, 1) && re->traits & HAS_INNER_ANCHORS)
		return false; /* the shorter match may be the only one */
	for (unsigned c = 0; c < sizeof next; c++)
		if (next[c] && may_take(run, (unsigned char)c))
			return false;
	return true;
}

static void mark_possessive_runs(const struct regex *re, struct instr *in)
{
	for (size_t runs = 0; in->op != OP_MATCH && runs < MAX_STUDIED_RUNS; in++) {
		if (in->op == OP_RUN) {
			in->possessive = is_possessive(re, in);
			in += run_size(in) - 1;
			runs++;
		}
	}
}

static bool takes_one_byte(const struct regex *re, const struct instr *in)
{
	return in->op == OP_BYTE || (in->op == OP_SET && !has_wide_sets(re));
}

static bool takes_nothing(const struct instr *in)
{
	return in->op >= OP_ASSERT && in->op <= OP_FORGET;
}

static bool is_text_end(const struct instr *in)
{
	return in->op == OP_ASSERT && in->contexts == AT_TEXT_END;
}

static void find_traits(struct regex *re)
{
	for (const struct instr *in = re->code + re->lead; in->op != OP_MATCH; in++) {
		if (in->op == OP_LOOP)
			re->traits |= HAS_LOOPS;
		if (in->op == OP_ASSERT && !is_text_end(in) && in != re->code + re->lead)
			re->traits |= HAS_INNER_ANCHORS;
		if (ENABLE_UTF8 && (in->op == OP_SET || in->op == OP_RUN) &&
		    charset_numbered(in->arg)->bytes[0xff] == MUST_DECODE)
			re->traits |= HAS_WIDE_SETS;
	}
}

/* Find what no path can avoid: the longest string of bytes, and the end of the text. */
static void find_unavoidable(struct regex *re, struct shortcuts *found)
{
	const struct instr *avoidable_until = re->code;
	unsigned len = 0;
	int32_t offset = 0;

	for (const struct instr *in = re->code; in->op != OP_MATCH; in++) {
		if (in->op >= OP_FORK && in + in->arg > avoidable_until)
			avoidable_until = in + in->arg;
		if (in >= avoidable_until && is_text_end(in) &&
		    !(re->traits & (HAS_LOOPS | HAS_BACKREFS | ANCHORED)))
			re->traits |= END_ANCHORED;
		if (offset >= 0 && !takes_nothing(in))
			offset = takes_one_byte(re, in) ? offset + 1 : -1;
		len = in->op == OP_BYTE && in >= avoidable_until ? len + 1 : 0;
		if (len > found->literal_len) {
			found->literal = in + 1 - len;
			found->literal_len = len;
			found->literal_offset = offset - (int32_t)len;
		}
	}
}

void regex_study(struct regex *re, struct instr *code)
{
	find_traits(re);
	mark_possessive_runs(re, code);
	find_unavoidable(re, re->shortcuts);
}
