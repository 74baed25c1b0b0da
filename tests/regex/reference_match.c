/*
 * The reference's matcher. solve() tries every way to divide a stretch of text among the parts of
 * the pattern, in the order that POSIX prefers, so the first way that works is the answer.
 * With minimal repeats it goes on, and keeps the first of the ways in which they take the least.
 * possible_ends() only spares it the divisions that cannot work.
 */
#include <stdint.h>
#include <string.h>
#include <wchar.h>

#include "reference.h"
#include "tree.h"

enum { PLACES = REFERENCE_MAX_TEXT + 1, MAX_STEPS = 20000, MAX_DEPTH = 2000, UNSET = -1 };

/* A set of places. A place is a gap between bytes, from 0 to `length`. */
struct places {
	uint64_t low, high;
};

struct captures {
	struct {
		int start, end;
	} group[REGEX_MAX_SPANS];
	size_t taken[MAX_MINIMAL]; /* bytes, by each minimal repeat */
	bool is_disputed;          /* see REFERENCE_ENDS_ONLY */
};

/* `node` is to match exactly from `start` to `end`, and then the goals from `next` on. */
struct goal {
	const struct node *node;
	int start, end;
	int iterations; /* that a REPEAT has behind it */
	const struct goal *next;
};

static const char *bytes;
static int length;
static int text[PLACES];       /* the character that holds each byte */
static bool is_inside[PLACES]; /* a character */
static bool ends_known[MAX_NODES][PLACES];
static struct places known_ends[MAX_NODES][PLACES];
static struct captures answer;
static bool has_answer;
static int steps, depth;

/* ---- Characters ---- */

size_t decode_character(const char *start, size_t len, int *character)
{
	mbstate_t state = { 0 };
	wchar_t wide;

	*character = (unsigned char)*start;
	if (*character < 0x80 || !(tree.flags & REGEX_UTF8))
		return 1;

	size_t size = mbrtowc(&wide, start, len, &state);

	if (size > 4 || wide >= INVALID_BYTE) {
		*character += INVALID_BYTE;
		return 1;
	}
	*character = wide;
	return size;
}

/* Outside UTF-8, only ASCII has classes and cases. */
static bool is_classified(int character)
{
	return character < (tree.flags & REGEX_UTF8 ? INVALID_BYTE : 0x80);
}

static int swap_case(int character)
{
	int lower = towlower(character);

	return lower != character ? lower : (int)towupper(character);
}

bool has_irregular_case(int character)
{
	if (!is_classified(character))
		return false;
	if (swap_case(character) == character)
		return iswlower(character) || iswupper(character);
	return swap_case(swap_case(character)) != character ||
	       !iswlower(character) == !iswupper(character);
}

static int other_case(int character)
{
	return tree.flags & REGEX_ICASE && is_classified(character) ? swap_case(character)
	                                                            : character;
}

static bool same_character(int a, int b)
{
	return a == b || other_case(a) == b;
}

static bool ends_line(int character)
{
	return tree.flags & REGEX_MULTILINE &&
	       character == (tree.flags & REGEX_NUL_LINES ? '\0' : '\n');
}

static bool is_listed(const struct set *set, int character)
{
	for (const struct member *m = set->members; m < set->members + set->count; m++)
		if (m->class ? is_classified(character) && iswctype(character, m->class)
		             : m->low <= character && character <= m->high)
			return true;
	return false;
}

static bool is_in_set(const struct set *set, int character)
{
	/* As in GNU sed, a newline is kept out even where lines end in NUL. */
	bool leaves_line = ends_line(character) || (character == '\n' && ends_line('\0'));

	if (character >= INVALID_BYTE || (set->within_line && leaves_line))
		return false;
	return (is_listed(set, character) || is_listed(set, other_case(character))) != set->negated;
}

static bool is_word_at(int index)
{
	if (index < 0 || index >= length)
		return false;
	return text[index] == '_' || (is_classified(text[index]) && iswalnum(text[index]));
}

static bool anchor_holds(int letter, int place)
{
	bool word_before = is_word_at(place - 1), word_after = is_word_at(place);

	if (is_inside[place])
		return false;
	switch (letter) {
	case '^':
		return place == 0 || ends_line(text[place - 1]);
	case '$':
		return place == length || ends_line(text[place]);
	case '`':
		return place == 0;
	case '\'':
		return place == length;
	case '<':
		return !word_before && word_after;
	case '>':
		return word_before && !word_after;
	case 'b':
		return word_before != word_after;
	default:
		return word_before == word_after;
	}
}

/* ---- Where a node can end, if a back-reference is taken to match anything ---- */

static struct places possible_ends(const struct node *node, int start);

static bool has(struct places set, int place)
{
	return (place < 64 ? set.low : set.high) >> place % 64 & 1;
}

static struct places only_if(bool condition, int place)
{
	uint64_t bit = (uint64_t)condition << place % 64;

	return place < 64 ? (struct places){ bit, 0 } : (struct places){ 0, bit };
}

static struct places either(struct places a, struct places b)
{
	return (struct places){ a.low | b.low, a.high | b.high };
}

