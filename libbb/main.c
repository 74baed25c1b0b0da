/* The multi-call binary: choosing an applet, listing them, and linking their names to it. */
#include <limits.h>
#include <stdbool.h>

#include "libbb/applets.h"
#include "libbb/buffer.h"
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

/* An absolute path to this program, found without /proc or a search of PATH. */
static const char *own_path(void)
{
	static struct buffer path;
	const char *run_as = environment_program();
	long size;

	if (*run_as == '/')
		return run_as;
	size = kernel_getcwd(buffer_reserve(&path, PATH_MAX), PATH_MAX);
	if (size < 0)
		die(EXIT_TROUBLE, "cannot read %s: %m", ".");
	path.len = (size_t)size - 1;
	return path_add(&path, run_as);
}

static bool is_same_file(const char *a, const char *b)
{
	static struct stat one, other;

	return kernel_stat(a, &one) == 0 && kernel_stat(b, &other) == 0 &&
	       one.st_ino == other.st_ino && one.st_dev == other.st_dev;
}

/* A name that is taken is left alone: it may be the system's own sed. */
static int install_links(const char *folder)
{
	static struct buffer link;
	const char *target = own_path();
	int status = 0;

	for (const char *name = BUILT_APPLETS("\0"); *name; name = nth_string(name, 1)) {
		link.len = 0;
		buffer_add_string(&link, folder);
		if (!is_same_file(path_add(&link, name), target) &&
		    kernel_symlink(target, link.data) < 0) {
			warn("cannot write to %s: %m", link.data);
			status = EXIT_USAGE;
		}
	}
	return status;
}

/* Any other name, such as gsed or sed.static, is taken for sed. */
static int run_applet(const char *name, int argc, char **argv)
{
	switch (find_string(KNOWN_APPLETS, name)) {
	case PSED:
		if (!ENABLE_PSED)
			die(EXIT_USAGE, LACKS_SWITCH("PSED"), name);
		return psed_main(argc, argv);
	case S2P:
		if (!ENABLE_S2P)
			die(EXIT_USAGE, LACKS_SWITCH("S2P"), name);
		return s2p_main(argc, argv);
	case PLAN9_SED:
		if (!ENABLE_PLAN9_SED)
			die(EXIT_USAGE, LACKS_SWITCH("PLAN9_SED"), name);
		return plan9_sed_main(argc, argv);
	default:
		return sed_main(argc, argv);
	}
}

int main(int argc, char **argv)
{
	static const char help[] = "Usage: sedbox APPLET [ARG]... | --list | --install DIR\n"
				   "Applets:\n" BUILT_APPLETS("\n");
	const char *name = argc ? argv[0] + path_folder_len(argv[0]) : "";

	message_prefix = name;
	if (!same_string(name, "sedbox"))
		return run_applet(name, argc, argv);
	name = argv[1];
	if (!name || same_string(name, "--help"))
		print_and_exit(help);
	if (same_string(name, "--list"))
		print_and_exit(help + sizeof help - sizeof BUILT_APPLETS("\n"));
	if (same_string(name, "--install")) {
		if (argc != 3 || !*argv[2])
			die(EXIT_USAGE, "option %s needs a value", name);
		return install_links(argv[2]);
	}
	if (ENABLE_LONG_OPTIONS && same_string(name, "--version"))
		return sed_main(argc, argv);
	if (find_string(KNOWN_APPLETS, name) == UNKNOWN_APPLET)
		die(EXIT_USAGE, "no applet %s", name);
	return run_applet(name, argc - 1, argv + 1);
}
