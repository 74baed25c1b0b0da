/* Turning tokens into instructions, in one pass and without recursion. */
#include "libbb/memory.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/alphabet.h"
#include "regex/context.h"
#include "regex/program.h"
#include "regex/study.h"
#include "regex/token.h"

/* A longer count is a loop in a pattern's outline. Tests set this, to get one from short counts. */
#ifndef REGEX_LONGEST_OUTLINED
#define REGEX_LONGEST_OUTLINED 8
#endif

/* A script of many patterns cannot spare one for each. */
#ifndef REGEX_MAX_OUTLINES
#define REGEX_MAX_OUTLINES 32
#endif

enum {
	MAX_INSTRUCTIONS = 1 << 20,
	MAX_NESTING = 1000,
	MAX_FILLED_LOOP = 1500, /* instructions; a DFA pays the square of this */
};

/* A group being compiled. The whole pattern counts as the outermost one. */
struct group {
	int32_t first, branch; /* where its first and its current branch begin */
	int32_t part;
	/* With FAST_PATHS, the fewest bytes that its earlier branches take, and this one so far. */
	uint32_t earlier_least, least;
	unsigned holds; /* so far, as its OP_OPEN will have it */
};

struct compiler {
	struct lexer lex;
	struct regex *re;
	struct group *group; /* the innermost */
	int32_t atom;        /* where the code that a repeat would apply to begins */
	unsigned in_atom;    /* what a part around that code holds */
	uint32_t atom_least; /* with FAST_PATHS, the fewest bytes that it takes */
	unsigned solid;      /* a bit for each group that cannot be empty */
	unsigned closed; /* and for each that a back-reference may name: none of another branch */
	unsigned traits; /* enum regex_trait */
};

/* Kept from one pattern to the next. */
static struct buffer code, repeated;

/* The whole pattern, the groups that are open, and the one that is too many. */
LARGE_TABLE(struct group, open_groups, 1 + MAX_NESTING + 1)

static WARM_ELSE_SHARED int32_t here(void)
{
	return (int32_t)(code.len / sizeof(struct instr));
}

static struct instr *instr_at(int32_t index)
{
	return (struct instr *)(void *)code.data + index;
}

/* `op` is an enum opcode, which as a type may be a byte that each call would have to widen. */
static struct instr *insert(unsigned op, int32_t arg, int32_t at)
{
	struct instr *in = buffer_extend(&code, sizeof *in);

	for (; in != instr_at(at); in--)
		*in = in[-1];
	*in = (struct instr){ .op = op, .most = 1, .arg = arg };
	return in;
}

static struct instr *emit(unsigned op, int32_t arg)
{
	return insert(op, arg, here());
}

static void emit_byte(struct compiler *c, uint32_t byte)
{
	struct instr *in = emit(OP_BYTE, 0);

	if (c->lex.flags & REGEX_ICASE && is_letter(byte))
		in->fold = 0x20;
	in->byte = (uint8_t)(byte | in->fold);
	if (ENABLE_UTF8 && c->lex.value >= UTF8_STRAY) {
		in->is_stray = true;
		c->traits |= HAS_STRAYS;
	}
}

/* A guess, for any syntax. The bytes of a wide character would have to be repeated as a part. */
static bool may_be_repeated(const struct lexer *lex)
{
	return lex->at != lex->end && is_one_of("*+?{\\", *lex->at);
}

/* Ignoring case, a wide character is a set, unless it has no case and its bytes are quicker. */
static bool needs_set(const struct lexer *lex, uint32_t c)
{
	if (!folds_wide_letters(lex->flags) || c < 0x80 || c >= UTF8_STRAY)
		return false;
	return unicode_upper(c) != unicode_lower(c) || may_be_repeated(lex);
}

static void emit_char(struct compiler *c, uint32_t value)
{
	if (!ENABLE_UTF8) {
		emit_byte(c, value);
	} else if (needs_set(&c->lex, value)) {
		emit(OP_SET, charset_of(value, c->lex.flags));
	} else {
		if (ENABLE_FAST_PATHS)
			alphabet_note_spelled(value, value);
		for (const char *at = c->lex.character; at != c->lex.at; at++)
			emit_byte(c, (unsigned char)*at);
	}
}

static void emit_assertion(struct compiler *c, unsigned contexts)
{
	if (KNOWS_CONTEXTS && contexts & WITHIN_LINE)
		c->traits |= HAS_WORD_EDGES;
	else if (KNOWS_CONTEXTS && contexts & ON_EMPTY_LINE)
		c->traits |= HAS_LINE_EDGES;
	emit(OP_ASSERT, 0)->contexts = (uint16_t)contexts;
}

