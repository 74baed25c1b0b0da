/*
 * Fuzz the script parser and the executor, in every dialect, inside the pretence of system.h.
 * The settings are a byte of options, a mode and a byte of mishaps; the fields, a script and two
 * input files.
 */
#include <stdlib.h>
#include <string.h>

#include "libbb/applets.h"
#include "libbb/memory.h"
#include "system.h"

enum mode {
	APPLET_BITS = 3,
	UTF8 = 1 << 2,
	FROM_FILE = 1 << 3,
	NAMED_INPUTS = 1 << 4,
	LOCKSTEP_AT_ONCE = 1 << 5,
	DFA_AT_ONCE = 1 << 6,
	ENVIRONMENT = 1 << 7,
};

enum mishap {
	SHORT_TRANSFERS = 1 << 0,
	DISK_FILLS = 1 << 1,
	MISSING_INPUT = 1 << 2,
	PIPES = 1 << 3,
};

enum {
	OPTION_BITS = 8,
	MAX_ARGUMENTS = 16,
};

static const struct applet {
	int (*main)(char **argv);
	const char *options[OPTION_BITS];
} applets[] = {
	{ sed_applet, { "-n", "-E", "-s", "-z", "-u", "--posix", "--debug", "--sandbox" } },
	{ psed_applet, { "-n", "-a" } },
	{ s2p_applet, { "-n", "-a" } },
	{ plan9_sed_applet, { "-n", "-g", "-l" } },
};

static unsigned options, mode, mishaps;
static struct bytes script;
static char *arguments[MAX_ARGUMENTS];
static int argument_count;

static void add_argument(const char *word)
{
	arguments[argument_count++] = xmemdup(word, strlen(word));
	arguments[argument_count] = NULL;
}

static void run_applet(void)
{
	const struct applet *applet = &applets[mode & APPLET_BITS];

	argument_count = 0;
	add_argument("sed");
	for (int bit = 0; bit < OPTION_BITS; bit++)
		if (options >> bit & 1 && applet->options[bit])
			add_argument(applet->options[bit]);
	add_argument(mode & FROM_FILE ? "-f" : "-e");
	add_argument(mode & FROM_FILE ? SCRIPT_FILE : xmemdup(script.data, script.len));
	if (mishaps & MISSING_INPUT)
		add_argument("missing");
	if (mode & NAMED_INPUTS) {
		add_argument(FIRST_FILE);
		add_argument(SECOND_FILE);
	}
	if (applet->main(arguments) & ~0xff)
		abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	if (size < SETTINGS_SIZE)
		return 0;

	struct bytes fields = { (const char *)data + SETTINGS_SIZE, size - SETTINGS_SIZE };

	options = data[0];
	mode = data[1];
	mishaps = data[2];
	script = take_field(&fields);

	struct bytes first = take_field(&fields);

	enter_world((struct world){ .script = script,
	                            .first = first,
	                            .second = fields,
	                            .utf8 = mode & UTF8,
	                            .sets_variables = mode & ENVIRONMENT,
	                            .short_transfers = mishaps & SHORT_TRANSFERS,
	                            .disk_fills = mishaps & DISK_FILLS,
	                            .has_pipes = mishaps & PIPES });
	choose_matchers(mode & LOCKSTEP_AT_ONCE, mode & DFA_AT_ONCE);
	run_process(run_applet);
	return 0;
}
