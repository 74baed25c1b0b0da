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

/* Its mark is 0xfe and 0xff, in either order. */
static bool is_utf16(const unsigned char *text)
{
	return text[0] >= 0xfe && text[0] + text[1] == 0xfe + 0xff;
}

static void convert_from_windows(struct buffer *text, const char *name)
{
	const char *start = text->data;
	size_t kept = 0;
	bool crlf = has_only_crlf(text);

	if (is_utf16((const unsigned char *)start))
		die(EXIT_USAGE, "%s is UTF-16; save it as UTF-8", name);
	for (size_t i = common_prefix(start, "\xef\xbb\xbf") == 3 ? 3 : 0; i < text->len; i++)
		if (!crlf || start[i + 1] != '\n')
			text->data[kept++] = start[i];
	text->len = kept;
}

/* A single line may well hold a CR, as s/CR// does, but not first, last or in a comment. */
static bool has_only_cr(const char *text, size_t len)
{
	bool has_cr = false;

	for (size_t i = 0; i + 1 < len; i++) {
		if (text[i] == '\n')
			return false;
		if (text[i] == '\r')
			has_cr = true;
	}
	return has_cr && (*text == '#' || *text == '\r' || text[len - 1] == '\r');
}

void textfile_normalize(struct buffer *text, const char *name)
{
	const char *start = buffer_string(text);

	if (ENABLE_FULL_MESSAGES || ENABLE_BUSYBOX_LENIENT)
		convert_from_windows(text, name);
	if (has_only_cr(start, text->len))
		die(EXIT_USAGE,
		    "lines of %s end in \\r" IF_FULL_MESSAGES(" alone; save it with \\n"), name);
}
