/* The reference's parser: recursive descent over the syntax that has one agreed meaning. */
#include <ctype.h>
#include <setjmp.h>
#include <string.h>

#include "config.h"
#include "reference.h"
#include "tree.h"

struct tree tree;

static const char *next, *end;
static unsigned closed_groups; /* a bit for each group that a back-reference may name here */
static jmp_buf declined;

static struct node *parse_choice(void);

static void require(bool condition)
{
	if (!condition)
		longjmp(declined, 1);
}

static struct node *new_node(struct node node)
{
	require(tree.node_count < MAX_NODES);
	tree.nodes[tree.node_count] = node;
	return &tree.nodes[tree.node_count++];
}

static bool is_one_of(int character, const char *list)
{
	return character > 0 && character < 0x80 && strchr(list, character);
}

static bool sees(const char *token)
{
	return (size_t)(end - next) >= strlen(token) && !memcmp(next, token, strlen(token));
}

static bool takes(const char *token)
{
	if (!sees(token))
		return false;
	next += strlen(token);
	return true;
}

/* Given an operator as a BRE writes it, "\\(" say, return it as this pattern does. */
static const char *spelled(const char *escape)
{
	return tree.flags & REGEX_EXTENDED ? escape + 1 : escape;
}

static bool takes_gnu(const char *escape)
{
	if (!takes(spelled(escape)))
		return false;
	require(tree.flags & (REGEX_EXTENDED | REGEX_GNU) || !ENABLE_GNU_EXTENSIONS);
	return true;
}

static bool at_branch_end(void)
{
	return next == end || sees(spelled("\\|")) || sees(spelled("\\)"));
}

static int parse_character(void)
{
	int character;

	require(next < end);
	next += decode_character(next, end - next, &character);
	require(!has_irregular_case(character));
	return character;
}

static void add_member(struct set *set, struct member member)
{
	require(set->count < MAX_MEMBERS);
	set->members[set->count++] = member;
}

static wctype_t parse_class_name(void)
{
	static const char *const names[] = {
		"alnum", "alpha", "blank", "cntrl", "digit", "graph",
		"lower", "print", "punct", "space", "upper", "xdigit"
	};

	for (size_t i = 0; i < sizeof names / sizeof *names; i++)
		if (takes(names[i]))
			return wctype(names[i]);
	longjmp(declined, 1);
}

static int parse_bracket_character(void)
{
	bool collating = takes("[.");

	require(!sees("[:") && !sees("[="));
	int character = parse_character();
	require(character != '\\' || next == end || !isalpha((unsigned char)*next));
	require(!collating || (character < 0x80 && takes(".]")));
	return character;
}

static struct member parse_member(void)
{
	struct member member = { 0 };

	if (takes("[:")) {
		member.class = parse_class_name();
		require(takes(":]"));
	} else if (takes("[=")) {
		member.low = member.high = parse_character();
		require(member.low < 0x80 && member.low != '\\' && takes("=]"));
	} else {
		member.low = member.high = parse_bracket_character();
		if (!sees("-]") && takes("-"))
			require((member.high = parse_bracket_character()) < INVALID_BYTE);
		require(member.low <= member.high);
	}
	require(!sees("-") || sees("-]"));
	return member;
}

static struct node *parse_bracket(void)
{
	struct set set = { .negated = takes("^") };

	set.within_line = set.negated;
	require(!sees(":") || !(tree.flags & REGEX_NO_BARE_CLASS));
	do
		add_member(&set, parse_member());
	while (!takes("]"));
	return new_node((struct node){ .kind = SET, .set = set });
}

/* \w, \W, \s or \S. */
static struct node *class_escape(int letter)
{
	struct set set = { .negated = isupper(letter) };
	bool word = tolower(letter) == 'w';

	add_member(&set, (struct member){ .class = wctype(word ? "alnum" : "space") });
	if (word)
		add_member(&set, (struct member){ .low = '_', .high = '_' });
	return new_node((struct node){ .kind = SET, .set = set });
}

static struct node *parse_escape(void)
{
	bool extended = tree.flags & REGEX_EXTENDED;
	int character = parse_character();

	if (is_one_of(character, extended ? ".[]*^$\\(){}|+?" : ".[]*^$\\"))
		return new_node((struct node){ .kind = LITERAL, .value = character });
	if (is_one_of(character, "123456789")) {
		require(!extended || tree.flags & REGEX_GNU);
		require(closed_groups & 1u << (character - '0'));
		return new_node((struct node){ .kind = BACKREF, .value = character - '0' });
	}
	require(tree.flags & REGEX_GNU);
	if (is_one_of(character, "wWsS"))
		return class_escape(character);
	require(is_one_of(character, "bB<>`'"));
	return new_node((struct node){ .kind = ANCHOR, .value = character });
}

static struct node *parse_group(void)
{
	struct node *group = new_node((struct node){ .kind = GROUP, .value = ++tree.groups });

	group->left = parse_choice();
	require(takes(spelled("\\)")));
	if (group->value < REGEX_MAX_SPANS)
		closed_groups |= 1u << group->value;
	return group;
}

static struct node *parse_atom(bool starts_branch)
{
	static const struct set any = { .negated = true, .within_line = true };
	bool extended = tree.flags & REGEX_EXTENDED;

