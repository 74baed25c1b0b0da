#include "libbb/textfile.h"

#include "libbb/chars.h"
#include "libbb/message.h"

static bool has_only_crlf(const struct buffer *text)
{
	for (size_t i = 0; i < text->len; i++)
		if (text->data[i] == '\n' && (!i || text->data[i - 1] != '\r'))
			return false;
	return true;
}

void textfile_normalize(struct buffer *text, const char *name)
{
	const char *start = buffer_string(text);
	size_t kept = 0;
	bool crlf = has_only_crlf(text);

	if (common_prefix(start, "\xff\xfe") == 2 || common_prefix(start, "\xfe\xff") == 2)
		die(EXIT_USAGE, "%s is UTF-16; save it as UTF-8", name);
	for (size_t i = common_prefix(start, "\xef\xbb\xbf") == 3 ? 3 : 0; i < text->len; i++)
		if (!crlf || start[i + 1] != '\n')
			text->data[kept++] = start[i];
	text->len = kept;
}
