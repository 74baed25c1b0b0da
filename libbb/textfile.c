#include "libbb/textfile.h"

#include <string.h>

#include "libbb/message.h"

static bool starts_with(const struct buffer *text, const char *mark)
{
	return text->len >= strlen(mark) && memcmp(text->data, mark, strlen(mark)) == 0;
}

static bool has_only_crlf(const struct buffer *text)
{
	for (size_t i = 0; i < text->len; i++)
		if (text->data[i] == '\n' && (!i || text->data[i - 1] != '\r'))
			return false;
	return true;
}

struct buffer textfile_read(struct reader *r)
{
	struct buffer text = { 0 };
	size_t len, kept = 0;
	char *block;
	bool crlf;

	while ((len = reader_block(r, &block)))
		buffer_add(&text, block, len);
	buffer_string(&text);
	if (!ENABLE_FULL_MESSAGES)
		return text;
	if (starts_with(&text, "\xff\xfe") || starts_with(&text, "\xfe\xff"))
		die(EXIT_USAGE, "%s is UTF-16; save it as UTF-8", r->name);
	crlf = has_only_crlf(&text);
	for (size_t i = starts_with(&text, "\xef\xbb\xbf") ? 3 : 0; i < text.len; i++)
		if (!crlf || text.data[i + 1] != '\n')
			text.data[kept++] = text.data[i];
	text.len = kept;
	return text;
}
