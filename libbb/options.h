/* Command-line options, by getopt_long's rules in a tenth of its bytes. */
#ifndef LIBBB_OPTIONS_H
#define LIBBB_OPTIONS_H

#include <stdbool.h>

enum {
	OPTIONS_END = 0,
	OPTION_BAD = '?', /* already reported */
};

struct options {
	/* Letters, each followed by ':' if it takes a value, or by "::" if it may. */
	const char *letters;
	/* Strings of a key and a name, ended by an empty one. A key may be one of the letters. */
	const char *long_names;
	bool after_operands; /* options may follow operands */
	const char *value;   /* of the latest option, or NULL */
	char **args;         /* those not yet read; at the end, the operands */

	char **first;
	int passed_over;
	const char *cluster;
};

/* The caller sets the first three members. The order of `argv` may be changed. */
void options_start(struct options *o, char **argv);

/* Return the next option's letter or key. */
int option_next(struct options *o);

#endif
