#include "libbb/usage.h"

#include "config.h"
#include "libbb/chars.h"
#include "libbb/options.h"

#define OPERANDS " {[-e] SCRIPT | -f FILE} [FILE]..."
#define LONG(name) IF_LONG_OPTIONS(", --" name) "\n\t"

/* clang-format off */
const char *const sed_usage =
	"Usage: sed [-nE]" IF_IN_PLACE(" [-i[SUFFIX]]") OPERANDS
	IF_FULL_MESSAGES(
	"\nRun a script on each line of the FILEs or standard input.\n\n"
	"  -e SCRIPT" LONG("expression") "add to the script\n"
	"  -f FILE" LONG("file") "add FILE to the script\n"
	"  -n" LONG("quiet, --silent") "print only when asked\n"
	"  -E" IF_GNU_EXTENSIONS(", -r") LONG("regexp-extended") "use extended regexes\n"
	IF_IN_PLACE(
	"  -i[SUFFIX]" LONG("in-place") "replace each FILE; keep the old as FILESUFFIX\n")
	IF_IN_PLACE_COPY("  -c" LONG("copy") "with -i, write over FILE; keep its inode\n")
	IF_GNU_EXTENSIONS(
	IF_LIST_WRAP("  -l N" LONG("line-length") "wrap l's output at N columns\n")
	"  -s" LONG("separate") "start each FILE afresh\n"
	"  -u" LONG("unbuffered") "read only as needed; write at once\n"
	"  -z" LONG("null-data") "lines end in NUL\n")
	IF_LONG_OPTIONS(
	IF_DEBUG_TRACE("  --debug\n\tshow the script and each step\n")
	"  --follow-symlinks\n\tedit a link's target\n"
	IF_MINIMAL_REPEATS("  --minimal-repeats\n\twith -E, *? takes the least\n")
	"  --posix\n\trefuse GNU's extensions\n"
	"  --sandbox\n\trefuse e, r, R, w and W\n"
	"  --help, --version\n")
	"\nSee sedbox(1).") "\n";

const char *const sed_version =
	"sed (sedbox) " SEDBOX_VERSION IF_GNU_EXTENSIONS(", compatible with GNU sed version 4.9") "\n";
/* clang-format on */

const char *const psed_usage = "Usage: psed|s2p [-an]" OPERANDS "\n";
const char *const plan9_sed_usage = "Usage: 9sed [-gln]" OPERANDS "\n";

bool is_later_than_gnu_version(const char *version)
{
	const char *ours = "4.9";
	size_t same = common_prefix(version, ours);

	return (unsigned char)version[same] > ours[same] || (unsigned)leading_number(version) > 4 ||
	       (same > 1 && (unsigned)leading_number(version + 2) > 9);
}
