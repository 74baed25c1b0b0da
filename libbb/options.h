/* Command-line options, by getopt_long's rules in a tenth of its bytes. */
#ifndef LIBBB_OPTIONS_H
#define LIBBB_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

#include "config.h"
#include "libbb/compiler.h"
#include "libbb/message.h"

/* Only where several applets share a table can some of it fail to count. */
#define OPTIONS_ARE_SHARED (ENABLE_PSED || ENABLE_PLAN9_SED)

/* For the spellings at the end of such a table, so that without those applets it ends early. */
#if OPTIONS_ARE_SHARED
#define IF_SHARED(spelling) spelling
#else
#define IF_SHARED(spelling)
#endif

/*
 * An applet lists its options as X(name, spelling, applets, needs). `applets` has a bit for each in
 * the build that takes the option, and `needs` is a switch or ALWAYS. X may be:
 *
 *   AS_ROW       for an enum of the rows
 *   AS_BIT       for an enum with a bit for each option, or 0 if the build lacks it
 *   AS_SPELLING  for the `table` below
 *   AS_KNOWN     after a 0, for the `known` of a variable `applet`
 *   AS_REFUSAL   before a NULL, for the format that refuses a variable `row`, if any does
 */
#define AS_ROW(name, spelling, applets, needs) ROW_##name,
#define AS_BIT(name, spelling, applets, needs)                                                     \
	OPT_##name = ((applets) != 0 && ENABLE_##needs) << ROW_##name,
#define AS_SPELLING(name, spelling, applets, needs) spelling "\0"
#define AS_KNOWN(name, spelling, applets, needs)                                                   \
	| (uint32_t)((applet & (applets)) != 0) << ROW_##name
#define AS_REFUSAL(name, spelling, applets, needs)                                                 \
	row == ROW_##name && (applets) != 0 && !ENABLE_##needs ? LACKS_SWITCH(#needs):
#define ENABLE_ALWAYS 1

/*
 * The options that were given; all zero means none. Each is kept as a byte too, since to test one
 * bit takes MIPS16 three instructions more.
 */
struct option_set {
	uint32_t bits;
	bool rows[32];
};

static FOLDED void option_set_add(struct option_set *set, int row)
{
	set->bits |= (uint32_t)1 << row;
	set->rows[row] = true;
}

/* Whether it has any of these `bits`, which should be a constant. */
static FOLDED bool option_set_has(const struct option_set *set, uint32_t bits)
{
	return __builtin_popcount(bits) == 1 ? set->rows[__builtin_ctz(bits)] : set->bits & bits;
}

enum { OPTION_BAD = -1 }; /* already reported */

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
	char **args;       /* those not yet read */
	char **operands;   /* at the end, all of them and then NULL */

	char **next_operand;
	const char *cluster;
	bool ended; /* the rest are operands */
};

/* The caller sets the first four members. The operands are gathered at the front of `argv`. */
void options_start(struct options *o, char **argv);

/* Move to the next option, and return whether there is one. */
bool option_next(struct options *o);

/* Then take any value that it has, and return its row in the table. */
int option_take(struct options *o);

/* The number that a value starts with, which is 0 if it has no digits. -1 if it is too large. */
int leading_number(const char *text);

#endif
