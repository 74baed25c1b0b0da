#include "generate.h"

#include <string.h>

#include "config.h"
#include "reference.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PICK(array) ((array)[random_below(COUNT(array))])

enum { MAX_ALPHABET = 5, MAX_NESTING = 3, MAX_BACKREF_TEXT = 8 };

/* The empty string stands for NUL. The cases of \u0440 differ in both of their bytes. */
static const char *const letters[] = { "a",      "b",         "c",      "A",      "B",
	                               "1",      "_",         " ",      "\n",     "",
	                               "\xff",   "\u00e9",    "\u00c9", "\u0440", "\u0420",
	                               "\u20ac", "\U00010437" };
/* Two characters, and their bytes. */
static const char *const fragments[] = { "\u00e9", "\u00e9", "\xc3", "\xa9", "\u20ac",
	                                 "\xe2",   "\x82",   "\xac", "a",    " " };
/* For texts only: specials, a cut character, an overlong one and a surrogate. */
static const char *const noise[] = { "*",    ".",    "^",        "$",        "]",           "-",
	                             "\x80", "\xc3", "\xe2\x82", "\xc0\x81", "\xed\xa0\x80" };

static uint64_t random_state;

/* What a pattern and its texts are made of. Few letters make for many matches. */
static struct {
	unsigned flags;
	const char *alphabet[MAX_ALPHABET];
	unsigned alphabet_size;
	unsigned group_odds, backref_odds, anchor_odds, set_odds, repeat_odds, choice_odds;
	unsigned longest_branch;
	unsigned parts_left, groups, closed_groups;
	bool has_backref, repeats_a_group;
	bool splits;            /* its letters are fragments */
	struct sample literals; /* the pattern's plain letters, in order */
} style;

void generate_seed(uint64_t seed)
{
	random_state = seed * 0x9e3779b97f4a7c15u;
}

unsigned random_below(unsigned limit)
{
	random_state = random_state * 6364136223846793005u + 1442695040888963407u;
	return (random_state >> 33) % limit;
}

static bool percent(unsigned odds)
{
	return random_below(100) < odds;
}

static void put_bytes(struct sample *out, const char *bytes, size_t len)
{
	if (out->len + len <= sizeof out->bytes) {
		memcpy(out->bytes + out->len, bytes, len);
		out->len += len;
	}
}

static void put(struct sample *out, const char *string)
{
	put_bytes(out, string, *string ? strlen(string) : 1);
}

/* Write ERE operators as the pattern's syntax has them. */
static void put_operators(struct sample *out, const char *operators)
{
	for (; *operators; operators++) {
		if (!(style.flags & REGEX_EXTENDED) && strchr("(){}|+?", *operators))
			put(out, "\\");
		put_bytes(out, operators, 1);
	}
}

static const char *random_letter(void)
{
	return style.alphabet[random_below(style.alphabet_size)];
}

static bool has_gnu(void)
{
	return style.flags & REGEX_GNU;
}

static bool has_ere_operators(void)
{
	return style.flags & (REGEX_GNU | REGEX_EXTENDED) || !ENABLE_GNU_EXTENSIONS;
}

static void put_bracket(struct sample *out)
{
	static const char *const members[] = {
		"a-b",       "A-Z",       "0-9",       " -a",       "[:alpha:]",     "[:upper:]",
		"[:lower:]", "[:space:]", "[:digit:]", "[:punct:]", "[:alnum:]",     "[:print:]",
		"[=a=]",     "[.b.]",     "[.-.]",     "*.$",       "\u00e0-\u00ff",
	};

	put(out, percent(35) ? "[^" : "[");
	if (percent(5))
		put(out, "]");
	for (unsigned n = 1 + random_below(3); n > 0; n--)
		put(out, percent(60) ? random_letter() : PICK(members));
	put(out, percent(5) ? "-]" : "]");
}

static void put_set(struct sample *out)
{
	static const char *const classes[] = { "\\w", "\\W", "\\s", "\\S" };

	if (percent(45))
		put(out, ".");
	else if (has_gnu() && percent(25))
		put(out, PICK(classes));
	else
		put_bracket(out);
}

static void put_literal(struct sample *out)
{
	static const char *const escaped[] = { "\\.", "\\*", "\\^", "\\$", "]", "-" };
	const char *letter = percent(3) ? PICK(escaped) : random_letter();

	put(out, letter);
	put(&style.literals, letter + (*letter == '\\'));
}

static void put_anchor(struct sample *out)
{
	static const char *const anchors[] = { "^", "$", "\\b", "\\B", "\\<", "\\>", "\\`", "\\'" };

	put(out, anchors[random_below(has_gnu() ? COUNT(anchors) : 2)]);
}

static bool put_backref(struct sample *out)
{
	unsigned group = 1 + random_below(style.groups + !style.groups);

	if (!(style.closed_groups >> group & 1) || (style.flags & REGEX_EXTENDED && !has_gnu()))
		return false;
	put_bytes(out, (char[]){ '\\', '0' + group }, 2);
	style.has_backref = true;
	return true;
}

static void put_repeats(struct sample *out)
{
	static const char *const bounds[] = { "{0}",   "{1}",   "{2}",     "{3}",
		                              "{0,1}", "{0,2}", "{1,2}",   "{1,3}",
		                              "{2,3}", "{2,5}", "{0,}",    "{1,}",
		                              "{2,}",  "{0,9}", "{17,20}", "{5,7}" };
	static const char *const marks[] = { "+", "?" };

	if (percent(30))
		put_operators(out, has_gnu() && percent(5) ? "{,2}" : PICK(bounds));
	else
		put_operators(out, has_ere_operators() && percent(50) ? PICK(marks) : "*");
	if (style.flags & REGEX_EXTENDED && style.flags & REGEX_MINIMAL && percent(40))
		put(out, "?");
	if (!has_gnu() || !percent(10))
		return;
	if (style.flags & REGEX_EXTENDED)
		put_repeats(out);
	else
		put_operators(out, PICK(marks));
}

