#include "libbb/options.h"

#include <stddef.h>

#include "config.h"
#include "libbb/chars.h"
#include "libbb/message.h"

enum arity {
	NO_VALUE,
	NEEDS_VALUE,
	MAY_HAVE_VALUE,
};

static enum arity arity_of(const struct options *o, int key)
{
	int at = index_in(o->letters, key);

	if (at < 0 || o->letters[at + 1] != ':')
		return NO_VALUE;
	return o->letters[at + 2] == ':' ? MAY_HAVE_VALUE : NEEDS_VALUE;
}

static int refuse(const char *format, const char *option)
{
	warn(format, option);
	return OPTION_BAD;
}

static int with_value(struct options *o, int key, const char *option)
{
	if (o->value || arity_of(o, key) != NEEDS_VALUE)
		return key;
	if (!*o->args)
		return refuse("option %s needs a value", option);
	o->value = *o->args++;
	return key;
}

static int short_option(struct options *o)
{
	const char option[] = { '-', *o->cluster++, '\0' };
	int key = (unsigned char)option[1];

	if (key == ':' || !is_one_of(o->letters, key))
		return refuse("unknown option %s", option);
	if (arity_of(o, key) != NO_VALUE && *o->cluster) {
		o->value = o->cluster;
		o->cluster = "";
	}
	return with_value(o, key, option);
}

/* No long name is the start of another, so an exact match needs no rule of its own. */
static int long_option(struct options *o, const char *option)
{
	const char *name = option + 2;
	size_t len = 0;
	int key = 0;

	if (!ENABLE_LONG_OPTIONS)
		return refuse(LACKS_SWITCH("LONG_OPTIONS"), option);
	while (name[len] && name[len] != '=')
		len++;
	for (const char *known = o->long_names; *known; known = nth_string(known, 1)) {
		if (common_prefix(known + 1, name) < len)
			continue;
		if (key)
			return refuse("option %s could be short for several", option);
		key = (unsigned char)*known;
	}
	if (!key)
		return refuse("unknown option %s", option);
	if (name[len]) {
		if (arity_of(o, key) == NO_VALUE)
			return refuse("option %s takes no value", option);
		o->value = name + len + 1;
	}
	return with_value(o, key, option);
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
}

int option_next(struct options *o)
{
	const char *arg;

	o->value = NULL;
	if (*o->cluster)
		return short_option(o);
	while (ENABLE_GNU_EXTENSIONS && o->after_operands && *o->args && is_operand(*o->args))
		o->first[o->passed_over++] = *o->args++;
	if (!*o->args || is_operand(*o->args))
		return end_options(o);
	arg = *o->args++;
	if (arg[1] == '-')
		return arg[2] ? long_option(o, arg) : end_options(o);
	o->cluster = arg + 1;
	return short_option(o);
}
