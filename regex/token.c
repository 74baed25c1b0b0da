#include "regex/token.h"

#include "libbb/utf8.h"
#include "regex/charset.h"
#include "regex/context.h"

enum { END = -1, NO_CLASS = CLASS_XDIGIT + 1 };

static FOLDED bool is_plan9(const struct lexer *lex)
{
	return ENABLE_PLAN9_SED && lex->flags & REGEX_PLAN9;
}

static FOLDED bool is_psed(const struct lexer *lex)
{
	return ENABLE_PSED && lex->flags & REGEX_PSED;
}

static FOLDED bool is_gnu(const struct lexer *lex)
{
	return ENABLE_GNU_EXTENSIONS && lex->flags & REGEX_GNU;
}

/* A build without GNU's syntax refuses it, where taking it as plain text would mislead. */
static FOLDED bool refuses_gnu(const struct lexer *lex)
{
	return !ENABLE_GNU_EXTENSIONS && !is_psed(lex) && !is_plan9(lex);
}

/* POSIX lets \+, \? and \| be operators or plain. */
static FOLDED bool has_basic_operators(const struct lexer *lex)
{
	return is_gnu(lex) || refuses_gnu(lex);
}

static FOLDED bool is_multiline(const struct lexer *lex)
{
	return (ENABLE_GNU_EXTENSIONS || ENABLE_PLAN9_SED) && lex->flags & REGEX_MULTILINE;
}

NOINLINE enum token regex_fail(struct lexer *lex, enum regex_error error)
{
	if (!lex->error)
		lex->error = error;
	lex->at = lex->end;
	return TOKEN_END;
}

static FOLDED int peek(const struct lexer *lex)
{
	return lex->at < lex->end ? (unsigned char)*lex->at : END;
}

/* If some text is next, return where it ends. */
static const char *looking_at(const struct lexer *lex, const char *text)
{
	const char *at = lex->at;

	for (; *text; at++, text++)
		if (at == lex->end || *at != *text)
			return NULL;
	return at;
}

static bool accept(struct lexer *lex, const char *text)
{
	const char *after = looking_at(lex, text);

	if (after)
		lex->at = after;
	return after;
}

/* Return the next character, or END. It is the token's value, unless another is given later. */
static NOINLINE int take_char(struct lexer *lex)
{
	if (lex->at == lex->end)
		return END;
	if (ENABLE_UTF8)
		lex->character = lex->at;
	if (is_utf8(lex->flags))
		lex->value = utf8_take(&lex->at, lex->end);
	else
		lex->value = (unsigned char)*lex->at++;
	return (int)lex->value;
}

static enum token with_value(struct lexer *lex, enum token token, uint32_t value)
{
	lex->value = value;
	return token;
}

static FOLDED void note_set(struct lexer *lex, bool is_rich)
{
	if (ENABLE_UTF8 && is_rich)
		lex->has_rich_set = true;
}

/* Bracket expressions */

/* The second byte of the [:name:], [.name.] or [=name=] that starts here, or else 0. */
static char inner_bracket(const char *at, const char *end)
{
	if (end - at < 2 || *at++ != '[')
		return 0;
	return *at == ':' || *at == '.' || *at == '=' ? *at : 0;
}

const char *regex_bracket_end(const char *at, const char *end)
{
	char closer = 0; /* of an inner bracket */

	if (at < end && *at == '^')
		at++;
	if (at < end && *at == ']') /* here it is only a member */
		at++;
	for (; at < end; at++) {
		if (*at != ']') {
			if (!closer)
				closer = inner_bracket(at, end);
		} else if (!closer) {
			break;
		} else if (at[-1] == closer) {
			closer = 0;
		}
	}
	return at;
}

static NOINLINE char at_inner_bracket(const struct lexer *lex)
{
	return is_plan9(lex) ? 0 : inner_bracket(lex->at, lex->end);
}