static struct places without(struct places a, struct places b)
{
	return (struct places){ a.low & ~b.low, a.high & ~b.high };
}

static bool is_empty(struct places set)
{
	return !set.low && !set.high;
}

static struct places ends_from_any(const struct node *node, struct places starts)
{
	struct places ends = { 0, 0 };

	for (int start = 0; start <= length; start++)
		if (has(starts, start))
			ends = either(ends, possible_ends(node, start));
	return ends;
}

static struct places repeat_ends(const struct node *repeat, int iterations, int start)
{
	struct places ends = only_if(true, start);

	for (; iterations < repeat->min; iterations++)
		ends = ends_from_any(repeat->left, ends);
	for (struct places fresh = ends; iterations < repeat->max && !is_empty(fresh);
	     iterations++) {
		fresh = without(ends_from_any(repeat->left, fresh), ends);
		ends = either(ends, fresh);
	}
	return ends;
}

static struct places places_from(int start)
{
	struct places set = { 0, 0 };

	for (int place = start; place <= length; place++)
		set = either(set, only_if(true, place));
	return set;
}

static struct places after_character_if(bool is_taken, int start)
{
	int end = start + 1;

	if (!is_taken || start == length || is_inside[start])
		return only_if(false, start);
	while (is_inside[end])
		end++;
	return only_if(true, end);
}

/* An invalid byte of the pattern takes that byte of the text, even out of a character. */
static struct places literal_ends(int literal, int start)
{
	if (literal < INVALID_BYTE)
		return after_character_if(same_character(literal, text[start]), start);
	return only_if(start < length && (unsigned char)bytes[start] == literal - INVALID_BYTE,
	               start + 1);
}

static struct places compute_ends(const struct node *node, int start)
{
	switch (node->kind) {
	case LITERAL:
		return literal_ends(node->value, start);
	case SET:
		return after_character_if(is_in_set(&node->set, text[start]), start);
	case ANCHOR:
		return only_if(anchor_holds(node->value, start), start);
	case BACKREF:
		return places_from(start);
	case GROUP:
		return possible_ends(node->left, start);
	case SEQUENCE:
		return ends_from_any(node->right, possible_ends(node->left, start));
	case CHOICE:
		return either(possible_ends(node->left, start), possible_ends(node->right, start));
	case REPEAT:
		return repeat_ends(node, 0, start);
	default:
		return only_if(true, start);
	}
}

static struct places possible_ends(const struct node *node, int start)
{
	ptrdiff_t index = node - tree.nodes;

	if (!ends_known[index][start]) {
		known_ends[index][start] = compute_ends(node, start);
		ends_known[index][start] = true;
	}
	return known_ends[index][start];
}

static bool is_possible(const struct goal *goal)
{
	if (goal->iterations > 0)
		return has(repeat_ends(goal->node, goal->iterations, goal->start), goal->end);
	return has(possible_ends(goal->node, goal->start), goal->end);
}

/* ---- The rules of preference ---- */

static bool solve(const struct goal *goal, struct captures captures);

static bool gave_up(void)
{
	return steps > MAX_STEPS;
}

/* Meet a goal with one of its node's children, over the same text. */
static bool solve_as(const struct node *child, const struct goal *goal, struct captures captures)
{
	return solve(&(struct goal){ child, goal->start, goal->end, 0, goal->next }, captures);
}

/* Give the node's left child the text up to where `rest` starts. */
static bool solve_split(const struct goal *goal, const struct goal *rest, struct captures captures)
{
	struct goal first = { goal->node->left, goal->start, rest->start, 0, rest };

	return is_possible(&first) && is_possible(rest) && solve(&first, captures);
}

static bool solve_sequence(const struct goal *goal, struct captures captures)
{
	struct goal rest = { goal->node->right, goal->end, goal->end, 0, goal->next };

	for (; rest.start >= goal->start; rest.start--)
		if (solve_split(goal, &rest, captures))
			return true;
	return false;
}

static struct captures without_groups_of(const struct node *node, struct captures captures)
{
	if (!node)
		return captures;
	if (node->kind == GROUP && node->value < REGEX_MAX_SPANS)
		captures.group[node->value].start = UNSET;
	return without_groups_of(node->right, without_groups_of(node->left, captures));
}

static bool is_group_or_its_repeat(const struct node *node)
{
	return node->kind == REPEAT ? is_group_or_its_repeat(node->left) : node->kind == GROUP;
}

static bool holds_repeated_group(const struct node *node)
{
	return node && ((node->kind == REPEAT && node->max > 1 && is_group_or_its_repeat(node)) ||
	                holds_repeated_group(node->left) || holds_repeated_group(node->right));
}

static bool solve_repeat(const struct goal *goal, struct captures captures)
{
	const struct node *repeat = goal->node;
	struct captures fresh = without_groups_of(repeat->left, captures);
	bool required = goal->iterations < repeat->min;

	if (goal->iterations == repeat->max)
		return solve(goal->next, captures);
	if (goal->start == goal->end && !required) {
		/* An empty iteration beats none at all; after others, it is a last resort. */
		if (goal->iterations == 0)
			return solve_as(repeat->left, goal, fresh) || solve(goal->next, captures);
		fresh.is_disputed |= repeat->max == UNBOUNDED && holds_repeated_group(repeat->left);
		return solve(goal->next, captures) || solve_as(repeat->left, goal, fresh);
	}

	struct goal rest = { repeat, goal->end, goal->end, goal->iterations + 1, goal->next };

	for (; rest.start >= goal->start + !required && !gave_up(); rest.start--)
		if (solve_split(goal, &rest, fresh))
			return true;
	return false;
}

