/* The multi-call binary: choosing an applet, listing them, and linking their names to it. */
#include <errno.h>
#include <limits.h>
#include <stdbool.h>

#include "libbb/applets.h"
#include "libbb/chars.h"
#include "libbb/environment.h"
#include "libbb/kernel.h"
#include "libbb/message.h"
#include "libbb/path.h"
#include "libbb/writer.h"

enum { SED, PSED, S2P, PLAN9_SED, UNKNOWN_APPLET };
#define KNOWN_APPLETS                                                                              \
	"sed\0psed\0s2p\0"                                                                         \
	"9sed\0"
#define BUILT_APPLETS(end) "sed" end IF_PSED("psed" end) IF_S2P("s2p" end) IF_PLAN9_SED("9sed" end)
#define USAGE "Usage: sedbox APPLET [ARG]... | --list | --install [-sf] DIR\n"

/* An absolute path to this program, found without /proc or a search of PATH. */
static const char *own_path(void)
{
	static char folder[PATH_MAX];
	const char *run_as = environment_program();

	if (*run_as == '/')
		return run_as;
	if (kernel_getcwd(folder, sizeof folder) < 0)
		die_reading(".");
	return path_in(folder, run_as);
}

/*
 * A name that is taken may be the system's own sed, so it is replaced only on request. The new link
 * then starts under another name and is renamed, so that the old name is never absent.
 */
static bool make_link(const char *target, const char *folder, const char *link, bool replaces)
{
	const char *first_name = replaces ? path_in(folder, ".sedbox") : link;

	if (replaces)
		(void)kernel_unlink(first_name); /* a killed run may have left it */
	if (kernel_symlink(target, first_name) == 0 &&
	    (!replaces || kernel_rename(first_name, link) == 0))
		return true;
	warn(errno == EEXIST ? "%s exists; -f replaces it" : "cannot write to %s: %m", link);
	if (replaces)
		(void)kernel_unlink(first_name);
	return false;
}

static int install_links(const char *folder, bool replaces)
{
	const char *program = own_path(), *target = "sedbox";
	int status = 0;

	/* A relative link still works when a staged image has become the root. */
	if (!path_same_file(path_in(folder, target), program))
		target = program;
	for (const char *name = BUILT_APPLETS("\0"); *name; name = nth_string(name, 1)) {
		const char *link = path_in(folder, name);

		if (!path_same_file(link, program) && !make_link(target, folder, link, replaces))
			status = EXIT_USAGE;
	}
	return status;
}

/* Links are always symbolic, so -s is taken only because BusyBox has it. */
static NOINLINE int install(char **args)
{
	bool replaces = false;

	for (; *args && **args == '-'; args++)
		for (const char *letter = *args + 1; *letter; letter++)
			if (*letter == 'f')
				replaces = true;
			else if (*letter != 's')
				die(EXIT_USAGE, "unknown option %s", *args);
	if (!*args || !**args || args[1])
		die(EXIT_USAGE, "option %s needs a value", "--install");
	return install_links(*args, replaces);
}

/* Any other name, such as gsed or sed.static, is taken for sed. */
static int run_applet(const char *name, char **argv)
{
	switch (find_string(KNOWN_APPLETS, name)) {
	case PSED:
		if (!ENABLE_PSED)
			die(EXIT_USAGE, LACKS_SWITCH("PSED"), name);
		return psed_applet(argv);
	case S2P:
		if (!ENABLE_S2P)
			die(EXIT_USAGE, LACKS_SWITCH("S2P"), name);
		return s2p_applet(argv);
	case PLAN9_SED:
		if (!ENABLE_PLAN9_SED)
			die(EXIT_USAGE, LACKS_SWITCH("PLAN9_SED"), name);
		return plan9_sed_applet(argv);
	default:
		return sed_applet(argv);
	}
}

int main(int argc, char **argv)
{
	const char *name = argc ? argv[0] + path_folder_len(argv[0]) : "";

	message_prefix = name;
	if (!same_string(name, "sedbox"))
		return run_applet(name, argv);
	name = argv[1];
	if (!name || same_string(name, "--help"))
		print_and_exit(USAGE "Applets:\n" BUILT_APPLETS("\n"));
	if (same_string(name, "--list"))
		print_and_exit(BUILT_APPLETS("\n"));
	if (same_string(name, "--install"))
		return install(argv + 2);
	if (ENABLE_LONG_OPTIONS && same_string(name, "--version"))
		return sed_applet(argv);
	if (find_string(KNOWN_APPLETS, name) == UNKNOWN_APPLET) {
		if (ENABLE_HINTS)
			message_hint = "name the applet first, as in 'sedbox sed s/a/b/'";
		die(EXIT_USAGE, "no applet %s", name);
	}
	return run_applet(name, argv + 1);
}
