#include "regex/replacement.h"

#include "libbb/casing.h"
#include "libbb/chars.h"
#include "libbb/memory.h"

void replacement_add(struct replacement *r, const struct buffer *text, char action)
{
	struct insertion *in = xzalloc(sizeof *in);

	in->text = buffer_keep(text);
	in->action = action;
	*(r->last ? &r->last->next : &r->first) = in;
	r->last = in;
	if (is_digit(action) && action > '0' + (int)r->last_group)
		r->last_group = (unsigned)(action - '0');
}

static HOT void add_text(struct casing *casing, struct buffer *out, const char *text, size_t len,
                         bool utf8)
{
	if (!len)
		return;
	if (ENABLE_GNU_EXTENSIONS && casing->lasting | casing->once)
		casing_add(casing, out, text, len, utf8);
	else
		buffer_add_padded(out, text, len);
}

void replacement_expand(const struct replacement *r, const struct regex_span *groups, bool utf8,
                        struct buffer *out)
{
	struct casing casing = { 0 };

	for (const struct insertion *in = r->first; in; in = in->next) {
		add_text(&casing, out, in->text.data, in->text.len, utf8);
		if (!in->action)
			break;
		if (ENABLE_GNU_EXTENSIONS && !is_digit(in->action)) {
			casing_change(&casing, in->action);
		} else {
			const struct regex_span *group = groups + (in->action - '0');

			if (group->end)
				add_text(&casing, out, group->start,
				         (size_t)(group->end - group->start), utf8);
		}
	}
}