/* A reference goes by bytes, unless it ignores case. */
static bool repeats_capture(const struct goal *goal, const struct captures *captures)
{
	int start = captures->group[goal->node->value].start;
	int end = captures->group[goal->node->value].end;
	int at = goal->start;

	if (start == UNSET)
		return false;
	if (!(tree.flags & REGEX_ICASE))
		return end - start == goal->end - at &&
		       !memcmp(bytes + start, bytes + at, end - start);
	while (start < end && at < goal->end) {
		int held, met;

		start += decode_character(bytes + start, end - start, &held);
		at += decode_character(bytes + at, length - at, &met);
		if (!same_character(held, met))
			return false;
	}
	return start == end && at == goal->end;
}

static bool solve_node(const struct goal *goal, struct captures captures)
{
	const struct node *node = goal->node;

	switch (node->kind) {
	case BACKREF:
		return repeats_capture(goal, &captures) && solve(goal->next, captures);
	case GROUP:
		if (node->value < REGEX_MAX_SPANS) {
			captures.group[node->value].start = goal->start;
			captures.group[node->value].end = goal->end;
		}
		return solve_as(node->left, goal, captures);
	case SEQUENCE:
		return solve_sequence(goal, captures);
	case CHOICE:
		return solve_as(node->left, goal, captures) ||
		       solve_as(node->right, goal, captures);
	case REPEAT:
		if (node->minimal && goal->iterations == 0)
			captures.taken[node->minimal - 1] += goal->end - goal->start;
		return solve_repeat(goal, captures);
	default: /* is_possible() is exact for the other leaves */
		return solve(goal->next, captures);
	}
}

static bool takes_less(const struct captures *a, const struct captures *b)
{
	for (int i = 0; i < tree.minimal_repeats; i++)
		if (a->taken[i] != b->taken[i])
			return a->taken[i] < b->taken[i];
	return false;
}

/* Return whether the answer is final. */
static bool solve(const struct goal *goal, struct captures captures)
{
	if (has_answer && !takes_less(&captures, &answer))
		return false;
	if (!goal) {
		answer = captures;
		has_answer = true;
		return !takes_less(&(struct captures){ 0 }, &answer);
	}
	if (depth > MAX_DEPTH)
		steps = MAX_STEPS;
	if (!is_possible(goal) || ++steps > MAX_STEPS)
		return false;
	depth++;
	bool solved = solve_node(goal, captures);
	depth--;
	return solved;
}

/* ---- The search ---- */

static bool load_text(const char *start, size_t len)
{
	bytes = start;
	length = len;
	for (int place = 0, next = 0, character; place < length; place++) {
		if (!(is_inside[place] = place < next))
			next += decode_character(bytes + place, length - place, &character);
		if (has_irregular_case(text[place] = character))
			return false;
	}
	is_inside[length] = false;
	memset(ends_known, 0, tree.node_count * sizeof *ends_known);
	return true;
}

static bool solve_leftmost_longest(int from)
{
	struct captures captures = { 0 };

	for (int i = 1; i < REGEX_MAX_SPANS; i++)
		captures.group[i].start = captures.group[i].end = UNSET;
	steps = 0;
	has_answer = false;
	for (int start = from; start <= length && !has_answer; start++) {
		struct places ends = possible_ends(tree.root, start);

		if (is_inside[start] && tree.starts_whole)
			continue;
		for (int end = length; end >= start; end--) {
			captures.group[0].start = start;
			captures.group[0].end = end;
			if (has(ends, end) &&
			    solve(&(struct goal){ tree.root, start, end, 0, NULL }, captures))
				return true;
		}
	}
	return has_answer;
}

enum reference_result reference_search(const char *start, size_t len, size_t from,
                                       struct reference_span spans[REGEX_MAX_SPANS])
{
	if (len > REFERENCE_MAX_TEXT || from > len || !load_text(start, len))
		return REFERENCE_UNKNOWN;
	if (is_inside[from] && !tree.has_invalid_byte) /* no match could have ended there */
		return REFERENCE_UNKNOWN;

	bool found = solve_leftmost_longest(from);

	if (gave_up())
		return REFERENCE_UNKNOWN;
	if (!found)
		return REFERENCE_NO_MATCH;
	for (int i = 0; i < REGEX_MAX_SPANS; i++) {
		bool unset = answer.group[i].start == UNSET;

		spans[i].start = unset ? REFERENCE_UNSET : (size_t)answer.group[i].start;
		spans[i].end = unset ? REFERENCE_UNSET : (size_t)answer.group[i].end;
	}
	return answer.is_disputed ? REFERENCE_ENDS_ONLY : REFERENCE_MATCH;
}
