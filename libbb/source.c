#include "libbb/source.h"

#include "libbb/chars.h"
#include "libbb/escape.h"
#include "libbb/memory.h"
#include "libbb/utf8.h"

struct piece *source_add(struct source *source, struct text text, const char *file)
{
	struct piece *piece = xzalloc(sizeof *piece), *last = source->last;

	piece->text = text;
	piece->file = file;
	piece->number = (last ? last->number : 0) + !file;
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

/* Add bytes as a terminal can show them, and return how many columns they take. */
static size_t add_visibly(struct buffer *out, const char *at, const char *end)
{
	size_t start = out->len, continuations = 0;

	for (; at < end; at++) {
		continuations += (*at & 0xc0) == 0x80;
		if (*at & 0x80)
			buffer_add_byte(out, *at);
		else
			buffer_add_string(out, *at == '\t' ? " " : escape_name((unsigned char)*at));
	}
	return out->len - start - continuations;
}

/* Show the line that holds the byte at `offset`, or as much as fits, and point at that byte. */
static void add_caret(struct buffer *out, struct text script, size_t offset)
{
	enum { CONTEXT = 60 };
	size_t start = offset, end = offset, columns;

	while (start && offset - start < CONTEXT && script.data[start - 1] != '\n')
		start--;
	while (end < script.len && end - offset < CONTEXT && script.data[end] != '\n')
		end++;
	buffer_add_string(out, "  ");
	columns = add_visibly(out, script.data + start, script.data + offset);
	add_visibly(out, script.data + offset, script.data + end);
	buffer_add_string(out, "\n  ");
	while (columns--)
		buffer_add_byte(out, ' ');
	buffer_add_byte(out, '^');
}

/* One on an earlier line can be the cause, as when it comes between a backslash and its newline. */
static bool has_windows_line_end(struct text script)
{
	for (size_t i = 0; i < script.len; i++)
		if (script.data[i] == '\r' && (i + 1 == script.len || script.data[i + 1] == '\n'))
			return true;
	return false;
}

static void write_footnote(struct text script, size_t culprit)
{
	static struct buffer note;

	add_caret(&note, script, culprit);
	message_footnote = buffer_string(&note);
	if (has_windows_line_end(script))
		message_blame_windows();
}

void die_at(const struct place *at, enum exit_status status, const char *format,
            const char *subject)
{
	const struct piece *piece = at->piece;
	size_t culprit = at->offset - (at->offset > 0), line = 1;

	if (piece->file) {
		for (size_t i = 0; i < culprit; i++)
			line += piece->text.data[i] == '\n';
		message_add("file %s", piece->file);
		message_add(" line %s: ", in_decimal(line));
	} else {
		message_add("-e expression #%s", in_decimal(piece->number));
		message_add(", char %s: ", in_decimal(at->offset));
	}
	if (ENABLE_FULL_MESSAGES)
		write_footnote(piece->text, culprit);
	die(status, format, subject);
}
