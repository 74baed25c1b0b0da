#include "libbb/source.h"

#include "libbb/chars.h"
#include "libbb/memory.h"

struct piece *source_add(struct source *source, struct text text, const char *file)
{
	struct piece *piece = xzalloc(sizeof *piece), *last = source->last;

	piece->start = text.data;
	piece->end = text.data + text.len;
	piece->file = file;
	piece->number = source->expressions += !file;
	*(last ? &last->next : &source->first) = piece;
	return source->last = piece;
}

/* Show the line that holds a byte, or as much as fits, and go under that byte. */
static void add_excerpt(const char *line, const char *culprit, const char *end)
{
	enum { CONTEXT = 60 };
	const char *at = culprit - line > CONTEXT ? culprit - CONTEXT : line;
	unsigned columns = 0;

	message_add_text("\n  ");
	for (; at < end && at - culprit < CONTEXT && *at != '\n'; at++) {
		unsigned width = message_add_visibly(*at == '\t' ? ' ' : *at);

		if (at < culprit)
			columns += width;
	}
	message_add_text("\n  ");
	for (; columns; columns--)
		message_add_visibly(' ');
}

/* One on an earlier line can be the cause, as when it comes between a backslash and its newline. */
static bool has_windows_line_end(const struct piece *piece)
{
	for (const char *at = piece->start; at != piece->end;)
		if (*at++ == '\r' && (at == piece->end || *at == '\n'))
			return true;
	return false;
}

void die_at(const struct place *place, int status, const char *format, const char *subject)
{
	const struct piece *piece = place->piece;
	const char *culprit = piece->start, *line = culprit;
	const char *position_format = " line %s: ";
	size_t position = 1;

	while (culprit + 1 < place->at) {
		if (*culprit++ == '\n') {
			position++;
			line = culprit;
		}
	}
	if (piece->file) {
		message_add("file %s", piece->file);
	} else {
		message_add("-e expression #%s", in_decimal(piece->number));
		position_format = ", char %s: ";
		position = (size_t)(place->at - piece->start);
	}
	message_add(position_format, in_decimal(position));
	if (!ENABLE_FULL_MESSAGES)
		die(status, format, subject);
	if (has_windows_line_end(piece))
		message_blame_windows();
	message_add(format, subject);
	add_excerpt(line, culprit, piece->end);
	die(status, "^", NULL);
}
