#include "libbb/environment.h"

#include <elf.h>
#include <stdint.h>
#include <unistd.h>

#include "config.h"
#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/options.h"

const char *environment_value(const char *name)
{
	for (char **entry = environ; entry && *entry; entry++) {
		size_t same = common_prefix(*entry, name);

		if (!name[same] && (*entry)[same] == '=')
			return *entry + same + 1;
	}
	return NULL;
}

int environment_width(int otherwise)
{
	const char *value = environment_value("COLS");
	int width = value ? leading_number(value) - 1 : 0;

	return width > 0 ? width : otherwise;
}

/* The kernel's notes follow the environment's null pointer. uClibc-ng has no getauxval. */
const char *environment_program(void)
{
	char **entry = environ;

	while (*entry++)
		;
	/* A dynamic loader leaves one more for each variable that it removes. */
	while (!ENABLE_STATIC && !*entry)
		entry++;
	while ((uintptr_t)entry[0] != AT_EXECFN)
		entry += 2;
	return entry[1];
}

static bool names_utf8(const char *locale)
{
	const char *expected = "utf8";

	while (*locale && *locale++ != '.')
		;
	for (; *locale && *locale != '@'; locale++)
		if (*locale != '-' && (*locale | 0x20) != *expected++)
			return false;
	return !*expected;
}

bool environment_is_utf8(void)
{
	for (const char *name = "LC_ALL\0LC_CTYPE\0LANG\0"; *name; name = nth_string(name, 1)) {
		const char *locale = environment_value(name);

		if (locale && *locale)
			return names_utf8(locale);
	}
	return false;
}
