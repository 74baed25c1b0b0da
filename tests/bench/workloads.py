"""What the benchmark runs."""

import sys
from dataclasses import dataclass, replace

from inputs import LOWER, PLACEHOLDERS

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
    needs: str = ""  # switches
    posix_script: str = ""  # the same work, spelled for a build without GNU extensions


def renames() -> str:
    words = "buffer cache page lock timer clock power reset debug trace socket packet".split()
    return ";".join(f"s/{word}/{word.upper()}/g" for word in words)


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
    Workload("host-commands", "numbered-domains", "", "-E", "host-commands.sed"),
    Workload("host-regex", "domains", "", "-E", "host-regex.sed"),
    Workload("fill-in", "template-tenth", FILL_IN),
    Workload("line-numbers", "short-lines", script_file="line-numbers.sed"),
]

TAIL = ":a\n$q;N;11,$D;ba"
DATE = r"s/^... (...) +([0-9]+) ([0-9:]+) ([0-9]{4})/\4-\1-\2T\3/"

# One-liners of many kinds, so that what is tuned for the sets above is tried on others.
EVERYDAY = [
    Workload("dos-to-unix", "filters", r"s/\r$//", needs=GNU),
    Workload("unix-to-dos", "hosts", r"s/$/\r/", needs=GNU),
    Workload("filter-domains", "filters", r"s/^||\([a-z0-9.-]*\)^.*/\1/p", "-n"),
    Workload("filter-cleanup", "filters", r"/^[!@]/d;/##/d;s/^||//;s/\^.*//"),
    Workload("strip-address", "hosts", r"s/^[0-9.]\{7,15\}[[:blank:]]*//"),
    Workload("swap-address", "hosts", r"s/^127\.0\.0\.1/0.0.0.0/"),
    Workload("drop-comments", "hosts", "/^#/d;/^$/d"),
    Workload("last-word", "hosts", "s/.*[[:space:]]//"),
    Workload("strip-www", "block-list", r"s/^www\.//"),
    Workload("drop-suffix", "block-list", r"/\.invalid$/d"),
    Workload("allow-list", "block-list", r"/(^|\.)(bado|kimu|rosa|tevi)\.(test|example)$/d", "-E"),
    Workload("drop-odd-names", "block-list", "/[^a-z0-9.-]/d"),
    Workload("second-level", "block-list", r"s/^.*\.([^.]+\.[^.]+)$/\1/", "-E"),
    Workload("unbound", "block-list", 's/^/local-zone: "/;s/$/" static/'),
    Workload("lower-case", "config", r"s/.*/\L&/", needs=GNU),
    Workload("uci-get", "uci", r"s/^[[:space:]]*option ipaddr '\(.*\)'/\1/p", "-n"),
    Workload("uci-set", "uci", "/option mtu/s/1500/1492/"),
    Workload("unquote", "uci", "s/['\"]//g"),
    Workload("expand-tabs", "uci", "s/\t/    /g"),
    Workload("replace-line", "uci", "/option proto/c\\\n\toption proto 'dhcp'"),
    Workload("ini-section", "ini", r"/^\[power\]/,/^$/s/^\([a-z]*\) *= */\1=/p", "-n"),
    Workload("uncomment", "ini", r"s/^#\(debug\|trace\)/\1/", needs=GNU),
    Workload("set-key", "ini", "s/^#?port *=.*/port = 2222/", "-E"),
    Workload("kconfig-enable", "config", r"s/^# \(CONFIG_.*\) is not set/\1=y/"),
    Workload("kconfig-names", "config", "s/=[ym]$//p", "-n"),
    Workload("defines", "headers", r"s/^#define\s+(\w+)\s+(\S+)/\1=\2/p", "-nE", needs=GNU),
    Workload("c-comments", "headers", r"s|/\*.*\*/||"),
    Workload("continuations", "headers", ":a\n/,$/{N;s/\\n[[:blank:]]*/ /;ba\n}"),
    Workload("squeeze-blank", "headers", "/^$/{$!N;};/\\n$/D"),
    Workload("object-names", "template", r"s/\([a-z_]*\)\.o[ :]*/\1.o \1.d: /g"),
    Workload("relocate", "paths", "s,^/usr/,/opt/,"),
    Workload("shell-escape", "paths", r"s/[][\/.*^$]/\\&/g"),
    Workload("strip-colour", "console", r"s/\x1b\[[0-9;]*m//g", needs=GNU),
    Workload("strip-tags", "page", "s/<[^>]*>//g"),
    Workload("links", "page", r's/.*href="\([^"]*\)".*/\1/p', "-n"),
    Workload("json-value", "records", r's/.*"rx": *\([0-9]*\).*/\1/'),
    Workload("first-field", "table", "s/,.*//"),
    Workload("mask-mac", "log", "s/([0-9a-f]{2}:){5}[0-9a-f]{2}/MAC/g", "-E"),
    Workload("cut-columns", "log", r"s/^.\{25\}//"),
    Workload("iso-date", "log", DATE, "-E"),
    Workload("drop-pid", "log", r"s/\[[0-9]*\]:/:/"),
    Workload("two-greps", "log", "/dnsmasq/{/query/!p;}", "-n"),
    Workload("grep-any-case", "log", "/error/Ip", "-n", needs=GNU),
    Workload("long-lines", "log", r"/^.\{120\}/p", "-n"),
    Workload("line-after", "log", "/link is down/{n;p;}", "-n"),
    Workload("last-line", "block-list", "$!d"),
    Workload("tail", "block-list", TAIL),
    Workload("every-other", "block-list", "n;d"),
    Workload("double-space", "block-list", "G"),
    Workload("number-lines", "block-list", "="),
]


