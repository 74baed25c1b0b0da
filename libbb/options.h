/* Command-line options, by getopt_long's rules in a tenth of its bytes. */
#ifndef LIBBB_OPTIONS_H
#define LIBBB_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

#include "config.h"

/* Only where several applets share a table can some of it fail to count. */
#define OPTIONS_ARE_SHARED (ENABLE_PSED || ENABLE_PLAN9_SED)

enum {
	OPTIONS_END = -1,
	OPTION_BAD = -2, /* already reported */
};

struct options {
	/*
	 * A string for each option, and an empty one at the end. Each is a letter or else a blank,
	 * then ':' if it takes a value or '?' if it may, and then its long name, if any.
	 */
	const char *table;
	uint32_t known;      /* if OPTIONS_ARE_SHARED, a bit for each row that counts */
	bool long_names;     /* and whether these count too */
	bool after_operands; /* options may follow operands */

	const char *name;  /* of the latest option, as it was given */
	const char *value; /* likewise, or NULL */
	char **args;       /* those not yet read; at the end, the operands */

	char **first;
	int passed_over;
	const char *cluster;
	char letter[sizeof "-x"];
};

/* The caller sets the first four members. The order of `argv` may be changed. */
void options_start(struct options *o, char **argv);

/* Return the next option's row in the table. */
int option_next(struct options *o);

/* The number that a value starts with, which is 0 if it has no digits. -1 if it is too large. */
int leading_number(const char *text);

#endif
