#include "regex/backref.h"

#include "libbb/unicode.h"
#include "libbb/utf8.h"
#include "regex/program.h"

static const char *take_folded_utf8(struct regex_search *s, const char *wanted, const char *end,
                                    const char *at)
{
	for (; wanted < end; s->effort++) {
		uint32_t a, b;

		if (at == s->end)
			return NULL;
		wanted += utf8_decode(wanted, (size_t)(end - wanted), &a);
		at += utf8_decode(at, (size_t)(s->end - at), &b);
		if (unicode_upper(a) != unicode_upper(b))
			return NULL;
	}
	return at;
}

const char *take_backref(struct regex_search *s, const struct regex_span *group, const char *at)
{
	const char *wanted = group->start, *end = group->end;
	bool icase = s->re->flags & REGEX_ICASE;

	if (!end)
		return NULL;
	if (is_utf8(s->re->flags) && icase)
		return take_folded_utf8(s, wanted, end, at);
	if (end - wanted > s->end - at)
		return NULL;
	while (wanted < end && (*wanted == *at || (icase && (*wanted ^ *at) == 0x20 &&
	                                           is_letter((unsigned char)*at)))) {
		wanted++;
		at++;
	}
	s->effort += (size_t)(wanted - group->start);
	return wanted == end ? at : NULL;
}
