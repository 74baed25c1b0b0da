"""What the benchmark runs."""

import sys
from dataclasses import dataclass, replace

from inputs import PLACEHOLDERS

GNU = "GNU_EXTENSIONS"
UTF8_LOCALE = "C.UTF-8"


@dataclass(frozen=True)
class Workload:
    name: str
    input: str
    script: str = ""
    options: str = ""
    script_file: str = ""  # the name of an input, or an absolute path
    locale: str = "C"
    needs: str = ""  # a switch
    posix_script: str = ""  # the same work, spelled for a build without GNU extensions


def renames() -> str:
    words = "buffer cache page lock timer clock power reset debug trace socket packet".split()
    return ";".join(f"s/{word}/{word.upper()}/g" for word in words)


LOWER = "abcdefghijklmnopqrstuvwxyz"
IPV4 = r"s/([0-9]{1,3}\.){3}[0-9]{1,3}/x.x.x.x/g"
SLURP = ":a\nN\n$!ba\ns/\\n/,/g"
HOSTS_TO_DNSMASQ = r"s/^(0\.0\.0\.0|127\.0\.0\.1)[[:space:]]+([^[:space:]#]+).*/local=\/\2\//p"
FILL_IN = "\n".join(f"s|@{name}@|/usr/lib/{name.lower()}|g" for name in PLACEHOLDERS)

STANDARD = [
    Workload("empty", "log"),
    Workload("count", "log", "$=", "-n"),
    Workload("no-match", "log", "s/firmware/image/"),
    Workload("literal", "log", "s/eth0/wan/g"),
    Workload("grep", "log", "/DHCPACK/p", "-n"),
    Workload("extract", "log", r"s/.*SRC=\([0-9.]*\) .*/\1/p", "-n"),
    Workload("ipv4", "log", IPV4, "-E"),
    Workload("alternatives", "log", "/(error|fail|denied|timeout)/!d", "-E"),
    Workload("upper-case", "log", f"y/{LOWER}/{LOWER.upper()}/"),
    Workload("slurp", "log", r":a;N;$!ba;s/\n/,/g", posix_script=SLURP),
    Workload("comments", "config", "s/#.*//;/^[[:space:]]*$/d"),
    Workload("swap", "config", r"s/^\([A-Za-z_0-9]*\)=\(.*\)$/\2 \1/p", "-n"),
    Workload("uniq", "config", r"$!N;/^\(.*\)\n\1$/!P;D"),
    Workload("trim", "headers", r"s/^[ \t]*//;s/[ \t]*$//", posix_script="s/^[ \t]*//;s/[ \t]*$//"),
    Workload("ignore-case", "headers", "s/extern/EXT/gI", posix_script="s/extern/EXT/gi"),
    Workload("words", "prose", "s/[[:alpha:]][[:alpha:]]*/<&>/g", locale=UTF8_LOCALE, needs="UTF8"),
    Workload("hosts-to-dnsmasq", "hosts", HOSTS_TO_DNSMASQ, "-nE"),
    Workload("valid-domain", "block-list", r"/^([[:alnum:]_-]{1,63}\.)+[[:alpha:]]{2,}$/p", "-nE"),
    Workload("wrap", "block-list", r"s/.*/address=\/&\/#/"),
    Workload("prefix", "block-list", "s/^/0.0.0.0 /"),
    Workload("join", "block-list", r"$!N;s/\n/ /"),
    Workload("drop-header", "block-list", "1d"),
    Workload("keep", "log", "/DHCPACK/!d"),
    Workload("non-alnum", "log", "s/[^a-zA-Z0-9]/_/g"),
]

HOST_COMMANDS = Workload("host-commands", "numbered-domains", "", "-E", "host-commands.sed")

FURTHER = [
    Workload("regex-range", "headers", "/^struct /,/^};/p", "-n"),
    Workload("line-range", "log", "1000,2000d"),
    Workload("range-edit", "headers", r"/^\/\*/,/\*\//{s/^ \* */# /;/^ *[/*]*$/d;}"),
    Workload("renames", "headers", renames()),
    Workload("escape-html", "headers", r"s/&/\&amp;/g;s/</\&lt;/g;s/>/\&gt;/g;s/\*/\&ast;/g"),
    Workload("word-edges", "headers", r"s/\<int\>/long/g;s/\bsize\b/len/g", needs=GNU),
    Workload("title-case", "paths", r"s/\b\w/\u&/g", needs=GNU),
    Workload("basename", "paths", r"s|.*/||;s/\.[^.]*$//"),
    Workload("dirname", "paths", "s|/[^/]*$||"),
    Workload("third-field", "table", r"s/^([^,]*,){2}([^,]*).*/\2/", "-E"),
    Workload("swap-fields", "table", r"s/^\([^,]*\),\([^,]*\),/\2,\1,/;s/,/;/4"),
    Workload("thousands", "table", ":a\ns/([0-9])([0-9]{3})([ ,])/\\1 \\2\\3/\nta", "-E"),
    Workload("squeeze", "headers", "s/[[:space:]]+/ /g", "-E"),
    Workload("paragraphs", "headers", "/./{H;$!d;};x;/socket/!d"),
    Workload("line-before", "log", "/denied/{x;p;x;};h", "-n"),
    Workload("append", "config", "/=m$/a\\\n# a module"),
    Workload("dc", "sums", "", "-n", "/usr/share/doc/sed/examples/dc.sed"),
    Workload("ipv4-utf8", "log", IPV4, "-E", locale=UTF8_LOCALE),
    Workload("basename-utf8", "paths", r"s|.*/||;s/\.[^.]*$//", locale=UTF8_LOCALE),
    HOST_COMMANDS,
    Workload("host-regex", "domains", "", "-E", "host-regex.sed"),
    Workload("fill-in", "template-tenth", FILL_IN),
    Workload("line-numbers", "short-lines", script_file="line-numbers.sed"),
]

SCALING = [
    Workload("scale-N", "log", SLURP),
    Workload("scale-H", "log", r"H;$!d;x;s/\n/,/g"),
    Workload("scale-D", "log", ":a\n$!{N;ba\n}\nP;D"),
    Workload("scale-long-line", "line", "s/[0-9][0-9]*/<&>/g"),
    Workload("scale-labels", "word", script_file="labels.sed"),
]

MEMORY = [
    Workload("memory-stream", "log", "s/eth0/wan/g"),
    Workload("memory-long-line", "line", r"s/\(.*\)=\(.*\)/\2\1/"),
    replace(HOST_COMMANDS, name="memory-commands"),
]

SETS = {"standard": STANDARD, "further": FURTHER, "scaling": SCALING, "memory": MEMORY}


def choose(names: list[str]) -> dict[str, list[Workload]]:
    known = [*SETS, *(w.name for members in SETS.values() for w in members)]
    if unknown := set(names) - set(known):
        sys.exit(f"bench: no workload {', '.join(sorted(unknown))}; choose from: {' '.join(known)}")
    return {
        title: [w for w in members if not names or title in names or w.name in names]
        for title, members in SETS.items()
    }


def tenth(workload: Workload) -> Workload:
    """The same work on a tenth of the script, if that is a file, or else of the input."""
    if workload.script_file:
        return replace(workload, script_file=workload.script_file.replace(".", "-tenth."))
    return replace(workload, input=workload.input + "-tenth")