/* In multi-line mode, a negated set leaves out what ends a line. */
static void begin_set(const struct lexer *lex, bool negated)
{
	charset_begin(lex->flags);
	if (negated && is_multiline(lex)) {
		charset_add_range('\n', '\n');
		if (lex->flags & REGEX_NUL_LINES)
			charset_add_range('\0', '\0');
	}
}

static enum token end_set(struct lexer *lex, bool negated)
{
	return with_value(lex, TOKEN_SET, (uint32_t)charset_end(negated));
}

/* Take a class's name and return the class. The empty name that ends the list stands for none. */
static unsigned accept_class(struct lexer *lex)
{
	unsigned kind = 0;

	while (!accept(lex, nth_string(CLASS_NAMES, kind)))
		kind++;
	return kind;
}

static void read_class(struct lexer *lex)
{
	unsigned kind = accept_class(lex);

	if (kind == NO_CLASS)
		regex_fail(lex, REGEX_BAD_CLASS);
	else
		charset_add_class(kind);
}

/*
 * Add a class to the set, or take a character, perhaps as [.c.] or [=c=]: without locale files,
 * each stands for itself alone. Return the kind of inner bracket, if it had one.
 */
static char read_element(struct lexer *lex)
{
	static char closer[] = ":]";

	*closer = at_inner_bracket(lex); /* which empties it if there is none */
	if (*closer)
		lex->at += 2;
	if (is_plan9(lex) && !accept(lex, "\\") && is_one_of("-]", peek(lex)))
		regex_fail(lex, REGEX_BAD_RANGE);
	if (*closer == ':')
		read_class(lex);
	else if (take_char(lex) == END)
		regex_fail(lex, REGEX_OPEN_BRACKET);
	if (!accept(lex, closer))
		regex_fail(lex, REGEX_BAD_CLASS);
	return *closer;
}

static NOINLINE bool accept_range_dash(struct lexer *lex)
{
	if (looking_at(lex, "-]"))
		return false;
	return accept(lex, "-");
}

static bool can_bound_range(char inner)
{
	return inner < ':'; /* none, or [.c.] */
}

/* In UTF-8, GNU takes [\x80-\xff] for the code points of those numbers. */
static uint32_t range_end(uint32_t c)
{
	return ENABLE_UTF8 && c >= UTF8_STRAY ? (uint8_t)c : c;
}

/* Return false for a range that is not valid. */
static bool read_bracket_item(struct lexer *lex)
{
	char inner = read_element(lex);
	uint32_t first = lex->value, last = first;

	if (can_bound_range(inner) && accept_range_dash(lex)) {
		if (!can_bound_range(at_inner_bracket(lex)))
			return false;
		read_element(lex);
		if ((last = range_end(lex->value)) < (first = range_end(first)))
			return false;
		note_set(lex, first != last);
	}
	note_set(lex, inner == ':' || (first >= 0x80 && first < UTF8_STRAY));
	if (inner != ':')
		charset_add_range(first, last);
	return !accept_range_dash(lex);
}

/* To GNU, anything between colons may be meant for a name, short of a range or a class. */
static bool at_any_name(const struct lexer *lex)
{
	bool has_name = false;

	for (const char *at = lex->at; at != lex->end; at++) {
		if (*at == ']' && at[-1] == ':')
			return has_name;
		if (*at == ']' || *at == '-' || inner_bracket(at, lex->end))
			break;
		has_name |= *at != ':';
	}
	return false;
}

static bool at_class_name(struct lexer ahead)
{
	ahead.at++;
	return accept_class(&ahead) != NO_CLASS && accept(&ahead, ":]");
}

/* Whether the list that starts here reads like :alpha:. */
static bool is_bare_class(const struct lexer *lex)
{
	return peek(lex) == ':' && (ENABLE_GNU_EXTENSIONS ? at_any_name(lex) : at_class_name(*lex));
}

static enum token read_bracket(struct lexer *lex)
{
	bool negated;