static void emit_backref(struct compiler *c, uint32_t group)
{
	unsigned bit = 1U << group;
	bool is_solid = ENABLE_FAST_PATHS && c->solid & bit;

	c->re->referenced |= (uint16_t)bit;
	c->in_atom = HOLDS_BACKREF;
	if (!(c->closed & bit))
		regex_fail(&c->lex, REGEX_BAD_REFERENCE);
	if (ENABLE_FAST_PATHS)
		c->atom_least = is_solid;
	emit(OP_BACKREF, (int32_t)group)->is_solid = is_solid;
}

/* Groups and branches */

static void open_group(struct compiler *c)
{
	int32_t part = c->re->groups < REGEX_MAX_SPANS - 1 ? ++c->re->groups : UNNUMBERED_PART;

	*++c->group = (struct group){ c->atom + 1, c->atom + 1, part, UINT32_MAX, 0, 0 };
	emit(OP_OPEN, 0)->part = (uint8_t)part;
}

static FOLDED uint32_t least_of(const struct group *g)
{
	return g->least < g->earlier_least ? g->least : g->earlier_least;
}

static void next_branch(struct compiler *c)
{
	struct group *g = c->group;
	int32_t fork = g->branch;

	if (ENABLE_FAST_PATHS) {
		g->earlier_least = least_of(g);
		g->least = 0;
	}
	if (ENABLE_GNU_EXTENSIONS) /* POSIX does not say, so otherwise it just never matches */
		c->closed &= (1U << g->part) - 1;
	c->traits |= NOT_FLAT;
	g->branch = c->atom + 2; /* after the jump, once the fork is in */
	insert(OP_FORK, g->branch - fork, fork);
	emit(OP_JUMP, 0);
}

/*
 * Each branch but the last starts with a fork to the next, and ends with a jump to here. Return the
 * fewest bytes that any takes.
 */
static uint32_t join_branches(const struct group *g)
{
	for (int32_t at = g->first; at != g->branch;) {
		at += instr_at(at)->arg;
		instr_at(at)[-1].arg = here() - at + 1;
	}
	return ENABLE_FAST_PATHS ? least_of(g) : 0;
}

/* End the part that the atom opens, and note there how long it is and what it holds. */
static void close_atom(const struct compiler *c)
{
	struct instr *open = instr_at(c->atom);
	uint8_t part = open->part;

	open->arg = here() - c->atom;
	open->holds = (uint16_t)c->in_atom;
	emit(OP_CLOSE, 1)->part = part;
}

static void close_group(struct compiler *c)
{
	const struct group *g = c->group--;
	int32_t part = g->part;

	c->atom = g->first - 1;
	c->in_atom = g->holds;
	close_atom(c);
	c->in_atom |= 1U << part;
	c->closed |= c->in_atom; /* with all those inside it */
	if (ENABLE_FAST_PATHS && c->atom_least)
		c->solid |= 1U << part;
}

/* Repeats */

/* Whether the repeat that was just read has no upper bound. */
static FOLDED bool loops(const struct lexer *lex)
{
	return lex->max == UNBOUNDED;
}

static void make_atom_a_part(const struct compiler *c)
{
	insert(OP_OPEN, 0, c->atom)->part = UNNUMBERED_PART;
	close_atom(c);
}

/* Move the atom, which is a part, to `repeated`. */
static void set_atom_aside(const struct compiler *c)
{
	size_t start = (size_t)c->atom * sizeof(struct instr), size = code.len - start;

	code.len = start;
	repeated.len = 0;
	buffer_add(&repeated, code.data + start, size);
}

/* A character or a back-reference has one length, so its repeats need no parts or forks. */
static void repeat_instruction(struct compiler *c, const struct instr *atom)
{
	struct instr one = *atom;
	unsigned run = atom->op == OP_BACKREF ? OP_BACKREF_RUN : OP_RUN;
	int32_t arg = atom->arg;

	if (atom->op == OP_BYTE) {
		/* Greed may end this inside a character, which a later set would have passed. */
		if (ENABLE_UTF8 && atom->is_stray)
			c->traits |= NOT_FLAT;
		arg = charset_of(atom->byte, c->lex.flags & REGEX_ICASE);
	}
	code.len -= sizeof one;
	for (unsigned left = c->lex.min; left; left--) {
		struct instr *copy = buffer_extend(&code, sizeof *copy);

		*copy = one;
		if (ENABLE_FAST_PATHS)
			copy->most = (uint16_t)left;
	}
	if (loops(&c->lex))
		emit(run + OP_STAR - OP_RUN, arg);
	else
		for (unsigned left = c->lex.max - c->lex.min; left; left--)
			emit(run, arg)->most = (uint16_t)left;
}

