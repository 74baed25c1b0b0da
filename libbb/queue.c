#include "libbb/queue.h"

/* An entry is a struct text, which has one of these forms if it is not plain text. */
#define LEN_OF_PATH SIZE_MAX
#define DATA_IN_LINES NULL

NOINLINE void queue_text(struct queue *q, const char *text, size_t len)
{
	*(struct text *)buffer_extend(&q->entries, sizeof(struct text)) =
		(struct text){ text, len };
}

void queue_file(struct queue *q, const char *path)
{
	queue_text(q, path, LEN_OF_PATH);
}

static void add_line(struct queue *q, struct reader *r, char delimiter)
{
	const char *end = reader_await(r, delimiter, 0);
	size_t len;

	if (end != r->end)
		end++;
	len = (size_t)(end - r->next);
	if (!len)
		return;
	buffer_add(&q->lines, r->next, len);
	r->next += len;
	queue_text(q, DATA_IN_LINES, len);
}

void queue_line(struct queue *q, struct input *in, struct name *file, char delimiter)
{
	if (!file->pointer)
		file->pointer = input_open_aside(in, file->text);
	add_line(q, file->pointer, delimiter);
}

NOINLINE void queue_write(struct queue *q, struct input *in, struct output *out)
{
	const struct text *entry = (void *)q->entries.data;
	const char *line = q->lines.data;

	if (ENABLE_GNU_EXTENSIONS)
		q->lines.len = 0;
	output_settle(out);
	for (; q->entries.len; q->entries.len -= sizeof *entry, entry++) {
		const char *data = entry->data;

		if (ENABLE_GNU_EXTENSIONS && data == DATA_IN_LINES) {
			data = line;
			line += entry->len;
		}
		if (entry->len == LEN_OF_PATH)
			input_copy(in, data, out);
		else
			output_bytes(out, data, entry->len);
	}
}
