/* A sequence of files, read one after another, and perhaps each replaced by what is written. */
#ifndef LIBBB_INPUT_H
#define LIBBB_INPUT_H

#include "libbb/output.h"
#include "libbb/reader.h"

struct input {
	struct reader *reader; /* of the current file: one of the next two */
	struct reader file, standard;
	const char *name; /* as it was given */
	int status;       /* for the program to end with, after a file was passed over */

	/* The caller sets these. */
	char **paths;                /* those not yet opened */
	void (*after_opening)(void); /* runs for each */
	struct output *edit;         /* takes a writer of what replaces each file; or NULL */
	const char *backup_suffix;   /* as for replace_begin() */
	bool keeps_inode;
	bool follows_links, unbuffered, ignores_folders;
	int fatal_status; /* for a file that cannot be opened; 0 to warn and go on */
};

/* This comes first. After it, files can be opened one by one. */
void input_reset(struct input *in);

/* Start on the sequence, which is standard input if it is empty. `before_refill` is a reader's. */
void input_begin(struct input *in, void (*before_refill)(void));

/* Open a file with a reader, unless it is /dev/stdin, whether or not that exists. NULL on failure.
 */
struct reader *input_open(struct input *in, struct reader *r, const char *path);
struct reader *input_open_operand(struct input *in, const char *path); /* where - is that too */

/* Open files until one has something to read. Return false if none has. */
bool input_advance(struct input *in, bool looking_ahead);

/* Finish any edit, and leave standard input just after what was taken from it. */
void input_finish(struct input *in);

#endif
