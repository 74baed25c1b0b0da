#include "libbb/chars.h"
#include "libbb/utf8.h"
#include "regex/program.h"

enum side side_of_byte(const struct regex *re, unsigned char byte)
{
	if (re->traits & HAS_WORD_EDGES && (is_letter(byte) || is_digit(byte) || byte == '_'))
		return SIDE_WORD;
	if (re->traits & HAS_LINE_EDGES && byte == (re->flags & REGEX_NUL_LINES ? '\0' : '\n'))
		return SIDE_NEWLINE;
	return SIDE_OTHER;
}

static bool is_wide(const struct search *s, size_t at)
{
	return is_utf8(s->re->flags) && s->text[at] & 0x80;
}

/* The kind of the character that holds text[at]. */
static enum side side_at(const struct search *s, size_t at)
{
	uint32_t c;

	if (!is_wide(s, at))
		return side_of_byte(s->re, (unsigned char)s->text[at]);
	at = utf8_start(s->text, s->len, at);
	utf8_decode(s->text + at, s->len - at, &c);
	return unicode_in_class(c, CLASS_ALNUM) ? SIDE_WORD : SIDE_OTHER;
}

static NOINLINE unsigned context_at(const struct search *s, size_t at)
{
	if (at < s->len && is_wide(s, at) && utf8_start(s->text, s->len, at) != at)
		return 0; /* nothing holds inside a character */
	return AFTER(at ? side_at(s, at - 1) : SIDE_EDGE) &
	       BEFORE(at < s->len ? side_at(s, at) : SIDE_EDGE);
}

bool in_context(const struct search *s, size_t at, unsigned contexts)
{
	if (contexts == AT_TEXT_START)
		return at == 0;
	if (contexts == AT_TEXT_END || !KNOWS_CONTEXTS)
		return at == s->len;
	return context_at(s, at) & contexts;
}
