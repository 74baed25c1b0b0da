#include "regex/replacement.h"

#include "libbb/casing.h"
#include "libbb/chars.h"
#include "libbb/memory.h"
#include "libbb/utf8.h"

struct insertion *replacement_add(struct replacement *r, struct insertion **link, char action)
{
	struct insertion *in = xzalloc(sizeof *in);
	unsigned group = (unsigned)(action - '0');

	in->action = action;
	if (is_digit(action) && group > r->last_group)
		r->last_group = group;
	return *link = in;
}

static WARM void add_text(struct casing *casing, struct buffer *out, const char *text, size_t len,
                          bool utf8)
{
	if (!len)
		return;
	if (ENABLE_GNU_EXTENSIONS && casing->lasting | casing->once)
		casing_add(casing, out, text, len, utf8);
	else
		buffer_add_padded(out, text, len);
}

static void expand(const struct replacement *r, const struct regex_search *search, bool utf8,
                   struct buffer *out)
{
	struct casing casing = { 0 };

	for (const struct insertion *in = r->first; in; in = in->next) {
		add_text(&casing, out, in->text.data, in->text.len, utf8);
		if (!in->action)
			break;
		if (ENABLE_GNU_EXTENSIONS && !is_digit(in->action)) {
			casing_change(&casing, in->action);
		} else if ((unsigned)(in->action - '0') <= regex_groups(search->re)) {
			const struct regex_span *group = search->spans + (in->action - '0');

			if (group->end)
				add_text(&casing, out, group->start,
				         (size_t)(group->end - group->start), utf8);
		}
	}
}

ptrdiff_t replacement_apply(const struct replacement *r, struct regex *re, struct space *space,
                            bool utf8)
{
	static struct regex_search search;
	static struct buffer result;
	const struct regex_span *match = search.spans;
	const char *from = space->text, *copied = NULL, *previous_end = NULL;
	enum regex_result found;
	size_t count = 0;

	search.text = from;
	search.end = from + space->len;
	search.wanted = r->last_group + 1;
	while ((found = regex_search(re, &search, from)) != REGEX_NO_MATCH) {
		if (found == REGEX_GAVE_UP)
			return REGEX_GAVE_UP;
		/* An empty match just after another match does not count. */
		if (match->end != previous_end && ++count >= r->occurrence) {
			if (!copied) {
				copied = search.text;
				result.len = 0;
			}
			if (match->start != copied)
				buffer_add_padded(&result, copied, (size_t)(match->start - copied));
			expand(r, &search, utf8, &result);
			copied = match->end;
			if (!r->global)
				break;
		}
		if ((from = previous_end = match->end) == search.end)
			break;
		if (match->start == from)
			from += char_len(from, search.end, utf8);
	}
	if (copied)
		space_replace_front(space, (size_t)(copied - search.text), &result);
	return (ptrdiff_t)count;
}