/* The OP_CLOSE that ends each copy may say where that starts; closure.c says why. */
static void note_loop(struct compiler *c, size_t copies, int32_t size)
{
	c->traits |= HAS_LOOPS;
	if (copies * (unsigned)size <= MAX_FILLED_LOOP) /* if this wraps, the regex is too big */
		((struct instr *)(void *)repeated.data)[size - 1].arg = 1 - size;
}

/* Lay the iterations end to end. With no upper bound, the last one loops. */
static void repeat_part(struct compiler *c)
{
	const struct lexer *lex = &c->lex;
	size_t copies = !loops(lex) ? lex->max : lex->min ? lex->min : 1;
	int32_t size = (int32_t)(repeated.len / sizeof(struct instr));

	if (lex->min != lex->max || !copies)
		c->traits |= NOT_FLAT;
	if (ENABLE_FAST_PATHS && loops(lex))
		note_loop(c, copies, size);
	for (unsigned i = 0; i < copies && here() <= MAX_INSTRUCTIONS; i++) {
		/* An empty iteration beats none at all, but is not wanted after others. */
		if (i >= lex->min)
			emit(OP_FORK, (int32_t)((copies - i) * ((unsigned)size + 1) + loops(lex)))
				->second_wins = i > 0;
		buffer_add(&code, repeated.data, repeated.len);
	}
	if (loops(lex))
		emit(OP_FORK, -size);
}

/* An outline matches all that its pattern does, and more: a long count has no upper bound. */
static void note_count(struct compiler *c)
{
	struct lexer *lex = &c->lex;
	unsigned count = loops(lex) ? lex->min : lex->max;

	if (count <= REGEX_LONGEST_OUTLINED)
		return;
	if (c->traits & IS_OUTLINE) {
		if (lex->min > REGEX_LONGEST_OUTLINED)
			lex->min = REGEX_LONGEST_OUTLINED;
		lex->max = UNBOUNDED;
	} else {
		c->traits |= NEEDS_OUTLINE;
	}
}

static void repeat(struct compiler *c)
{
	int32_t size = here() - c->atom;
	const struct instr *atom = instr_at(c->atom);

	if (ENABLE_FAST_PATHS) {
		note_count(c);
		c->atom_least *= c->lex.min;
	}
	if (size == 1 && (atom->op <= OP_SET || atom->op == OP_BACKREF)) {
		repeat_instruction(c, atom);
	} else {
		if (!size || atom->op != OP_OPEN)
			make_atom_a_part(c);
		set_atom_aside(c);
		repeat_part(c);
		make_atom_a_part(c);
	}
	if (ENABLE_MINIMAL_REPEATS && c->lex.minimal) {
		int32_t number = (int32_t)c->re->minimal_repeats++;

		c->traits |= NOT_FLAT;
		insert(OP_MINIMAL, number, c->atom);
		emit(OP_MINIMAL, number);
	}
}

/* The whole pattern */

static NOINLINE void compile_token(struct compiler *c)
{
	enum token token = c->lex.token;

	if (token == TOKEN_REPEAT) {
		repeat(c);
		return;
	}
	c->group->holds |= c->in_atom;
	c->in_atom = 0;
	c->atom = here();
	if (ENABLE_FAST_PATHS) {
		c->group->least += c->atom_least;
		c->atom_least = token >= TOKEN_CHAR;
	}
	if (token == TOKEN_ASSERT)
		emit_assertion(c, c->lex.value);
	else if (token == TOKEN_CHAR)
		emit_char(c, c->lex.value);
	else if (token == TOKEN_SET)
		emit(OP_SET, (int32_t)c->lex.value);
	else if (token == TOKEN_BACKREF)
		emit_backref(c, c->lex.value);
	else if (token == TOKEN_OPEN)
		open_group(c);
	else if (token == TOKEN_OR)
		next_branch(c);
	else /* a group ends, or the whole pattern */
		c->atom_least = join_branches(c->group);
	if (token == TOKEN_CLOSE)
		close_group(c);
}

/*
 * A stray could start a match inside a character. GNU sed lets it, unless the pattern has a rich
 * set or a word edge, or ignores case; after a leading .* it seldom does. No assertion holds inside
 * one.
 */