def shape(name: str, text: str, script: str, options: str = "-E", locale: str = "C") -> Workload:
    needs = "FAST_PATHS UTF8" if locale == UTF8_LOCALE else "FAST_PATHS"
    return Workload(name, text, script, options, locale=locale, needs=needs)


def long_script(name: str, text: str) -> Workload:
    return Workload(name, text, "", "-E", f"{name}.sed", needs="FAST_PATHS")


TOSSED_WORDS = "|".join(f"{n:b}".replace("0", "a").replace("1", "b") for n in range(100, 700, 3))

# Patterns on which a matcher can be far slower than it usually is.
CLIFFS = [
    shape("fold-literal", "russian", "s/при/X/gI", locale=UTF8_LOCALE),
    shape("fold-words", "russian", "/(привет|пока|ошибка)/I!d", locale=UTF8_LOCALE),
    shape("fold-set", "russian", "/[жщэ]{2}/I!d", locale=UTF8_LOCALE),
    shape("fold-run", "russian", "/ р*ка в/I!d", locale=UTF8_LOCALE),
    shape("fold-greek", "prose", "/ (πόλη|ταξίδι) σ/I!d", locale=UTF8_LOCALE),
    shape("wide-gap", "prose", "/(记得|窓から).*[0-9]/!d", locale=UTF8_LOCALE),
    shape("wide-class", "russian", "/[[:upper:]][[:lower:]]{9}/!d", locale=UTF8_LOCALE),
    shape("blank-runs", "blanks", "s/ *y$//;s/( +)+z//"),
    shape("many-stars", "letters", "s/.*a.*e.*o.*[0-9].*/X/"),
    shape("starred-groups", "letters", r"s/(.*)a(.*)e(.*)[0-9]/\3\2\1/"),
    shape("long-count", "letters", "s/[a-z]{1000,}[0-9]/X/"),
    shape("count-range", "letters", "s/[a-z]{20,200}[0-9]/X/"),
    shape("long-literal", "short-runs", "s/a{1000}/X/"),
    shape("counted-branches", "coin-tosses", "/bb(a|b|ab){60,}a$/!d"),
    shape("large-loop", "coin-tosses", "/^(a|b){400,}$/d"),
    shape("counted-runs", "run", "/(a{2,}a+){200}$/d"),
    shape("counted-group", "rows", "s/(.*,){20}//"),
    shape("counted-fields", "rows", r"s/^(([^,]*,){1,40})x/\1/"),
    shape("nested-loops", "run", "s/(a*)*[bc]/X/"),
    shape("overlapping", "run", "s/(a|aa|aaa)+[bc]/X/"),
    shape("many-states", "coin-tosses", "/a[ab]{12}[cd]/d"),
    shape("restless-states", "coin-tosses", r"s/([a-z]{3}[^ab]|[ab])+a\</X/"),
    shape("near-misses", "coin-tosses", "/abbabaabbbaaababbaba/d"),
    shape("run-then-set", "rows", "/.*[ ;]{2,6}/!d"),
    shape("late-anchor", "coin-tosses", "s/(a|b)*abb$/X/"),
    shape("quoted", "messages", r"""s/(["'])([^"\\]+|\\.)*\1/Q/"""),
    shape("quoted-long", "long-string", r"""s/(["'])(\\.|[^\\])*\1/Q/"""),
    shape("element", "element", r"s/<(h[1-6])>(.|\n)*<\/\1>/X/", "-zE"),
    shape("tag-pairs", "page-few", r"s/<([a-z0-9]+)[^>]*>(.*)<\/\1>/\2/"),
    shape("repeated-field", "short-rows", r"/^(.*,)*([^,]+),(.*,)*\2$/p", "-nE"),
    shape("repeated-word", "page-few", r"s/\b([a-z]+) \1\b/\1/g"),
    shape("cannot-match", "numbers", r"/(.*) .* \1 [a-z]+$/p", "-nE"),
    shape("loop-groups", "page-few", r"s/.+(b*)*\S+.*/<\1>/g"),
    shape("squeeze-runs", "page-few", r"s/(.)\1+/\1/g"),
    shape("doubled-word", "page-few", r"/(^| )([a-z]+) \2( |$)/!d"),
    shape("unreached-reference", "coin-tosses", r"s/([ab]*[^ ]*b?|a((a+b)+[0-9]\3*)+).?\B/X/g"),
    shape("ambiguous-echo", "rows", r"/([0-9]+,|.+)7,\1+9/!d"),
    shape("narrow-echo", "rows", r"/(1+|2+),\1,[0-9]{5}/!d"),
    shape("repeated-passage", "page-few", r"/(.{10,}).*\1/!d"),
    shape("last-echo", "log-passage", r"s/(.{3,}).*\1/X/"),
    shape("ambiguous-group", "coin-tosses", r"s/((b[ab]+)+bb)\1{4}a.*/<\1>/"),
    shape("loose-then-echo", "short-runs", r"s/^(a?)a*[[:xdigit:]]*\b.{3}\1/<\1>/g"),
    shape("word-again", "page-few", r"s/\b(\w+)\b.*\b\1\b/X/"),
    shape("counted-gap", "log-passage", "s/ .{30} /X/g"),
    shape("count-then-set", "letters", "/[aeiou].{20}[qx]{6}/d"),
    shape("loose-lead", "letters", "s/.?y/X/g"),
    shape("divided-loop", "rows", r"s/^([,0-2]*([^ ]+[34]?|5?[a-z]*|.)*[^,1349])*[^1]{8,}/<\1>/"),
    shape("counted-choice", "coin-tosses", r"s/(a*|.{10,12}[ab]){6,10}/<\1>/"),
    shape("early-match", "coin-tosses", r"s/(([a-z]?\S+)+\>[^ab]|.)(bb\1+a{20,})*/<\2>/2"),
    shape("late-reference", "run-lines", r"s/^(.*)a+aa\b\1{15,16}/<&>/"),
    shape("late-tangle", "rows", r"s/(2[,1368]+).+(\1*|\1*54,9){2}3*\1*/<\2>/"),
    shape("unset-reference", "coin-tosses", r"/((c+b|[^ab]+)*\2\2)\w*aabbbbbbaa/!d"),
    shape("echo-of-a-choice", "page-few", r"s/(\w|\W)\1/X/g"),
    shape("optional-lead", "page-few", r"s/(x|y|z)?(.)\2/<\1>/g"),
    shape("pairs-in-a-loop", "page-few", r"s/((\w)\2)+/X/g"),
    shape("squeeze-fields", "rows", r"s/(^|,)([^,]+)(,\2)+(,|$)/\1\2\4/g"),
    shape("echo-of-a-loop", "rows", r"s/^(([0-9].+|.{2,})*)\2/X/"),
    shape("rare-set", "page-few", r"/\S+[~%]/!d"),
    shape("set-then-end", "short-runs", "/.*a{12,} ?aaaaa[^a]$/!d"),
    shape("edge-then-end", "rows", r"/([^1269]+|6+2)(\1?\1{2,}|6\1+){1,8}30,\b$/!d"),
    shape("dear-states", "page-few", r"/(\w[^z]{3}[lt]+|.+.{108,200}b|([^b]{20}g|\S){3,} )*[~%]/d"),
    shape("stalled-windows", "run", "s/[[:upper:]]+aaaa/X/"),
    shape("frequent-starts", "coin-tosses", "s/[^ab]aabb/X/"),
    shape("fruitless-looks", "padded", r"s/(\s+[^ ].?)\1\s* {8,}/<\1>/"),
    shape("folded-copies", "run", r"s/^(.+|.*)\1{2,4}\1\ba{8}$/<&>/I"),
    shape("dead-reference", "run", r"s/^(.+|(a*a)*[0-9]\2{55,60})aaa/<\2>/"),
    shape("short-echo", "russian", r"s/(а)\1*[^,]{20,}([вмо] и ре +|(\S+ пись[л]?)\1{200})+/<\2>/2"),
    shape("counted-echoes", "page-few", r"s/([^ e])(\s\1{2}\1){200,}\2+([[:punct:]]*\2){1000}\</X/"),
    shape("many-copies", "letters", r"s/(.)\1{1,999}c/X/"),
    shape("wide-range", "coin-tosses", r"s/(ab[^,]{786,1000}a{200,}|[0-9]{18,20})a/X/g"),
    shape("folded-echo", "log-passage", r"s/^(.*)[0-9]+.+(0\1)+$/X/I", locale=UTF8_LOCALE),
    shape("invalid-text", "legacy", r"s/.{80}/&\n/g", locale=UTF8_LOCALE),
    shape("binary-text", "noise", r"s/(.*),(.*),(.*);(.*)/\1/", locale=UTF8_LOCALE),
    shape("invalid-pattern", "coin-tosses", r"s/\xe9x|[a-z]+ing\b/X/gI", locale=UTF8_LOCALE),
    shape("fold-caseless", "chinese", "/(一丁|七万).丈/I!d", locale=UTF8_LOCALE),
    shape("three-byte-sets", "chinese", "/[一丈][七万]+[0-9a-z]?[，。]/!d", locale=UTF8_LOCALE),
    shape("large-alphabet", "chinese-line", "s/(.{200})+[0-9]?$//", locale=UTF8_LOCALE),
    shape("common-pair", "rows", "/,{2}.*/!d"),
    shape("stalled-pair", "run", r"s/[[:xdigit:]]\>[0-9]+$/<&>/"),
    shape("groups-after-count", "page-few", r"s/(\s{1000,}(b+)*|\S)/<\2>/g"),
    shape("stray-and-set", "russian", r"s/(.*\xd0){5}~/X/g", locale=UTF8_LOCALE),
    shape("stray-in-binary", "noise", r"s/(\S|\xec[0-9]+)+(Qa+\w+){2}/<\1>/", locale=UTF8_LOCALE),
    shape("stray-bracket", "legacy", r"s/[\xe0\xe2\xf0\xf3]{4}/<&>/2", locale=UTF8_LOCALE),
    shape("counted-wide", "chinese", "s/(三丑{1000} |[[:punct:]]，+|，*)[ 乘].*/X/", locale=UTF8_LOCALE),
    shape("too-short", "short-tosses", "s/.*a([^ab]ba|a*b){60}b/X/"),
    shape("short-echoes", "short-runs", r"s/([a-z])\1[~%]/<\1>/g"),
    shape("groups-after-bytes", "page-few", r"s/(j{1000}(b+)*|\S)/<\2>/g"),
    shape("loop-of-words", "coin-tosses", f"/({TOSSED_WORDS})+[^ab]/!d"),
    shape("doomed-loop", "padded", r"s/^(( +| *\<|[ x]+ {3})+[a-z]{3}\2|^) {13}[^,]\1{49,60}$/X/"),
    shape("dear-looks", "coin-tosses", r"s/((b*[^a]b{3,12})?\s*|([ab]{15,20})?\3)\b/<\1>/g"),
    shape("echo-of-a-word", "log-passage", r"s/\b([^,]+) .* \1\b/<&>/g"),
    shape("squeeze-passages", "page-few", r"s/(.+)\1+/\1/g"),
    shape("echo-in-a-word", "page-few", r"/\<([^ ]{2,})\w*\1\>/d"),
    shape("folded-wide-echo", "chinese", r"/(\w{4,}).*\1/Id", locale=UTF8_LOCALE),
    shape("echo-in-a-line", "domains", r"/([a-z]{4,}).*\1/!d"),
    shape("two-echoes", "letters", r"s/([a-z]{3,8}).([a-z]{1,30}) ?\1.?\2/<&>/"),
    shape("echo-by-lines", "page-few", r"H;$!d;x;s/(.{10,}).+\1/X/gM"),
    shape("optional-echo", "page-few", r"s/([^,]{2,}).+(\1|-)\>/<\1>/2"),
    shape("echo-after-words", "page-few", r"H;$!d;x;s/(.+)(.* )?\1.*/X/gM"),
    shape("unread-group", "page-few", r"s/^.*([[:alpha:]]*).+(\S{10,})\2\1\>/<&>/"),
    shape("groups-by-lines", "page-few", r"H;$!d;x;/^.*(\w+).*([^ ]+) .* \1\W+\1\W+\2/Md"),
    shape("needed-option", "rows", r"s/((\>|[[:alpha:]]+1)*\2?\2+)[^,67]+/X/2"),
    shape("nested-echo", "rows", r"s/^((.*),).*\2(.*)/<\3>/"),
    shape("anchored-miss", "coin-tosses", r"H;$!d;x;s/^.\W{14,20}[0-9]*[a]\b.*/X/"),
    shape("starred-copies", "noise", r"/^\b[hp]+(~*){145,200}J\^~*$/d"),
    shape("long-line-prefix", "padded", "s/^/> /"),
    long_script("many-anchored", "few-domains"),
    long_script("many-choices", "few-domains"),
    long_script("many-loops", "few-domains"),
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
    Workload("memory-commands", "numbered-domains", "", "-E", "many-hosts.sed"),
]

IN_PLACE = [Workload("in-place-small", "uci", "s/option/list/", "-i", needs="IN_PLACE")]

SPEED_SETS = {"standard": STANDARD, "further": FURTHER, "everyday": EVERYDAY, "cliffs": CLIFFS}
SETS = {**SPEED_SETS, "scaling": SCALING, "memory": MEMORY, "in-place": IN_PLACE}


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
