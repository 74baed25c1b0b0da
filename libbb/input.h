/* A sequence of files, read one after another, and perhaps each replaced by what is written. */
#ifndef LIBBB_INPUT_H
#define LIBBB_INPUT_H

#include "libbb/output.h"
#include "libbb/reader.h"
#include "libbb/space.h"

struct input {
	struct reader *reader; /* of the current file: `file` or `standard` */
	const char *name;      /* as it was given */
	uint8_t status;        /* for the program to end with, after a file was passed over */

	/* The caller sets these. */
	bool keeps_inode, follows_links, unbuffered, ignores_folders;
	uint8_t fatal_status;        /* for a file that cannot be opened; 0 to warn and go on */
	char **paths;                /* those not yet opened */
	void (*after_opening)(void); /* runs for each, or is NULL */
	struct output *edit;         /* takes a writer of what replaces each file; or NULL */
	const char *backup_suffix;   /* as for replace_begin() */

	struct reader file, standard;
	struct reader copied; /* by input_copy(); the caller may make it `forgiving` */
};

/* This comes first, on an input that is all zero. After it, files can be opened one by one. */
void input_prepare(struct input *in);

/* Start on the sequence, which is standard input if it is empty. `before_refill` is a reader's. */
void input_begin(struct input *in, void (*before_refill)(void));

/* In all three, /dev/stdin is standard input, whether or not it exists. In the first, so is -. */
struct reader *input_open_operand(struct input *in, const char *path); /* `fd` < 0 on failure */

/* These serve files outside the sequence, and take one that cannot be opened for empty. */
struct reader *input_open_aside(struct input *in, const char *path); /* with a reader of its own */
void input_copy(struct input *in, const char *path, struct output *out);

/* Lend a space the next line, or add that to it after a delimiter. Return false at the end. */
bool input_read_line(struct input *in, struct space *space, bool append);

/* A quick sign that the input is not at its end. */
static HOT bool input_has_bytes_in_hand(const struct input *in)
{
	return ENABLE_FAST_PATHS && in->reader->next != in->reader->end;
}

/* Whether anything is left, in the current file or else in all. */
bool input_has_more(struct input *in, bool in_this_file);

/* Finish any edit, and leave standard input just after what was taken from it. */
void input_finish(struct input *in);

#endif
