#include "libbb/options.h"

#include <limits.h>
#include <stddef.h>

#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/message.h"

static bool may_have_value(const char *row)
{
	return row[1] == ':' || row[1] == '?';
}

static NOINLINE int refuse(const struct options *o, const char *format)
{
	warn(format, o->name);
	return OPTION_BAD;
}

static int with_value(struct options *o, const char *row, int index)
{
	if (o->value || row[1] != ':')
		return index;
	if (!*o->args)
		return refuse(o, "option %s needs a value");
	o->value = *o->args++;
	return index;
}

static int short_option(struct options *o)
{
	char letter = o->letter[1] = *o->cluster++;
	int index = 0;

	o->name = o->letter;
	for (const char *row = o->table; *row; row = nth_string(row, 1), index++) {
		if (*row != letter || letter == ' ' || !(o->known >> index & 1))
			continue;
		if (may_have_value(row) && *o->cluster) {
			o->value = o->cluster;
			o->cluster = "";
		}
		return with_value(o, row, index);
	}
	return refuse(o, "unknown option %s");
}

/* No long name is the start of another, so an exact match needs no rule of its own. */
static NOINLINE int long_option(struct options *o)
{
	const char *name = o->name + 2, *found = NULL;
	int index = 0, found_index = 0;
	size_t len = 0;

	if (!ENABLE_LONG_OPTIONS)
		return refuse(o, LACKS_SWITCH("LONG_OPTIONS"));
	while (name[len] && name[len] != '=')
		len++;
	for (const char *row = o->table; *row && o->long_names; row = nth_string(row, 1), index++) {
		if (common_prefix(row + 1 + may_have_value(row), name) < len ||
		    !(o->known >> index & 1))
			continue;
		if (found)
			return refuse(o, "option %s could be short for several");
		found = row;
		found_index = index;
	}
	if (!found)
		return refuse(o, "unknown option %s");
	if (name[len]) {
		if (!may_have_value(found))
			return refuse(o, "option %s takes no value");
		o->value = name + len + 1;
	}
	return with_value(o, found, found_index);
}

static bool is_operand(const char *arg)
{
	return arg[0] != '-' || !arg[1];
}

/* Put the operands that were passed over just before those that are left. */
static int end_options(struct options *o)
{
	while (ENABLE_GNU_EXTENSIONS && o->passed_over)
		*--o->args = o->first[--o->passed_over];
	return OPTIONS_END;
}

void options_start(struct options *o, char **argv)
{
	o->args = o->first = argv + (*argv != NULL);
	o->passed_over = 0;
	o->cluster = "";
	o->letter[0] = '-';
	o->letter[2] = '\0';
}

NOINLINE int option_next(struct options *o)
{
	o->value = NULL;
	if (*o->cluster)
		return short_option(o);
	while (ENABLE_GNU_EXTENSIONS && o->after_operands && *o->args && is_operand(*o->args))
		o->first[o->passed_over++] = *o->args++;
	if (!*o->args || is_operand(*o->args))
		return end_options(o);
	o->name = *o->args++;
	if (o->name[1] == '-')
		return o->name[2] ? long_option(o) : end_options(o);
	o->cluster = o->name + 1;
	return short_option(o);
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
