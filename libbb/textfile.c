#include "libbb/textfile.h"

#include "libbb/chars.h"

static NOINLINE bool has_only_crlf(const char *text, size_t len)
{
	char last = '\0';

	for (size_t i = 0; i < len; last = text[i++])
		if (text[i] == '\n' && last != '\r')
			return false;
	return true;
}

/* Its mark is 0xfe and 0xff, in either order. */
static bool is_utf16(const unsigned char *text)
{
	return text[0] >= 0xfe && (text[0] ^ text[1]) == 1;
}

/* Return the new length. */
static size_t convert_from_windows(char *text, size_t len, const char *name)
{
	bool crlf = has_only_crlf(text, len);
	size_t kept = 0;

	if (is_utf16((const unsigned char *)text))
		die(EXIT_USAGE, "%s is UTF-16; save it as UTF-8", name);
	for (size_t i = common_prefix(text, "\xef\xbb\xbf") == 3 ? 3 : 0; i < len; i++)
		if (!crlf || text[i + 1] != '\n')
			text[kept++] = text[i];
	return kept;
}

/* A single line may well hold a CR, as s/CR// does, but not first, last or in a comment. */
static bool has_only_cr(const char *text, size_t len)
{
	size_t crs = 0;

	for (size_t i = 0; i + 1 < len; i++) {
		if (text[i] == '\n')
			return false;
		crs += text[i] == '\r';
	}
	if (!crs)
		return false;
	if (*text == '#' || *text == '\r')
		return true;
	return text[len - 1] == '\r';
}

struct text textfile_read(struct input *in, const char *path, enum exit_status if_missing)
{
	struct reader *r = input_open_operand(in, path);
	struct buffer text = { 0 };
	char *data;
	size_t len;

	if (r->fd < 0)
		die(if_missing, CANNOT("read"), path);
	/* Piecemeal, as the reader's buffer would never shrink again. */
	for (; reader_has_bytes(r); r->next = r->end)
		buffer_add(&text, r->next, (size_t)(r->end - r->next));
	reader_close(&in->file);
	data = buffer_string(&text);
	len = text.len;
	if (ENABLE_FULL_MESSAGES || ENABLE_BUSYBOX_LENIENT)
		len = convert_from_windows(data, len, path);
	if (has_only_cr(data, len))
		die(EXIT_USAGE,
		    "lines of %s end in \\r" IF_FULL_MESSAGES(" alone; save it with \\n"), path);
	return (struct text){ data, len };
}