	if (takes(spelled("\\(")))
		return parse_group();
	if (takes("\\"))
		return parse_escape();
	if (takes("["))
		return parse_bracket();
	if (takes("."))
		return new_node((struct node){ .kind = SET, .set = any });

	int character = parse_character();
	bool anchor = (character == '^' && (extended || starts_branch)) ||
	              (character == '$' && (extended || at_branch_end()));

	require(extended ? !is_one_of(character, "*+?{") : character != '*' || starts_branch);
	return new_node((struct node){ .kind = anchor ? ANCHOR : LITERAL, .value = character });
}

static int parse_count(int absent)
{
	const char *start = next;
	int count = 0;

	while (next < end && isdigit((unsigned char)*next)) {
		count = count * 10 + *next++ - '0';
		require(count <= MAX_BOUND);
	}
	return next == start ? absent : count;
}

static void parse_bounds(struct node *repeat)
{
	require(!sees(spelled("\\}")) && (!sees(",") || tree.flags & REGEX_GNU));
	repeat->min = parse_count(0);
	repeat->max = takes(",") ? parse_count(UNBOUNDED) : repeat->min;
	require(repeat->min <= repeat->max && takes(spelled("\\}")));
}

/* Return NULL if no repeat operator follows. */
static struct node *parse_repeat(const struct node *operand)
{
	struct node repeat = { .kind = REPEAT, .left = operand, .max = UNBOUNDED };
	bool stacked = operand->kind == REPEAT;

	if (stacked && !(tree.flags & REGEX_EXTENDED))
		require(!sees("*") && !sees("\\{"));
	if (takes(spelled("\\{")))
		parse_bounds(&repeat);
	else if (takes_gnu("\\+"))
		repeat.min = 1;
	else if (takes_gnu("\\?"))
		repeat.max = 1;
	else if (!takes("*"))
		return NULL;
	require(operand->kind != ANCHOR && (!stacked || tree.flags & REGEX_GNU));
	if (tree.flags & REGEX_EXTENDED && tree.flags & REGEX_MINIMAL && takes("?")) {
		require(tree.minimal_repeats < MAX_MINIMAL);
		repeat.minimal = ++tree.minimal_repeats;
	}
	return new_node(repeat);
}

static struct node *parse_branch(bool at_start)
{
	if (at_branch_end())
		return new_node((struct node){ .kind = EMPTY });

	struct node *part = parse_atom(at_start);

	for (struct node *repeat; (repeat = parse_repeat(part));)
		part = repeat;
	if (at_branch_end())
		return part;

	struct node *rest = parse_branch(false);

	return new_node((struct node){ .kind = SEQUENCE, .left = part, .right = rest });
}

static struct node *parse_choice(void)
{
	unsigned closed_before = closed_groups;
	struct node *first = parse_branch(true);
	unsigned closed_in_first = closed_groups;

	if (!takes_gnu("\\|"))
		return first;

	struct node *choice = new_node((struct node){ .kind = CHOICE, .left = first });

	closed_groups = closed_before; /* one branch may not refer to a group of another */
	choice->right = parse_choice();
	closed_groups |= closed_in_first;
	return choice;
}

static bool is_one_byte(const struct member *m)
{
	return !m->class && m->low == m->high && (m->low < 0x80 || m->low >= INVALID_BYTE);
}

/* GNU sed goes by bytes, unless it ignores case or meets one of these. */
static bool needs_characters(const struct node *node)
{
	for (int i = 0; i < node->set.count; i++)
		if (node->set.negated || !is_one_byte(node->set.members + i))
			return true;
	return node->kind == ANCHOR && is_one_of(node->value, "bB<>");
}

/* Nor does it start inside a character after a leading .* */
static bool starts_with_any_run(const struct node *node)
{
	if (node->kind == SEQUENCE)
		return starts_with_any_run(node->left);
	return node->kind == REPEAT && !node->min && node->max == UNBOUNDED && !node->minimal &&
	       node->left->kind == SET && node->left->set.negated;
}

static void survey_nodes(void)
{
	tree.has_invalid_byte = false;
	tree.starts_whole = tree.flags & REGEX_ICASE || starts_with_any_run(tree.root);
	for (const struct node *node = tree.nodes; node < tree.nodes + tree.node_count; node++) {
		tree.has_invalid_byte |= node->kind == LITERAL && node->value >= INVALID_BYTE;
		tree.starts_whole |= needs_characters(node);
	}
}

bool reference_compile(const char *pattern, size_t len, unsigned flags)
{
	if (flags >= REGEX_PLAN9)
		return false;
	tree.flags = flags;
	tree.groups = tree.node_count = 0;
	tree.minimal_repeats = 0;
	next = pattern;
	end = pattern + len;
	closed_groups = 0;
	if (setjmp(declined))
		return false;
	tree.root = parse_choice();
	survey_nodes();
	return next == end;
}

unsigned reference_groups(void)
{
	return tree.groups < REGEX_MAX_SPANS ? tree.groups : REGEX_MAX_SPANS - 1;
}

bool reference_splits_characters(void)
{
	return tree.has_invalid_byte;
}
