#include "regex/study.h"

#include <string.h>

#include "libbb/memory.h"
#include "libbb/scan.h"
#include "regex/closure.h"
#include "regex/context.h"
#include "regex/effort.h"

enum {
	MAX_STUDIED_RUNS = 64,    /* each costs a walk of the program */
	MAX_LITERAL = 32,         /* more would rule out little more, and may be dear to check */
	ANY_BYTE = 0xff,          /* as the `byte` and `fold` of an OP_BYTE */
	MOST_SPARE_TABLES = 1024, /* beside literals; ten thousand patterns cannot each have one */
};

/* Beyond these, a DFA's extra states would cost more than telling references apart could save. */
enum {
	MOST_INSTRUCTIONS = 256,
	MOST_LATER_SETS = 6, /* each after a reference multiplies the states; a count is as one */
};

enum { FIRST_ALLOWANCE = 256 }; /* for each instruction, if there may be many states */

/* Barred, as a context may be, at the start of a match: they have no text to take there. */
enum { BACKREFS = 1 << 16 };

/* Following every path at once */

/*
 * Where the paths are, by the indexes of their instructions. One that has first to take a second
 * byte has the complement of its index. No table goes on as far as a third.
 */
static struct buffer paths;

static NOINLINE void add_path(uint32_t index)
{
	buffer_add_word(&paths, index);
}

static NOINLINE void start_path(const struct regex *re, const struct instr *in)
{
	paths.len = 0;
	add_path((uint32_t)(in - re->code));
}

/* Later bytes get later bits. Return a bit for each enum membership that was met. */
static unsigned mark_bytes(const struct instr *in, uint8_t *bytes, unsigned bit)
{
	const uint8_t *set = NULL;
	unsigned met = 0;

	if (in->op != OP_BYTE) {
		if (in->op < OP_BACKREF)
			set = charset_numbered(in->arg)->bytes;
	} else if (in->fold != ANY_BYTE) {
		unsigned byte = in->byte, other_case = byte ^ in->fold;

		bytes[byte] |= (uint8_t)bit;
		bytes[other_case] |= (uint8_t)bit;
		return ENABLE_UTF8 ? 1 << MEMBER : 0;
	}
	for (size_t c = 0; c < 256; c++) {
		enum membership membership = set ? set[c] : MEMBER;

		if (membership != NOT_MEMBER) {
			met |= ENABLE_UTF8 ? 1U << membership : 0;
			bytes[c] |= (uint8_t)(bit << (ENABLE_UTF8 ? membership / COMES_SECOND : 0));
		}
	}
	return met;
}

/* Hand the paths to the closure. Those inside a character take its second byte instead. */
static void close_paths(void)
{
	const int32_t *path = (void *)paths.data, *end = (void *)(paths.data + paths.len);

	for (paths.len = 0; path != end; path++)
		if (ENABLE_UTF8 && *path < 0)
			add_path(~(uint32_t)*path);
		else
			closure_add((uint32_t)*path);
}

/* A count over a starred group has hundreds in a row, and a small core would feel each. */
static FOLDED bool is_marked_already(const struct instr *in, const struct instr *latest)
{
	return HAS_SMALL_CORE && latest && in->op == OP_STAR && latest->op == OP_STAR &&
	       in->arg == latest->arg;
}

/*
 * Set `bit` for each byte that the paths can take, and move them over it. Return false if a match,
 * or who knows what, may come next instead. Any context may hold here but those that are `barred`.
 */
static bool mark_next_bytes(const struct regex *re, unsigned barred, uint8_t *bytes, unsigned bit)
{
	const struct instr *marked = NULL;
	unsigned met = 0;
	bool certain = true;

	closure_begin(re, ~barred, last_index(re));
	close_paths();
	for (const struct instr *in; (in = closure_next());) {
		uint32_t next;

		if (in->op == OP_MATCH) {
			certain = false;
			continue;
		}
		if (in->op >= OP_BACKREF) {
			if (barred & BACKREFS)
				continue;
			certain = false;
		}
		next = (uint32_t)(after_taking(in) - re->code);
		if (!is_marked_already(in, marked))
			met = mark_bytes(marked = in, bytes, bit);
		if (!ENABLE_UTF8 || met & 1 << MEMBER)
			add_path(next);
		if (ENABLE_UTF8 && met & 1 << COMES_SECOND)
			add_path(~next);
	}
	return certain;
}

/* Sieves */

/*
 * The table ends with a place that passes 0xff: one like . or [^x], after which little would be
 * ruled out, or one after which it is not known where the next character starts. That place is
 * itself left out, unless it is the first. A set of three-byte members marks it two places ahead.
 */
static void make_table(const struct regex *re, const struct instr *from, struct sieve *sieve)
{
	static unsigned spare_tables;
	unsigned bit = 1, barred = from <= re->lead ? BACKREFS : 0;
	uint8_t *places;

	if (re->shortcuts->required.literal) {
		if (spare_tables == MOST_SPARE_TABLES)
			return;
		spare_tables++;
	}
	sieve->places = places = xzalloc(256);
	start_path(re, from);
	while (bit < 1 << SIEVE_MAX_WIDTH && !(places[0xff] & 1) &&
	       mark_next_bytes(re, barred, places, bit) && !(places[0xff] & bit & ~1U)) {
		barred = 0;
		sieve->width++;
		bit *= 2;
	}
	for (unsigned c = 0; c < 256; c++)
		places[c] &= (uint8_t)(bit - 1);
}

