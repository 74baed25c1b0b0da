/* The multi-call binary: choosing an applet, listing them, and linking their names to it. */
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

#include "libbb/applets.h"
#include "libbb/buffer.h"
#include "libbb/compiler.h"
#include "libbb/message.h"
#include "libbb/path.h"
#include "libbb/writer.h"

struct applet {
	char name[8];
	int (*main)(int argc, char **argv); /* NULL if it is not built */
	const char *refusal;
};

static const struct applet applets[] = {
	{ "sed", sed_main, NULL },
	{ "psed", ENABLE_PSED ? psed_main : NULL, LACKS_SWITCH("PSED") },
	{ "s2p", ENABLE_S2P ? s2p_main : NULL, LACKS_SWITCH("S2P") },
	{ "9sed", ENABLE_PLAN9_SED ? plan9_sed_main : NULL, LACKS_SWITCH("PLAN9_SED") },
};

#define FOR_EACH_APPLET(a)                                                                         \
	for (const struct applet *a = applets; a < applets + ARRAY_SIZE(applets); a++)

static const char *base_name(const char *path)
{
	return path + path_folder_len(path);
}

/* Any other name, such as gsed or sed.static, is taken for sed. */
static int run_applet(int argc, char **argv)
{
	const char *name = base_name(argv[0]);

	FOR_EACH_APPLET(a) {
		if (strcmp(a->name, name) != 0)
			continue;
		if (!a->main)
			die(EXIT_USAGE, a->refusal, name);
		return a->main(argc, argv);
	}
	return sed_main(argc, argv);
}

static int list_applets(const char *heading)
{
	print_and_close(heading);
	print_and_close("sed\n" IF_PSED("psed\n") IF_S2P("s2p\n") IF_PLAN9_SED("9sed\n"));
	return 0;
}

/* The path that the kernel was given to run, which needs neither /proc nor a search of PATH. */
static const char *own_path(void)
{
	static struct buffer path;
	const char *run_as = (const char *)getauxval(AT_EXECFN); /* NOLINT(*-int-to-ptr) */

	if (!run_as || (*run_as != '/' && !getcwd(buffer_reserve(&path, PATH_MAX), PATH_MAX)))
		die(EXIT_TROUBLE, "cannot find this program: %m", NULL);
	if (*run_as == '/')
		return run_as;
	path.len = strlen(path.data);
	if (path.len > 1)
		buffer_add_byte(&path, '/');
	buffer_add_string(&path, run_as[0] == '.' && run_as[1] == '/' ? run_as + 2 : run_as);
	return buffer_string(&path);
}

static bool links_to(const char *link, const char *target)
{
	char found[PATH_MAX];
	size_t len = strlen(target);

	return readlink(link, found, sizeof found) == (ssize_t)len &&
	       memcmp(found, target, len) == 0;
}

/* A name that is taken is left alone: it may be the system's own sed. */
static int install_links(const char *folder)
{
	const char *target = own_path();
	struct buffer link = { 0 };
	int status = 0;

	FOR_EACH_APPLET(a) {
		link.len = 0;
		buffer_add_string(&link, folder);
		buffer_add_byte(&link, '/');
		buffer_add_string(&link, a->name);
		if (a->main && !links_to(buffer_string(&link), target) &&
		    symlink(target, link.data) < 0) {
			warn("cannot make %s: %m", link.data);
			status = EXIT_USAGE;
		}
	}
	return status;
}

int main(int argc, char **argv)
{
	static const char usage[] = "usage: sedbox APPLET [ARG]... | --list | --install DIR\n"
				    "applets:\n";

	if (argc < 1)
		return EXIT_USAGE;
	if (strcmp(base_name(argv[0]), "sedbox") != 0)
		return run_applet(argc, argv);
	applet_name = "sedbox";
	if (argc == 1 || strcmp(argv[1], "--help") == 0)
		return list_applets(usage);
	if (strcmp(argv[1], "--list") == 0)
		return list_applets("");
	if (argc == 3 && strcmp(argv[1], "--install") == 0 && *argv[2])
		return install_links(argv[2]);
	if (ENABLE_LONG_OPTIONS && strcmp(argv[1], "--version") == 0)
		return sed_main(argc, argv);
	FOR_EACH_APPLET(a)
		if (strcmp(a->name, argv[1]) == 0)
			return run_applet(argc - 1, argv + 1);
	die(EXIT_USAGE, "%s is not an applet; run sedbox alone for help", argv[1]);
}
