#include "regex/context.h"

#include "libbb/chars.h"
#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/program.h"

enum side side_of(const struct regex *re, uint32_t c)
{
	if (re->traits & HAS_WORD_EDGES &&
	    (is_utf8(re->flags) && c >= 0x80 ? unicode_in_class(c, CLASS_ALNUM)
	                                     : is_letter(c) || is_digit((int)c) || c == '_'))
		return SIDE_WORD;
	if (re->traits & HAS_LINE_EDGES && c == (re->flags & REGEX_NUL_LINES ? '\0' : '\n'))
		return SIDE_NEWLINE;
	return SIDE_OTHER;
}

static bool is_wide(const struct regex_search *s, const char *at)
{
	return is_utf8(s->re->flags) && *at & 0x80;
}

/* The kind of the character that holds a byte. */
static enum side side_at(const struct regex_search *s, const char *at)
{
	uint32_t c = (unsigned char)*at;

	if (is_wide(s, at) && s->re->traits & HAS_WORD_EDGES)
		c = utf8_decode(utf8_start(s->text, s->end, at), s->end).code;
	return side_of(s->re, c);
}

NOINLINE enum side side_before(const struct regex_search *s, const char *at)
{
	return at == s->text ? SIDE_EDGE : side_at(s, at - 1);
}

unsigned context_at(const struct regex_search *s, const char *at)
{
	enum side after = SIDE_EDGE;

	if (at < s->end) {
		if (is_wide(s, at) && utf8_start(s->text, s->end, at) != at)
			return 0;
		after = side_at(s, at);
	}
	return BETWEEN(side_before(s, at), after);
}
