#include "views/hints.h"

#include "libbb/chars.h"
#include "libbb/kernel.h"
#include "libbb/parsing.h"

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
		message_hint = "-i '' is BSD's way; here, give -i alone";
	else if (looks_like_suffix(o->args[0]))
		message_hint = "a backup suffix is joined to -i, as in -i.bak";
}

void hint_at_width(const struct options *o)
{
	if (!is_digit(*o->value))
		message_hint = "here -l takes a width; for BSD's -l, use -u";
}

/* A short option is named by itself, and a long one has a second dash. */
void hint_at_bad_option(const struct options *o)
{
	if (o->name[1] == 'I')
		message_hint = "BSD's -I is like -i here, with its suffix joined";
	else if (o->name[1] == 'l')
		message_hint = "here -l takes a width; for BSD's -l, use -u";
}

void hint_at_regex(struct buffer *source, unsigned flags)
{
	/* The NUL after the end stops any test that looks ahead. */
	const char *at = buffer_string(source), *end = at + source->len;

	for (; at < end; at++) {
		bool escaped = *at == '\\';

		at += escaped;
		if (*at == '(' && at[1] == '?' && is_one_of("=!<:", at[2])) {
			message_hint = "(?=, (?!, (?< and (?: are Perl's, not sed's";
			return;
		}
		if (*at == '[' && !escaped)
			at = regex_bracket_end(at + 1, end);
		else if (!(flags & REGEX_EXTENDED) && !escaped && is_one_of("(+{", *at))
			message_hint = "(, + and { are plain, unless -E is given";
		else if (flags & REGEX_EXTENDED && escaped && *at == '(')
			message_hint = "with -E, a group is (...), and \\( is plain";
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
		message_hint =
			at_newline ? "a newline in a pasted value needs a \\ before it"
				   : "if a pasted value holds the delimiter, use another: s|a|b|";
}