static void put_choice(struct sample *out, unsigned nesting);

static void put_group(struct sample *out, unsigned nesting)
{
	unsigned number = ++style.groups;

	put_operators(out, "(");
	put_choice(out, nesting + 1);
	put_operators(out, ")");
	if (number < REGEX_MAX_SPANS)
		style.closed_groups |= 1u << number;
}

static void put_part(struct sample *out, unsigned nesting)
{
	if (percent(style.anchor_odds)) {
		put_anchor(out);
		return;
	}

	bool is_group = nesting < MAX_NESTING && percent(style.group_odds);

	if (is_group)
		put_group(out, nesting);
	else if (!percent(style.backref_odds) || !put_backref(out))
		(percent(style.set_odds) ? put_set : put_literal)(out);
	if (percent(style.repeat_odds)) {
		put_repeats(out);
		style.repeats_a_group |= is_group;
	}
}

static void put_branch(struct sample *out, unsigned nesting)
{
	unsigned parts = percent(5) ? 0 : 1 + random_below(nesting ? 3 : style.longest_branch);

	if (nesting == 0 && percent(12))
		put(out, "^");
	for (; parts > 0 && style.parts_left > 0; parts--) {
		style.parts_left--;
		put_part(out, nesting);
	}
	if (nesting == 0 && percent(12))
		put(out, "$");
}

static void put_choice(struct sample *out, unsigned nesting)
{
	unsigned closed_before = style.closed_groups, closed_after = 0;

	for (;;) {
		style.closed_groups = closed_before;
		put_branch(out, nesting);
		closed_after |= style.closed_groups;
		if (!has_ere_operators() || !percent(style.choice_odds / (nesting ? 1 : 2)))
			break;
		put_operators(out, "|");
	}
	style.closed_groups = closed_after;
}

static unsigned random_flags(void)
{
	static const struct {
		unsigned flag, odds;
	} choices[] = {
		{ REGEX_EXTENDED, 60 },  { REGEX_ICASE, 20 }, { REGEX_UTF8, 35 },
		{ REGEX_MULTILINE, 20 }, { REGEX_GNU, 85 },   { REGEX_NUL_LINES, 20 },
		{ REGEX_MINIMAL, 30 },
	};
	unsigned flags = 0;

	for (size_t i = 0; i < COUNT(choices); i++)
		if (percent(choices[i].odds))
			flags |= choices[i].flag;
	return flags;
}

static void choose_style(unsigned flags)
{
	bool is_tangled = percent(15), plain_letters = is_tangled || percent(40);

	memset(&style, 0, sizeof style);
	style.flags = flags;
	style.alphabet_size = 2 + random_below(plain_letters ? 2 : MAX_ALPHABET - 1);
	for (unsigned i = 0; i < style.alphabet_size; i++)
		style.alphabet[i] = plain_letters ? letters[i] : PICK(letters);
	if ((style.splits = flags & REGEX_UTF8 && percent(30)))
		for (unsigned i = 0; i < style.alphabet_size; i++)
			style.alphabet[i] = PICK(fragments);
	if (flags & REGEX_MULTILINE)
		style.alphabet[0] = flags & REGEX_NUL_LINES ? "" : "\n";
	style.group_odds = 20 * random_below(4);
	style.backref_odds = percent(25) ? 50 : 0;
	style.anchor_odds = 8 * random_below(3);
	style.set_odds = 20 * random_below(4);
	style.repeat_odds = 20 * random_below(4);
	style.choice_odds = 25 * random_below(3);
	style.longest_branch = percent(10) ? 24 : 5;
	style.parts_left = 24;
	if (is_tangled) { /* references in and to repeated groups, which chance would seldom give */
		style.group_odds = style.backref_odds = style.repeat_odds = 50;
		style.longest_branch = 4;
		style.parts_left = 10;
	}
}

unsigned generate_pattern(struct sample *pattern, unsigned allowed_flags)
{
	choose_style(random_flags() & allowed_flags);
	pattern->len = 0;
	put_choice(pattern, 0);
	return style.flags;
}

static void put_text_piece(struct sample *text, unsigned filler_odds)
{
	if (percent(filler_odds)) {
		put(text, "z");
	} else if (percent(8)) { /* long literals would never match by chance */
		size_t skipped = percent(70) ? 0 : random_below(style.literals.len + 1);

		put_bytes(text, style.literals.bytes + skipped, style.literals.len - skipped);
	} else if (percent(8)) {
		put(text, percent(70) ? PICK(letters) : PICK(noise));
	} else {
		put(text, style.splits && percent(30) ? PICK(fragments) : random_letter());
	}
}

void generate_text(struct sample *text)
{
	/* Long texts, mostly of filler, make the vector scans cross blocks before they stop. */
	bool is_long = percent(12);
	size_t len = random_below(is_long ? 120 : 11);
	unsigned filler_odds = is_long && percent(75) ? 90 : 0;
	/* Together, these two can take the reference exponential time. */
	bool is_hard = style.has_backref && style.repeats_a_group;
	size_t most = is_hard ? MAX_BACKREF_TEXT : REFERENCE_MAX_TEXT;

	text->len = 0;
	while (text->len < len)
		put_text_piece(text, filler_odds);
	if (text->len > most)
		text->len = most;
}