	if (is_psed(lex) && accept(lex, "[:<:]]"))
		return with_value(lex, TOKEN_ASSERT, AT_WORD_START);
	if (is_psed(lex) && accept(lex, "[:>:]]"))
		return with_value(lex, TOKEN_ASSERT, AT_WORD_END);
	negated = accept(lex, "^");
	note_set(lex, negated);
	if (lex->flags & REGEX_NO_BARE_CLASS && is_bare_class(lex))
		return regex_fail(lex, REGEX_BARE_CLASS);
	begin_set(lex, negated);
	do {
		if (!read_bracket_item(lex))
			return regex_fail(lex, REGEX_BAD_RANGE);
	} while (!lex->error && !accept(lex, "]"));
	return end_set(lex, negated);
}

/* Repeats */

static unsigned read_count(struct lexer *lex, unsigned if_absent)
{
	unsigned count = if_absent, digit;

	for (unsigned so_far = 0; lex->at != lex->end && (digit = (unsigned)*lex->at - '0') < 10;
	     so_far = count) {
		lex->at++;
		if ((count = so_far * 10 + digit) > MAX_BOUND)
			regex_fail(lex, REGEX_TOO_BIG);
	}
	return count;
}

static void read_bound(struct lexer *lex)
{
	const char *start = lex->at;

	if (peek(lex) == ',' && refuses_gnu(lex))
		regex_fail(lex, REGEX_NEEDS_GNU);
	if (peek(lex) == ',' && is_psed(lex))
		regex_fail(lex, REGEX_BAD_BOUND);
	lex->max = lex->min = read_count(lex, 0);
	if (accept(lex, ","))
		lex->max = read_count(lex, UNBOUNDED);
	if (lex->at == start || !accept(lex, lex->flags & REGEX_EXTENDED ? "}" : "\\}") ||
	    lex->min > lex->max)
		regex_fail(lex, REGEX_BAD_BOUND);
}

static enum token read_repeat(struct lexer *lex, int op)
{
	bool basic = !(lex->flags & REGEX_EXTENDED);

	if (lex->token < (is_plan9(lex) ? TOKEN_ASSERT : TOKEN_CHAR)) {
		if (basic && (op != '{' || is_psed(lex)))
			return TOKEN_CHAR;
		return regex_fail(lex, REGEX_BAD_REPEAT);
	}
	if (lex->token == TOKEN_REPEAT && basic && (op == '*' || op == '{'))
		return regex_fail(lex, REGEX_BAD_REPEAT);
	lex->min = op == '+';
	lex->max = op == '?' ? 1 : UNBOUNDED;
	if (op == '{')
		read_bound(lex);
	if (ENABLE_GNU_EXTENSIONS && !ENABLE_MINIMAL_REPEATS)
		return TOKEN_REPEAT;
	lex->minimal = !basic && lex->flags & REGEX_MINIMAL && accept(lex, "?");
	return lex->minimal && !ENABLE_MINIMAL_REPEATS ? regex_fail(lex, REGEX_NEEDS_MINIMAL)
	                                               : TOKEN_REPEAT;
}

/* Operators and escapes */

static enum token read_operator(struct lexer *lex, int op)
{
	switch (op) {
	case '(':
		lex->depth++;
		return TOKEN_OPEN;
	case ')':
		if (!lex->depth)
			return lex->flags & REGEX_NO_LONE_CLOSE ? regex_fail(lex, REGEX_LONE_CLOSE)
			                                        : TOKEN_CHAR;
		lex->depth--;
		return TOKEN_CLOSE;
	case '|':
		return TOKEN_OR;
	default:
		return read_repeat(lex, op);
	}
}

/* The anchors, and then each class before its negation. */
#define GNU_ATOMS "<>bB`'wWsS"
enum { FIRST_SPACE_ATOM = sizeof GNU_ATOMS - sizeof "sS" };

/* Any other letter stands for itself. */
static enum token read_gnu_atom(struct lexer *lex, int letter)
{
	static const uint16_t anchors[] = { AT_WORD_START, AT_WORD_END,   AT_WORD_EDGE,
		                            OFF_WORD_EDGE, AT_TEXT_START, AT_TEXT_END };
	int atom = index_in(GNU_ATOMS, letter);
	bool is_word = atom < FIRST_SPACE_ATOM;

