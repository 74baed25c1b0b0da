#include "libbb/usage.h"

#include "config.h"

#define OPERANDS " {[-e] SCRIPT | -f FILE} [FILE]..."
#define LONG(name) IF_LONG_OPTIONS(", --" name) "\n\t"

/* clang-format off */
const char sed_usage[] =
	"Usage: sed [-nE]" IF_IN_PLACE(" [-i[SUFFIX]]") OPERANDS
	IF_FULL_MESSAGES(
	"\nRun a script of editing commands on each line of the FILEs, or of standard input.\n\n"
	"  -e SCRIPT" LONG("expression=SCRIPT") "add to the script\n"
	"  -f FILE" LONG("file=FILE") "add the contents of FILE to the script\n"
	"  -n" LONG("quiet, --silent") "print only what the script asks for\n"
	"  -E" IF_GNU_EXTENSIONS(", -r") LONG("regexp-extended") "use extended regular expressions\n"
	IF_IN_PLACE(
	"  -i[SUFFIX]" LONG("in-place[=SUFFIX]") "replace each FILE, keeping the old as FILESUFFIX\n")
	IF_IN_PLACE_COPY("  -c" LONG("copy") "with -i, write over each FILE, so it keeps its inode\n")
	IF_GNU_EXTENSIONS(
	IF_LIST_WRAP("  -l N" LONG("line-length=N") "wrap the output of l at N columns\n")
	"  -s" LONG("separate") "start afresh with each FILE\n"
	"  -u" LONG("unbuffered") "read no further than needed, and write at once\n"
	"  -z" LONG("null-data") "lines end in NUL\n")
	IF_LONG_OPTIONS(
	IF_DEBUG_TRACE("  --debug\n\tshow the script, and each step that it takes\n")
	"  --follow-symlinks\n\tedit what a link points to, not the link\n"
	IF_MINIMAL_REPEATS("  --minimal-repeats\n\twith -E, *? and its like take the least they can\n")
	"  --posix\n\trefuse GNU's extensions\n"
	"  --sandbox\n\trefuse the commands e, r, R, w and W\n"
	"  --help, --version\n")
	"\nThe manual page is sedbox(1).") "\n";

const char sed_version[] =
	"sed (sedbox) " SEDBOX_VERSION IF_GNU_EXTENSIONS(", compatible with GNU sed version 4.9") "\n";
/* clang-format on */

const char psed_usage[] = "Usage: psed|s2p [-an]" OPERANDS "\n";
const char plan9_sed_usage[] = "Usage: 9sed [-gln]" OPERANDS "\n";
