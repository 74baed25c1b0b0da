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

/* The applets, and then what else may follow the name sedbox. */
enum request { SED, PSED, S2P, PLAN9_SED, HELP, LIST, INSTALL, VERSION };
#define REQUESTS                                                                                   \
	"sed\0psed\0s2p\0"                                                                         \
	"9sed\0--help\0--list\0--install\0" IF_LONG_OPTIONS("--version\0")
#define BUILT_APPLETS "sed\n" IF_PSED("psed\n") IF_S2P("s2p\n") IF_PLAN9_SED("9sed\n")
#define USAGE "Usage: sedbox APPLET [ARG]... | --list | --install [-sf] DIR\n"

static const char *const links[] = {
	"sed" IF_PSED(, "psed") IF_S2P(, "s2p") IF_PLAN9_SED(, "9sed"),
};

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
 * then starts under the spare name and is renamed, so that the old name is never absent.
 */
static bool put_link(const char *target, const char *link, const char *spare_name)
{
	if (!spare_name)
		return kernel_symlink(target, link) == 0;
	(void)kernel_unlink(spare_name); /* a killed run may have left it */
	return kernel_symlink(target, spare_name) == 0 && kernel_rename(spare_name, link) == 0;
}

/* Return an exit status. */
static int make_link(const char *target, const char *link, const char *spare_name)
{
	if (put_link(target, link, spare_name))
		return 0;
	warn(errno == EEXIST ? "%s exists; -f replaces it" : CANNOT("write to"), link);
	if (spare_name)
		(void)kernel_unlink(spare_name);
	return EXIT_USAGE;
}

static int install_links(const char *folder, bool replaces)
{
	const char *program = own_path(), *target = "sedbox";
	const char *spare_name = replaces ? path_in(folder, ".sedbox") : NULL;
	int status = 0;
	size_t i = 0;

	/* A relative link still works when a staged image has become the root. */
	if (!path_same_file(path_in(folder, target), program))
		target = program;
	do {
		const char *link = path_in(folder, links[i]);

		if (!path_same_file(link, program))
			status |= make_link(target, link, spare_name);
	} while (++i < ARRAY_SIZE(links));
	return status;
}

/* Links are always symbolic, so -s is taken only because BusyBox has it. */
static int install(char **args)
{
	const char *request = *args;
	bool replaces = false;

	while (*++args && **args == '-')
		for (const char *letter = *args + 1; *letter; letter++)
			if (*letter == 'f')
				replaces = true;
			else if (*letter != 's')
				die(EXIT_USAGE, "unknown option %s", *args);
	if (!*args || !**args || args[1])
		die(EXIT_USAGE, "option %s needs a value", request);
	return install_links(*args, replaces);
}

static bool is_left_out(enum request request)
{
	return (request == PSED && !ENABLE_PSED) || (request == S2P && !ENABLE_S2P) ||
	       (request == PLAN9_SED && !ENABLE_PLAN9_SED);
}

/* As LACKS_SWITCH() gives, for an applet that is left out. */
static const char *refusal_of(enum request request)
{
	const char *switches = SWITCH_MARK "PSED\0" SWITCH_MARK "S2P\0" SWITCH_MARK "PLAN9_SED";

	return ENABLE_FULL_MESSAGES ? nth_string(switches, request - PSED) : NOT_BUILT;
}

/* Any other name, such as gsed or sed.static, is taken for sed. */
static int run_applet(enum request request, const char *name, char **argv)
{
	if (is_left_out(request))
		die(EXIT_USAGE, refusal_of(request), name);
	if (ENABLE_PSED && request == PSED)
		return psed_applet(argv);
	if (ENABLE_S2P && request == S2P)
		return s2p_applet(argv);
	if (ENABLE_PLAN9_SED && request == PLAN9_SED)
		return plan9_sed_applet(argv);
	return sed_applet(argv);
}

/* What is not for an applet. `args` start with the request. */
static int answer(enum request request, char **args)
{
	if (request == HELP)
		print_and_exit(USAGE "Applets:\n" BUILT_APPLETS);
	if (request == LIST)
		print_and_exit(BUILT_APPLETS);
	if (request == INSTALL)
		return install(args);
	if (ENABLE_HINTS)
		message_hint = "name the applet first, as in 'sedbox sed s/a/b/'";
	die(EXIT_USAGE, "no applet %s", *args);
}

int main(int argc, char **argv)
{
	const char *name = message_prefix = argc ? argv[0] + path_folder_len(argv[0]) : "";
	enum request request = find_string(REQUESTS, name);

	if (same_string(name, "sedbox")) {
		name = argv[1];
		request = name ? find_string(REQUESTS, name) : HELP;
		if (!ENABLE_LONG_OPTIONS || request != VERSION) {
			argv++;
			if (request >= HELP)
				return answer(request, argv);
		}
	}
	return run_applet(request, name, argv);
}
