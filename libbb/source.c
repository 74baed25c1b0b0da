#include "libbb/source.h"

#include "libbb/chars.h"
#include "libbb/memory.h"
#include "libbb/utf8.h"

struct piece *source_add(struct source *source, struct text text, const char *file)
{
	struct piece *piece = xzalloc(sizeof *piece), *last = source->last;

	piece->text = text;
	piece->file = file;
	piece->number = source->expressions += !file;
	*(last ? &last->next : &source->first) = piece;
	return source->last = piece;
}

NOINLINE int place_peek(const struct place *at)
{
	const struct text *text = &at->piece->text;

	return at->offset < text->len ? (unsigned char)text->data[at->offset] : END;
}

int place_next(struct place *at)
{
	int c = place_peek(at);

	at->offset += c != END;
	return c;
}

int place_next_utf8(struct place *at)
{
	const struct text *text = &at->piece->text;
	uint32_t c;

	if (at->offset == text->len)
		return END;
	at->offset += utf8_decode(text->data + at->offset, text->len - at->offset, &c);
	return (int)c;
}

uint64_t place_number(struct place *at, uint64_t max)
{
	uint64_t number = 0;

	while (is_digit(place_peek(at))) {
		unsigned digit = (unsigned)(place_next(at) - '0');

		if (number > INT64_MAX / 10 || (number = number * 10 + digit) > max)
			die_at(at, EXIT_USAGE, "number too large", NULL);
	}
	return number;
}

/* Show the line that holds the byte at `offset`, or as much as fits, and go under that byte. */
static void add_excerpt(struct text script, size_t line_start, size_t offset)
{
	enum { CONTEXT = 60 };
	size_t i = offset - line_start > CONTEXT ? offset - CONTEXT : line_start;
	unsigned columns = 0;

	message_add_text("\n  ");
	for (; i < script.len && i < offset + CONTEXT && script.data[i] != '\n'; i++) {
		unsigned width = message_add_visibly(script.data[i] == '\t' ? ' ' : script.data[i]);

		if (i < offset)
			columns += width;
	}
	message_add_text("\n  ");
	while (columns--)
		message_add_visibly(' ');
}

/* One on an earlier line can be the cause, as when it comes between a backslash and its newline. */
static bool has_windows_line_end(struct text script)
{
	char last = 0;

	for (size_t i = 0; i < script.len && !(last == '\r' && script.data[i] == '\n'); i++)
		last = script.data[i];
	return last == '\r';
}

void die_at(const struct place *at, enum exit_status status, const char *format,
            const char *subject)
{
	const struct piece *piece = at->piece;
	size_t culprit = at->offset - (at->offset > 0), line = 1, line_start = 0;

	for (size_t i = 0; i < culprit; i++) {
		if (piece->text.data[i] == '\n') {
			line++;
			line_start = i + 1;
		}
	}
	if (piece->file) {
		message_add("file %s", piece->file);
		message_add(" line %s: ", in_decimal(line));
	} else {
		message_add("-e expression #%s", in_decimal(piece->number));
		message_add(", char %s: ", in_decimal(at->offset));
	}
	if (!ENABLE_FULL_MESSAGES)
		die(status, format, subject);
	message_add(format, subject);
	add_excerpt(piece->text, line_start, culprit);
	if (has_windows_line_end(piece->text))
		message_blame_windows();
	die(status, "^", NULL);
}
