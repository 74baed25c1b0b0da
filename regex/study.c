/* Looking over a compiled pattern, once, for shortcuts. None may ever change a result. */
#include <string.h>

#include "regex/program.h"

enum {
	MAX_STUDIED_RUNS = 64
}; /* each costs a walk of the program */

struct next_bytes {
	bool has[256];
	bool may_match; /* with no byte at all */
};

/* Which bytes can be taken first from instruction `from`, in one of the contexts given. */
static void find_next_bytes(const struct regex *re, uint32_t from, unsigned contexts,
                            struct next_bytes *next)
{
	const uint32_t *list;
	size_t count = regex_reach(re, &from, 1, contexts, &list);

	memset(next, 0, sizeof *next);
	while (count--) {
		const struct instr *in = re->code + list[count];

		if (in->op == OP_MATCH)
			next->may_match = true;
		else if (in->op == OP_BYTE)
			next->has[in->byte] = next->has[in->byte ^ in->fold] = true;
		else
			for (size_t c = 0; c < sizeof next->has; c++)
				next->has[c] |=
					in->op == OP_BACKREF || charset_numbered(in->arg)->bytes[c];
	}
}

static int32_t find_first_bytes(const struct regex *re)
{
	struct next_bytes first;

	find_next_bytes(re, 0, ~(unsigned)AT_TEXT_END, &first);
	if (first.may_match)
		return -1;
	charset_begin(0);
	for (uint32_t c = 0; c < sizeof first.has; c++)
		if (first.has[c])
			charset_add_range(c, c);
	return charset_end(false);
}

/* A run need give nothing back if what follows could not take it, or would only match less. */
static bool is_possessive(const struct regex *re, const struct instr *run)
{
	const struct charset *set = charset_numbered(run->arg);
	struct next_bytes next;

	find_next_bytes(re, (uint32_t)((size_t)(run - re->code) + run_size(run)),
	                ~(unsigned)AT_TEXT_END, &next);
	for (size_t c = 0; c < sizeof next.has; c++)
		if (next.has[c] && set->bytes[c])
			return false;
	if (!next.may_match)
		return true;
	/* Make sure that no assertion stands in the way of that match at the run's full length. */
	find_next_bytes(re, (uint32_t)((size_t)(run - re->code) + run_size(run)), 0, &next);
	return next.may_match;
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
	return in->op == OP_BYTE || (in->op == OP_SET && !is_utf8(re->flags));
}

static bool takes_nothing(const struct instr *in)
{
	return in->op >= OP_ASSERT && in->op <= OP_FORGET;
}

/* Find the longest string of bytes that no path can avoid. */
static void find_literal(const struct regex *re, struct shortcuts *found)
{
	uint32_t avoidable_until = 0, len = 0;
	int32_t offset = 0;

	for (uint32_t i = 0; i < re->size; i++) {
		const struct instr *in = re->code + i;

		if ((in->op == OP_FORK || in->op == OP_JUMP) &&
		    i + (uint32_t)in->arg > avoidable_until)
			avoidable_until = i + (uint32_t)in->arg;
		if (offset >= 0 && !takes_nothing(in))
			offset = takes_one_byte(re, in) ? offset + 1 : -1;
		len = in->op == OP_BYTE && i >= avoidable_until ? len + 1 : 0;
		if (len > found->literal_len) {
			found->literal = i + 1 - len;
			found->literal_len = len;
			found->literal_offset = offset < 0 ? -1 : offset - (int32_t)len;
		}
	}
}

/* The ends of a literal are the two bytes least likely to occur together by chance. */
static struct byte_pair probe_for(const struct instr *first, uint32_t len)
{
	const struct instr *last = first + len - 1;

	return (struct byte_pair){ first->byte, (uint8_t)first->fold, last->byte,
		                   (uint8_t)last->fold, len - 1 };
}

static bool is_end_anchored(const struct regex *re)
{
	const struct instr *in = re->code + re->size - 1;

	while (in > re->code && (--in)->op == OP_CLOSE)
		;
	return in->op == OP_ASSERT && in->contexts == AT_TEXT_END &&
	       !(re->traits & (HAS_BRANCHES | HAS_BACKREFS | ANCHORED));
}

void regex_study(struct regex *re, struct instr *code)
{
	struct shortcuts *found = re->shortcuts;

	mark_possessive_runs(re, code);
	found->first_bytes = find_first_bytes(re);
	find_literal(re, found);
	if (re->traits & ANCHORED && found->literal_offset >= 0)
		found->literal_len = 0; /* one try is quicker than a scan */
	if (found->literal_len) {
		found->probe = probe_for(code + found->literal, found->literal_len);
		if (found->literal_len == re->size - 1)
			re->traits |= ONLY_LITERAL;
	}
	if (is_end_anchored(re))
		re->traits |= END_ANCHORED;
	regex_count_waste(re, 0, 0);
}