	if (atom < 0)
		return TOKEN_CHAR;
	if ((size_t)atom < ARRAY_SIZE(anchors))
		return with_value(lex, TOKEN_ASSERT, anchors[atom]);
	note_set(lex, true);
	begin_set(lex, false);
	if (is_word)
		charset_add_range('_', '_');
	charset_add_class(is_word ? CLASS_ALNUM : CLASS_SPACE);
	return end_set(lex, atom % 2); /* \W takes a newline in any mode */
}

static bool is_psed_atom(const struct lexer *lex, int letter)
{
	int atom = index_in(REGEX_PSED_ATOMS, letter);

	return atom >= 0 && lex->flags & (unsigned)REGEX_PSED_ATOM << atom;
}

static enum token read_escape(struct lexer *lex)
{
	int c = take_char(lex);
	bool basic = !(lex->flags & REGEX_EXTENDED);

	if (c == END)
		return regex_fail(lex, REGEX_LAST_BACKSLASH);
	if (is_plan9(lex))
		return TOKEN_CHAR;
	if (c >= '1' && c <= '9') {
		if (!basic && refuses_gnu(lex))
			return regex_fail(lex, REGEX_NEEDS_GNU);
		return with_value(lex, TOKEN_BACKREF, (uint32_t)c - '0');
	}
	if (basic && is_one_of(has_basic_operators(lex) ? "+?|(){" : "(){", c))
		return read_operator(lex, c);
	if (is_psed(lex) && is_psed_atom(lex, c))
		return read_gnu_atom(lex, c == 'y' ? 'b' : c);
	if (is_gnu(lex))
		return read_gnu_atom(lex, c);
	if (refuses_gnu(lex) && is_one_of(GNU_ATOMS, c))
		return regex_fail(lex, REGEX_NEEDS_GNU);
	return TOKEN_CHAR;
}

/* In basic syntax, ^ and $ are anchors only at the ends of a branch; in psed's, of the pattern. */
static FOLDED bool starts_branch(const struct lexer *lex)
{
	return lex->token == TOKEN_END || (lex->token <= TOKEN_OR && !is_psed(lex));
}

static bool ends_branch(const struct lexer *lex)
{
	return peek(lex) == END || (looking_at(lex, "\\)") && !is_psed(lex)) ||
	       (has_basic_operators(lex) && looking_at(lex, "\\|"));
}

static enum token read_token(struct lexer *lex)
{
	int c = take_char(lex);
	bool extended = lex->flags & REGEX_EXTENDED;

	if (c == END)
		return lex->depth ? regex_fail(lex, REGEX_OPEN_GROUP) : TOKEN_END;
	if (c == '\\')
		return read_escape(lex);
	if (c == '[')
		return read_bracket(lex);
	if (c == '.') {
		begin_set(lex, true);
		return end_set(lex, true);
	}
	if (c == '^' && (extended || starts_branch(lex)))
		return with_value(lex, TOKEN_ASSERT,
		                  is_multiline(lex) ? AT_LINE_START : AT_TEXT_START);
	if (c == '$' && (extended || ends_branch(lex)))
		return with_value(lex, TOKEN_ASSERT, is_multiline(lex) ? AT_LINE_END : AT_TEXT_END);
	if (c == '*' || (extended && is_one_of(is_plan9(lex) ? "+?|()" : "+?|(){", c)))
		return read_operator(lex, c);
	return TOKEN_CHAR;
}

NOINLINE enum token regex_next_token(struct lexer *lex)
{
	enum token token = read_token(lex);

	if (is_plan9(lex) && starts_branch(lex) &&
	    (token == TOKEN_OR || token == TOKEN_CLOSE || token == TOKEN_END))
		regex_fail(lex, REGEX_EMPTY_BRANCH);
	return lex->token = lex->error ? TOKEN_END : token;
}
