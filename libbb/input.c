#include "libbb/input.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/chars.h"
#include "libbb/kernel.h"
#include "libbb/message.h"
#include "libbb/path.h"
#include "libbb/replace.h"

static FOLDED bool is_editing(const struct input *in)
{
	return ENABLE_IN_PLACE && in->edit;
}

static FOLDED bool ignores_folders(const struct input *in)
{
	return ENABLE_BUSYBOX_LENIENT && in->ignores_folders;
}

static FOLDED bool stops_at_bad_file(const struct input *in)
{
	return (ENABLE_PSED || ENABLE_PLAN9_SED) && in->fatal_status;
}

void input_prepare(struct input *in)
{
	if (MAY_FIND_NEON)
		neon_find();
	reader_attach(&in->standard, STDIN_FILENO, "standard input");
	in->reader = &in->file;
	reader_close(&in->file); /* which leaves it as an empty file */
}

void input_begin(struct input *in, void (*before_refill)(void))
{
	static char dash[] = "-";
	static char *only_standard_input[2];

	*only_standard_input = dash;
	if (!*in->paths)
		in->paths = only_standard_input;
	if (is_editing(in))
		in->edit->writer = writer_new(TO_REPLACEMENT, NULL, WRITER_LARGE);
	if (ENABLE_FAST_PATHS)
		in->file.before_refill = in->standard.before_refill = before_refill;
}

/* Return the reader to use: `r`, open or not, or else that of standard input. */
static struct reader *open_with(struct input *in, struct reader *r, const char *path)
{
	if (path_standard_fd(path) == STDIN_FILENO)
		return &in->standard;
	reader_open(r, path);
	return r;
}

struct reader *input_open_operand(struct input *in, const char *path)
{
	return same_string(path, "-") ? &in->standard : open_with(in, &in->file, path);
}

struct reader *input_open_aside(struct input *in, const char *path)
{
	return open_with(in, xzalloc(sizeof(struct reader)), path);
}

void input_copy(struct input *in, const char *path, struct output *out)
{
	struct reader *r = open_with(in, &in->copied, path);

	if (ignores_folders(in) && in->copied.kind == FD_FOLDER)
		in->copied.has_more = false;
	output_rest(out, r);
	reader_close(&in->copied);
}

static void commit_edit(struct input *in)
{
	struct writer *writer = in->edit->writer;

	in->edit->owes_delimiter = false;
	in->file.fd = -1; /* the commit closes it */
	/* Lines moved to another file must not leave this one before they arrive. */
	writers_flush();
	replace_commit(writer->data, writer->len);
	writer->len = 0;
}

static void close_file(struct input *in)
{
	if (is_editing(in) && in->file.fd >= 0)
		commit_edit(in);
	reader_close(&in->file);
}

static struct reader *open_file(struct input *in, const char *path)
{
	if (ENABLE_LONG_OPTIONS && in->follows_links && (is_editing(in) || !same_string(path, "-")))
		in->name = path_follow_links(path);
	if (!is_editing(in))
		return input_open_operand(in, in->name);
	reader_attach(&in->file, replace_begin(in->name, in->backup_suffix, in->keeps_inode),
	              in->name);
	return &in->file;
}

static void pass_over(struct input *in, const char *name, enum exit_status status)
{
	in->status = (uint8_t)status;
	warn(CANNOT("read"), name);
}

static void report_missing(struct input *in, const char *path)
{
	if (stops_at_bad_file(in))
		die(in->fatal_status, CANNOT("read"), path);
	pass_over(in, path, EXIT_BAD_INPUT);
}

/* To stop at a folder while looking ahead would lose the line in hand. */
static void pass_over_folder(struct input *in, bool looking_ahead)
{
	if (ignores_folders(in)) {
		in->reader->has_more = false;
	} else if (ENABLE_GNU_EXTENSIONS && looking_ahead && !stops_at_bad_file(in)) {
		in->reader->has_more = false;
		errno = EISDIR;
		pass_over(in, in->reader->name, EXIT_TROUBLE);
	}
}

static void open_next(struct input *in, bool looking_ahead)
{
	const char *path = in->name = *in->paths++;
	struct reader *r;

	close_file(in);
	r = in->reader = open_file(in, path);
	if (r->fd < 0)
		report_missing(in, path);
	else if (r->kind == FD_FOLDER)
		pass_over_folder(in, looking_ahead);
	/* What can seek is given back at the end, so only a pipe need be read byte by byte. */
	if (ENABLE_GNU_EXTENSIONS && in->unbuffered)
		r->unbuffered = !kernel_seek(r->fd, 0, SEEK_CUR);
	if (ENABLE_FAST_PATHS)
		in->file.before_refill(); /* the next bytes may be another reader's */
	if ((ENABLE_GNU_EXTENSIONS || ENABLE_IN_PLACE) && in->after_opening)
		in->after_opening();
}

/* Open files until one has something to read. Return false if none has. */
static NOINLINE bool advance(struct input *in, bool looking_ahead)
{
	while (!reader_has_bytes(in->reader)) {
		if (!*in->paths)
			return false;
		open_next(in, looking_ahead);
	}
	return true;
}

bool input_has_more(struct input *in, bool in_this_file)
{
	return in_this_file ? reader_has_bytes(in->reader) : advance(in, true);
}

bool input_read_line(struct input *in, struct space *space, bool append)
{
	struct reader *reader;
	size_t len;
	char *line;

	if (!append)
		space->len = 0; /* so that it is not copied for nothing */
	if (!input_has_bytes_in_hand(in) && !advance(in, false))
		return false;
	reader = in->reader;
	len = reader_line_len(reader, space->delimiter);
	line = reader->next;
	space->unterminated = line + len == reader->end;
	reader->next = line + len + !space->unterminated;
	if (!append)
		space_borrow(space, line, len);
	else if (ENABLE_FAST_PATHS && !space->owned && space->text + space->len + 1 == line)
		space->len += 1 + len; /* they lie side by side already */
	else
		space_join(space, line, len);
	return true;
}

void input_finish(struct input *in)
{
	close_file(in);
	if (ENABLE_IN_PLACE)
		replace_finish();
	reader_give_back(&in->standard);
}