static bool takes_nothing(const struct instr *in)
{
	return in->op >= OP_ASSERT && in->op <= OP_CLOSE;
}

static bool is_text_end(const struct instr *in)
{
	return in->op == OP_ASSERT && in->contexts == AT_TEXT_END;
}

/* Find what no path can avoid: the longest string of bytes, and the end of the text. */
static void find_unavoidable(struct regex *re, struct shortcuts *found)
{
	int32_t offset = 0, len = 0;

	for (const struct instr *in = re->code; in->op != OP_MATCH; in = next_unavoidable(in)) {
		if (is_text_end(in) && (re->traits & (ANCHORED | NOT_FLAT)) != ANCHORED)
			re->traits |= WORKS_FROM_END;
		if (offset >= 0 && !takes_nothing(in))
			offset = takes_one_byte(re, in) ? offset + 1 : -1;
		if (in->op != OP_BYTE) {
			len = 0;
		} else if (++len > found->required.literal_len && len <= MAX_LITERAL) {
			found->required.literal = in + 1 - len;
			found->required.literal_len = (uint8_t)len;
			found->offset = offset - len;
		}
	}
}

static bool is_run(const struct instr *in)
{
	return in->op == OP_RUN || in->op == OP_STAR;
}

/* Whether a table that came to this instruction would end there, or rule out little more. */
static FOLDED bool is_blurry(const struct instr *in)
{
	return is_run(in) || (in->op == OP_SET && may_take(in, (char)0xff));
}

/* Where the required table starts if there is no literal: after what would blur it. */
static const struct instr *sharpest_start(const struct instr *lead)
{
	const struct instr *in;

	while (is_run(lead))
		lead++;
	for (in = lead; is_blurry(in);)
		in++;
	return in->op == OP_SET ? in : lead;
}

static void make_sieves(const struct regex *re, struct shortcuts *found)
{
	const struct instr *from = found->required.literal;

	if (!from) {
		from = sharpest_start(re->lead);
		if (from != re->lead)
			found->offset = -1;
	}
	make_table(re, from, &found->required);
	if (has_wide_sets(re) && found->required.literal_len == 1 && from->byte == ' ' &&
	    found->required.width > 2)
		found->required.literal_len = 0; /* what follows a space says far more */
	if (sieve_is_empty(&found->required))
		found->offset = 0;
	else if (found->offset < 0 && !(re->traits & ANCHORED))
		make_table(re, re->code, &found->opening);
}

/* Most patterns are no more than what skips to them: a lone ^, bytes and $, or a sieve. */
static int8_t certain_len(const struct regex *re, const struct sieve *required)
{
	size_t checked = 0, anchors = 1;

	if (!(re->traits & ANCHORED)) {
		checked = required->literal_len;
		if (!is_text_end(re->code + checked)) {
			checked = sieve_len(required);
			anchors = 0;
		}
	}
	return last_index(re) == checked + anchors && !has_wide_sets(re) ? (int8_t)checked : -1;
}

/* Runs */

/* A run need give nothing back if what follows could not take it, or would only match less. */
static bool is_possessive(const struct regex *re, const struct instr *run)
{
	enum { AFTER_RUN = 0x40, INSIDE = 0x80 }; /* a later byte's is INSIDE too, or none */
	uint8_t bytes[256 + PADDING];

	memset(bytes, 0, sizeof bytes);
	start_path(re, after_run(run));
	if (!mark_next_bytes(re, AT_TEXT_END, bytes, AFTER_RUN) && re->traits & HAS_INNER_ANCHORS)
		return false; /* the shorter match may be the only one */
	mark_bytes(run, bytes, INSIDE);
	return scan_byte((char *)bytes, (char *)bytes + 256, AFTER_RUN | INSIDE) ==
	       (char *)bytes + 256;
}

static void mark_possessive_runs(const struct regex *re, struct instr *in)
{
	for (unsigned runs = 0; in->op != OP_MATCH && runs < MAX_STUDIED_RUNS; in++) {
		if (is_run(in)) {
			in->possessive = is_possessive(re, in);
			in += in->most - 1;
			runs++;
		}
	}
}

/* Make one literal of 0.0.0.0 and its like. */
static NOINLINE void join_literals(struct instr *in)
{
	if (in->op == OP_BYTE && in[1].op == OP_SET && in[2].op == OP_BYTE &&
	    charset_numbered(in[1].arg)->stop == STOP_NEVER)
		in[1] = (struct instr){
			.op = OP_BYTE, .byte = ANY_BYTE, .most = 1, .fold = ANY_BYTE
		};
}

