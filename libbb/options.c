#include "libbb/options.h"

#include <limits.h>
#include <stddef.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"

/* The name of a short option. Within the struct, it would keep every member out of registers. */
static char short_name[] = "-x";

static FOLDED bool is_long(const struct options *o)
{
	return o->name[2];
}

static FOLDED bool may_have_value(const char *row)
{
	return row[1] == ':' || row[1] == '?';
}

static int refuse(const struct options *o, const char *format)
{
	warn(format, o->name);
	return OPTION_BAD;
}

/*
 * Whether the option is this row's, and if so take any value after its =. No long name is the start
 * of another, so an exact match needs no rule of its own.
 */
static bool match_long_name(struct options *o, const char *row)
{
	const char *name = o->name + 2;

	name += common_prefix(row + (may_have_value(row) ? 2 : 1), name);
	if (*name == '=')
		o->value = name + 1;
	else if (*name)
		return false;
	return ENABLE_LONG_OPTIONS && (!OPTIONS_ARE_SHARED || o->long_names);
}

static bool match_name(struct options *o, const char *row)
{
	if (is_long(o))
		return match_long_name(o, row);
	if (*row == ' ')
		return false;
	return *row == o->name[1];
}

/* A value that is joined to a long name has been set already. */
static int with_value(struct options *o, int index)
{
	const char *row = nth_string(o->table, (unsigned)index);

	if (!may_have_value(row))
		return ENABLE_LONG_OPTIONS && o->value ? refuse(o, "option %s takes no value")
		                                       : index;
	if (*o->cluster) {
		o->value = o->cluster;
		o->cluster = "";
	} else if (!o->value && row[1] == ':') {
		if (!(o->value = *o->args))
			return refuse(o, "option %s needs a value");
		o->args++;
	}
	return index;
}

int option_take(struct options *o)
{
	const char *row = o->table;
	int found = OPTION_BAD;

	if (!ENABLE_LONG_OPTIONS && is_long(o))
		return refuse(o, LACKS_SWITCH("LONG_OPTIONS"));
	for (int index = 0; *row; row = nth_string(row, 1), index++) {
		if ((OPTIONS_ARE_SHARED && !(o->known >> index & 1)) || !match_name(o, row))
			continue;
		if (ENABLE_LONG_OPTIONS && found != OPTION_BAD)
			return refuse(o, "option %s could be short for several");
		found = index;
	}
	return found == OPTION_BAD ? refuse(o, "unknown option %s") : with_value(o, found);
}

static void start_short(struct options *o)
{
	short_name[1] = *o->cluster++;
	o->name = short_name;
}

static bool is_operand(const char *arg)
{
	return arg[0] != '-' || !arg[1];
}

void options_start(struct options *o, char **argv)
{
	o->args = o->operands = o->next_operand = argv + (*argv != NULL);
	o->cluster = "";
	o->ended = false;
}

bool option_next(struct options *o)
{
	o->value = NULL;
	while (!*o->cluster) {
		const char *arg = o->name = *o->next_operand = *o->args++;

		if (!arg)
			return false;
		if (o->ended || is_operand(arg)) {
			o->next_operand++;
			if (!ENABLE_GNU_EXTENSIONS || !o->after_operands)
				o->ended = true;
		} else if (arg[1] != '-') {
			o->cluster = arg + 1;
		} else if (arg[2]) {
			return true;
		} else {
			o->ended = true;
		}
	}
	start_short(o);
	return true;
}

int leading_number(const char *text)
{
	int number = 0;

	for (; is_digit(*text); text++) {
		if (number > (INT_MAX - 9) / 10)
			return -1;
		number = number * 10 + (*text - '0');
	}
	return number;
}
