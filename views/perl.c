/* Turning tokens into a Perl regex, to stand between slashes with the flag s. */
#include "views/perl.h"

#include "regex/charset.h"
#include "regex/context.h"
#include "regex/token.h"

void perl_add_byte(struct buffer *out, unsigned byte, const char *special)
{
	static const char hex[] = "0123456789abcdef";

	if (byte == '\n' || byte == '\t') {
		buffer_add_string(out, byte == '\n' ? "\\n" : "\\t");
	} else if (byte < ' ' || byte > '~') {
		/* Not octal, which is a back-reference in a regex with that many groups. */
		buffer_add_string(out, "\\x");
		buffer_add_byte(out, hex[byte >> 4]);
		buffer_add_byte(out, hex[byte & 0xf]);
	} else {
		if (is_one_of(special, (int)byte))
			buffer_add_byte(out, '\\');
		buffer_add_byte(out, (int)byte);
	}
}

/* The first byte from `byte` on that the brackets list, or that they do not; 256 if none. */
static unsigned find_listed(const struct charset *set, unsigned byte, bool listed)
{
	while (byte < sizeof set->bytes && ((set->bytes[byte] == MEMBER) != set->negated) != listed)
		byte++;
	return byte;
}

/* Classes are spelled out as ranges, so that no locale can change them. */
static void add_set(struct buffer *out, const struct charset *set)
{
	static const char special[] = "\\/$@[]^-";
	unsigned first = find_listed(set, 0, true);

	if (first == sizeof set->bytes) {
		buffer_add_byte(out, '.');
		return;
	}
	buffer_add_string(out, set->negated ? "[^" : "[");
	while (first < sizeof set->bytes) {
		unsigned last = find_listed(set, first, false) - 1;

		perl_add_byte(out, first, special);
		if (last > first + 1)
			buffer_add_byte(out, '-');
		if (last > first)
			perl_add_byte(out, last, special);
		first = find_listed(set, last + 1, true);
	}
	buffer_add_byte(out, ']');
}

static const char *assertion(unsigned contexts)
{
	switch (contexts) {
	case AT_TEXT_START:
		return "^";
	case AT_TEXT_END:
		return "\\z"; /* Perl's $ also matches before a last newline */
	case AT_WORD_START:
		return "\\b(?=\\w)";
	case AT_WORD_END:
		return "\\b(?!\\w)";
	case AT_WORD_EDGE:
		return "\\b";
	default:
		return "\\B";
	}
}

static void add_repeat(struct buffer *out, unsigned min, unsigned max)
{
	if (max == UNBOUNDED && min <= 1) {
		buffer_add_byte(out, min ? '+' : '*');
		return;
	}
	buffer_add_byte(out, '{');
	buffer_add_number(out, min);
	if (max != min)
		buffer_add_byte(out, ',');
	if (max != min && max != UNBOUNDED)
		buffer_add_number(out, max);
	buffer_add_byte(out, '}');
}

static void add_token(struct buffer *out, const struct lexer *lex)
{
	switch (lex->token) {
	case TOKEN_CHAR:
		perl_add_byte(out, lex->value, "\\/$@[]^.*+?(){}|");
		break;
	case TOKEN_SET:
		add_set(out, charset_numbered((int32_t)lex->value));
		break;
	case TOKEN_ASSERT:
		buffer_add_string(out, assertion(lex->value));
		break;
	case TOKEN_BACKREF:
		buffer_add_string(out, "\\g{"); /* so that a digit may follow */
		buffer_add_number(out, lex->value);
		buffer_add_byte(out, '}');
		break;
	case TOKEN_REPEAT:
		add_repeat(out, lex->min, lex->max);
		break;
	default: /* psed has no alternatives */
		buffer_add_byte(out, lex->token == TOKEN_OPEN ? '(' : ')');
	}
}

void regex_to_perl(struct buffer *out, const char *pattern, size_t len, unsigned flags)
{
	struct lexer lex = { .at = pattern, .end = pattern + len, .flags = flags };

	while (regex_next_token(&lex) != TOKEN_END)
		add_token(out, &lex);
}