/* No path can leave out an optional part, if a group there must come again. */
static void forbid_skip(const struct regex *re, struct instr *open)
{
	struct instr *fork = open + 1;

	if (fork->op == OP_FORK && fork->arg + 1 == open->arg &&
	    open->holds & ~needs_at(re, open + open->arg)->may_spare) {
		fork->op = OP_JUMP;
		fork->arg = 1;
	}
}

/* What needs no path followed: literals to be joined, and most traits, which are returned. */
static unsigned study_instructions(const struct regex *re, struct instr *in)
{
	unsigned traits = re->traits;

	for (; in->op != OP_MATCH; in++) {
		if (in->op == OP_ASSERT && !is_text_end(in) && in != re->lead)
			traits |= HAS_INNER_ANCHORS;
		if (in->op <= OP_STAR && may_take(in, '\n'))
			traits |= TAKES_NEWLINES;
		/* Beside a reference, a shorter run may make the part around it longer. */
		if (in->op == OP_OPEN && in->holds && re->referenced) {
			traits |= NOT_FLAT;
			forbid_skip(re, in);
		}
		if (!is_utf8(re->flags))
			join_literals(in);
		else if (in->op >= OP_SET && in->op <= OP_STAR &&
		         charset_numbered(in->arg)->breadth != BYTES)
			traits |= HAS_WIDE_SETS;
	}
	return traits;
}

/* Whether an instruction matters to a wide character other than by spelling it. */
static FOLDED bool ends_literals(const struct instr *in)
{
	if (in->op < OP_ASSERT)
		return in->op != OP_BYTE || in->is_stray;
	return (in->op == OP_OPEN || in->op == OP_CLOSE) && in->part != UNNUMBERED_PART;
}

/*
 * Tell each OP_BYTE how many instructions from there on are only literals and the code that joins
 * them, for unlike_literals() to pass over. A count that wraps is only too short.
 */
static void measure_literals(const struct instr *first, struct instr *in)
{
	for (uint16_t count = 0; in != first;) {
		count = ends_literals(--in) ? 0 : count + 1;
		if (in->op == OP_BYTE)
			in->literals = count;
	}
}

static bool blurs_references(const struct regex *re)
{
	unsigned later_sets = 0;

	/* A reference knows more cases of a letter than a set does. */
	if (folds_wide_letters(re->flags) || re->size > MOST_INSTRUCTIONS)
		return true;
	for (const struct instr *in = re->code + re->size; in != re->code;) {
		if ((--in)->op == OP_SET && in->most == 1)
			later_sets++;
		if (is_backref(in) && later_sets > MOST_LATER_SETS)
			return true;
	}
	return false;
}

/* Work out an instruction's needs from those of the ones that it leads to. */
static void find_needs(const struct instr *in, struct needs *needs)
{
	if (in->op != OP_JUMP)
		*needs = needs[1];
	if (in->op >= OP_FORK) {
		needs->may_read |= needs[in->arg].may_read;
		needs->may_spare |= needs[in->arg].may_spare;
	} else if (in->op == OP_OPEN) {
		needs->may_read &= ~groups_in(in);
		needs->may_spare |= groups_in(in);
	} else if (is_backref(in)) {
		needs->may_read |= 1U << in->arg;
		if (in->op == OP_BACKREF)
			needs->may_spare &= ~(1U << in->arg);
	}
}

/* Work backward, twice: the first time tells what each loop needs at its start. */
static void study_references(struct regex *re)
{
	struct needs *needs = xzalloc(re->size * sizeof *needs);

	re->shortcuts->needs = needs;
	if (!minimal_repeats(re))
		re->traits |= THRIFTY;
	needs[last_index(re)].may_spare = UINT32_MAX;
	for (int pass = 2; pass--;)
		for (uint32_t i = last_index(re); i--;)
			find_needs(re->code + i, needs + i);
}

/*
 * A loop could run far from each start that fails, and a long count could need many states before
 * it did.
 */
static bool seeks_at_once(const struct regex *re)
{
	return (re->traits & (NOT_FLAT | ANCHORED)) == NOT_FLAT &&
	       re->traits & (HAS_LOOPS | NEEDS_OUTLINE);
}

void regex_study(struct regex *re, struct instr *code)
{
	unsigned traits;

	if (re->referenced)
		study_references(re);
	traits = study_instructions(re, code);
	if (blurs_references(re))
		traits |= BLURS_REFERENCES;
	if (is_utf8(re->flags) && traits & (HAS_WIDE_SETS | HAS_WORD_EDGES))
		traits |= DECODES;
	re->traits = (uint16_t)traits;
	if (takes_wide_characters(re))
		measure_literals(code, code + last_index(re));
	if (re->traits & IS_OUTLINE)
		return;
	if (!minimal_repeats(re))
		mark_possessive_runs(re, code);
	find_unavoidable(re, re->shortcuts);
	make_sieves(re, re->shortcuts);
	if (re->traits & (NOT_FLAT | NEEDS_OUTLINE))
		re->shortcuts->allowance = re->size * FIRST_ALLOWANCE;
	if (!seeks_at_once(re))
		re->shortcuts->grace = REGEX_DFA_GRACE;
	re->certain_len = certain_len(re, &re->shortcuts->required);
}
