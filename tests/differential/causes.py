"""Why sedbox may differ from a peer. Trials are minimal by then, so all that one holds matters."""

import re
from dataclasses import dataclass

from trial import Outcome, Trial

UTF8_CHARACTER = (
    r"[\0-\x7f]|([\xc2-\xdf]|([\xe0-\xef]|[\xf0-\xf4][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]"
)
INVALID_UTF8 = rf"^(?!({UTF8_CHARACTER})*$)"
MAY_BE_EMPTY = r"([*?|^$]|\\x2a|\\[bB<>`']|\(\\?\)|\{[0,])"


def without_line_ends(outcome: Outcome) -> str:
    return re.sub("[\n\0]", "", "".join([outcome.stdout, *sorted(outcome.files.values())]))


@dataclass(frozen=True)
class Cause:
    """Each string but the name is a regex that must be found in that part of the trial."""

    name: str
    script: str = ""
    settings: str = ""  # the environment, the options, and the operands or else "-"
    data: str = ""  # all input, and the script too
    output: str = ""  # the peer's
    statuses: str = ""  # the peer's, a blank, and ours
    only_line_ends: bool = False  # the two outputs differ in nothing else

    def fits(self, trial: Trial, theirs: Outcome, ours: Outcome) -> bool:
        settings = " ".join([*trial.environment, *trial.options, *(trial.operands or ["-"])])
        data = "\n".join([trial.stdin, *trial.files.values(), trial.script])
        output = "".join([theirs.stdout, *theirs.files.values()])
        parts = [
            (self.script, trial.script),
            (self.settings, settings),
            (self.data, data),
            (self.output, output),
            (self.statuses, f"{theirs.status} {ours.status}"),
        ]
        if self.only_line_ends and without_line_ends(theirs) != without_line_ends(ours):
            return False
        return all(re.search(pattern, text, re.DOTALL) for pattern, text in parts)


AMBIGUOUS_GROUP = r"(\||\)\\?[*+?{])"
POSIX_GROUPS = "on purpose: groups capture as POSIX says"

# For builds that lack a switch, or have one, that the default build does not.
NO_EXEC = Cause("on purpose: e is switched off", script="e", statuses="[^1] 1")
LENIENT = Cause("on purpose: lenient, which the comparison with BusyBox checks", statuses="^[14] ")

GNU_CAUSES = [
    Cause(POSIX_GROUPS, script=AMBIGUOUS_GROUP + r".*\\[1-9]"),
    Cause(POSIX_GROUPS, script=AMBIGUOUS_GROUP, settings="debug", output=r"regex\[1"),
    Cause(
        "on purpose: /dev/std* are the open descriptors", script="/dev/std", settings="(?i)posix"
    ),
    Cause(
        "on purpose: /dev/stdin shares the input's buffer",
        script="/dev/stdin",
        settings="(^| )-( |$)",
    ),
    Cause(
        "on purpose: w files are opened only for a sound script",
        script="[wW].*[/.]",
        statuses="4 1",
    ),
    Cause(
        "on purpose: a script file whose lines end in CR alone is refused",
        script=r"^(?=[^\n]*\r)([#\r][^\n]*|[^\n]*\r)$",
        statuses="0 1",
    ),
    Cause(
        "on purpose: a script file whose lines all end in CR LF loses the CRs",
        script=r"^([^\n]*\r\n)+[^\n]*$",
        output="\r",
    ),
    Cause("on purpose: a w file is flushed before it is read", script="(?=.*[wW] ?out).*[rR] ?out"),
    Cause(
        "of two faults in a script, one [:class:], the other is reported",
        script=r"\[:.*:\]",
        statuses="1 4|4 1",
    ),
    Cause(
        "on purpose: ranges go by code point",
        script="\\[.*-[\xc2-\xf4]",
        settings="LC_ALL",
        statuses="1 0",
    ),
    Cause("GNU's bug: --debug shows e's newline as NUL", settings="debug", output="e .*\0"),
    Cause("GNU's bug: --debug sign-extends high bytes", settings="debug", output=r"\\o37777777"),
    Cause("GNU's bug: --debug leaves out case conversions", settings="debug", script=r"\\[LUluE]"),
    Cause("GNU's bug: --debug drops NUL from y", settings="debug", script=r"y.*\\([dox]0|c@)"),
    Cause(
        "GNU's bug: e takes a missing newline from the buffer that s or e left",
        script=r"(?<![:btT])e *(\n|$)",
        only_line_ends=True,
    ),
    Cause(
        "GNU's bug: a needlessly escaped small letter never matches under I",
        script=r"\\(x5c[a-z]|[eghijklmpquyz]).*[iI]",
    ),
    Cause(
        "GNU's bug: in POSIX mode, escapes work in brackets after a first ]",
        script=r"\[\^?\].*\\",
        settings="(?i)posix",
    ),
    Cause(
        "GNU's bug: under I a backward range such as a-Z is accepted, and may match nothing",
        script=r"\[.*[a-z]-[A-`].*\].*[iI]",
        statuses="0 1",
    ),
    Cause("GNU's bug: --debug shows +0 as [ADDR-NULL]", settings="debug", output="ADDR-NULL"),
    Cause(
        "GNU's bug: the removed L command is still parsed",
        script=r"(?<![:btT\\])L",
        statuses="[^1] 1",
    ),
    Cause(
        "GNU's bug: its two regex parsers disagree on a faulty bound",
        script=r"\{.*\\[,0-9]",
        statuses="4 1",
    ),
    Cause("GNU's bug: text that ends in a backslash keeps its escapes", script=r"[aice].*\\.*\\$"),
    Cause(
        "GNU's bug: ^ in an alternative holds after a newline",
        script=r".\(\^.*\||.\(.*\|\^",
        data="\n.*\n",
    ),
    Cause(
        "GNU's bug: an anchor at a group's edge holds beside a newline",
        script=r"\([$^]\\?\)|\$\\?\)\\W|\\W(\\?[()])+\^",
        data="\n",
    ),
    Cause("GNU's bug: 0r runs on from a line that has no newline", script="0r", settings="-s|-i"),
    Cause("GNU's bug: an anchor in a repeated group", script=r"\(.*(\\[bB<>`']|[$^]).*\)\\?[*+{]"),
    Cause(
        "GNU's bug: case conversion turns high bytes into 0xff", script=r"\\[LUlu]", output="\xff"
    ),
    Cause(
        "GNU's bug: y takes an invalid byte for a character that starts with it",
        script="y.*[\xc2-\xf4]",
        settings="LC_ALL",
        data=INVALID_UTF8,
    ),
    Cause(
        "GNU's bug: an invalid byte is a word character if it is a letter in Latin-1",
        script=r"\\[bB<>]",
        settings="LC_ALL",
        data=INVALID_UTF8,
    ),
    Cause(
        "GNU's bug: an empty match splits a character",
        script=f"(?=.*s).*{MAY_BE_EMPTY}.*[g2-9]",
        settings="LC_ALL",
        data="[\xc2-\xf4][\x80-\xbf]",
    ),
]
