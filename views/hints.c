#include "views/hints.h"

#include "libbb/chars.h"
#include "libbb/kernel.h"
#include "libbb/parsing.h"

/* In one string, they need neither a pointer each nor padding. */
/* clang-format off */
#define HINTS(X) \
	X(BSD_EMPTY_SUFFIX, "-i '' is BSD's way; here, give -i alone") \
	X(SUFFIX_APART,     "a backup suffix is joined to -i, as in -i.bak") \
	X(BSD_L,            "here -l takes a width; for BSD's -l, use -u") \
	X(BSD_I,            "BSD's -I is like -i here, with its suffix joined") \
	X(PERL_GROUP,       "(?=, (?!, (?< and (?: are Perl's, not sed's") \
	X(NEEDS_E,          "(, + and { are plain, unless -E is given") \
	X(ESCAPED_GROUP,    "with -E, a group is (...), and \\( is plain") \
	X(PASTED_DELIMITER, "if a pasted value holds the delimiter, use another: s|a|b|") \
	X(PASTED_NEWLINE,   "a newline in a pasted value needs a \\ before it")
/* clang-format on */
#define HINT_NAME(name, text) name,
#define HINT_TEXT(name, text) text "\0"

enum hint { HINTS(HINT_NAME) };

static NOINLINE void give(enum hint hint)
{
	message_hint = nth_string(HINTS(HINT_TEXT), hint);
}

static bool looks_like_suffix(const char *arg)
{
	struct stat file;

	return (is_one_of("._~", *arg) || is_listed("bak\0backup\0old\0orig\0", arg)) &&
	       !is_one_of(arg, '/') && kernel_stat(arg, &file) < 0;
}

void hint_at_suffix(const struct options *o)
{
	if (o->value || !o->args[0] || !o->args[1])
		return;
	if (!*o->args[0])
		give(BSD_EMPTY_SUFFIX);
	else if (looks_like_suffix(o->args[0]))
		give(SUFFIX_APART);
}

void hint_at_width(const struct options *o)
{
	if (!is_digit(*o->value))
		give(BSD_L);
}

/* A short option is named by itself, and a long one has a second dash. */
void hint_at_bad_option(const struct options *o)
{
	if (o->name[1] == 'I')
		give(BSD_I);
	else if (o->name[1] == 'l')
		give(BSD_L);
}

void hint_at_regex(struct buffer *source, unsigned flags)
{
	/* The NUL after the end stops any test that looks ahead. */
	const char *at = buffer_string(source), *end = at + source->len;

	for (; at < end; at++) {
		bool escaped = *at == '\\';

		at += escaped;
		if (*at == '(' && at[1] == '?' && is_one_of("=!<:", at[2])) {
			give(PERL_GROUP);
			return;
		}
		if (*at == '[' && !escaped)
			at = regex_bracket_end(at + 1, end);
		else if (!(flags & REGEX_EXTENDED) && !escaped && is_one_of("(+{", *at))
			give(NEEDS_E);
		else if (flags & REGEX_EXTENDED && escaped && *at == '(')
			give(ESCAPED_GROUP);
	}
}

void hint_at_delimiter(int delimiter)
{
	const struct piece *piece = parse_place.piece;
	bool at_newline = peek_byte() == '\n';
	/* Otherwise a byte was taken and is at fault. It may be one more delimiter. */
	const char *at = parse_place.at - !at_newline;

	if (at_newline && piece->file)
		return; /* where nothing is pasted, and a delimiter is more likely missing */
	for (; at < piece->end && (unsigned char)*at != delimiter; at++)
		if ((*at == '\n' || *at == ';') && !at_newline)
			return;
	if (at < piece->end)
		give(at_newline ? PASTED_NEWLINE : PASTED_DELIMITER);
}