static FOLDED void keep_starts_whole(struct compiler *c)
{
	const struct instr *first = instr_at(0);
	bool has_loose_lead = first->op == OP_STAR && charset_numbered(first->arg)->negated;

	if (first->op != OP_ASSERT && (has_loose_lead || c->lex.has_rich_set ||
	                               c->traits & HAS_WORD_EDGES || c->lex.flags & REGEX_ICASE)) {
		/* Left in front, such a run still rules out the starts along it. */
		insert(OP_ASSERT, 0, has_loose_lead)->contexts = ANYWHERE;
		c->traits |= DECODES;
	}
}

static void finish(struct regex *re)
{
	struct instr *program;

	emit(OP_MATCH, 0);
	re->size = (uint32_t)here();
	re->code = program = xmemdup(code.data, code.len);
	for (re->lead = program; re->lead->op == OP_OPEN;)
		re->lead++;
	if (re->lead->op == OP_ASSERT && re->lead->contexts == AT_TEXT_START)
		re->traits |= ANCHORED;
	if (re->referenced && !ENABLE_FAST_PATHS)
		re->traits |= NOT_FLAT;
	if (ENABLE_FAST_PATHS)
		regex_study(re, program);
}

static FOLDED enum regex_error compile(struct regex **result, const char *pattern, size_t len,
                                       unsigned flags, unsigned traits)
{
	struct regex *re = xzalloc(sizeof *re + ENABLE_FAST_PATHS * sizeof(struct shortcuts));
	struct compiler c = {
		.lex = { .at = pattern, .end = pattern + len, .flags = flags },
		.re = re,
		.group = open_groups(),
		.traits = traits,
	};
	unsigned stacked = 0; /* repeats of repeats nest, as groups do */

	re->flags = (uint16_t)flags;
	*c.group = (struct group){ .earlier_least = UINT32_MAX };
	code.len = 0;
	do {
		regex_next_token(&c.lex);
		compile_token(&c);
		stacked = c.lex.token == TOKEN_REPEAT ? stacked + 1 : 0;
		if (here() > MAX_INSTRUCTIONS || c.lex.depth > MAX_NESTING || stacked > MAX_NESTING)
			regex_fail(&c.lex, REGEX_TOO_BIG);
	} while (c.lex.token != TOKEN_END);
	if (c.lex.error)
		return c.lex.error;
	if (ENABLE_FAST_PATHS)
		re->shortcuts->least_len = (int32_t)c.atom_least;
	if (ENABLE_UTF8 && KNOWS_CONTEXTS && c.traits & HAS_STRAYS)
		keep_starts_whole(&c);
	re->traits = (uint16_t)c.traits;
	finish(re);
	*result = re;
	return REGEX_OK;
}

/* The pattern and then, if it needs one, its outline. */
enum regex_error regex_compile(struct regex **result, const char *pattern, size_t len,
                               unsigned flags)
{
	static unsigned outlines;

	for (unsigned traits = 0;; traits = IS_OUTLINE) {
		enum regex_error error = compile(result, pattern, len, flags, traits);

		if (error || !ENABLE_FAST_PATHS || !((*result)->traits & NEEDS_OUTLINE) ||
		    ++outlines > REGEX_MAX_OUTLINES)
			return error;
		result = &(*result)->shortcuts->outline;
	}
}

unsigned regex_groups(const struct regex *re)
{
	return re->groups;
}

const char *regex_error_text(enum regex_error error)
{
	/* In the order of enum regex_error. */
	/* clang-format off */
	const char *texts = "\0"
		"\\ at the end" IF_FULL_MESSAGES(" of the regex") "\0"
		"[ without ]\0"
		"( without )\0"
		") without (\0"
		"bad count" IF_FULL_MESSAGES(" in braces") "\0"
		"bad range" IF_FULL_MESSAGES(" in brackets") "\0"
		"bad class" IF_FULL_MESSAGES(" or symbol in brackets") "\0"
		"misplaced repeat" IF_FULL_MESSAGES(": no character or group before it") "\0"
		"no such group" IF_FULL_MESSAGES(" to refer back to") "\0"
		"regex too big" IF_FULL_MESSAGES(", in counts, nesting or length") "\0"
		"\0"
		"write [[:class:]]" IF_FULL_MESSAGES(", with two pairs of brackets") "\0"
		"*?"
		IF_PLAN9_SED("\0empty alternative");
	/* clang-format on */

	if (!ENABLE_GNU_EXTENSIONS && error == REGEX_NEEDS_GNU) /* no other build needs its text */
		return "GNU regex syntax";
	return nth_string(texts, error);
}
