"""Why sedbox may differ from a peer. Trials are minimal by then, so all that one holds matters."""

import re
from dataclasses import dataclass

from trial import Outcome, Trial

UTF8_CHARACTER = r"[\0-\x7f]|([\xc2-\xdf]|([\xe0-\xef]|[\xf0-\xf4][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]"
INVALID_UTF8 = rf"^(?!({UTF8_CHARACTER})*$)"
MAY_BE_EMPTY = r"([*?|^$]|\\[bB<>`']|\(\\?\)|\{[0,])"


@dataclass(frozen=True)
class Cause:
    """Each field but the name is a regex that must be found in that part of the trial."""

    name: str
    script: str = ""
    settings: str = ""  # the environment, the options, and the operands or else "-"
    data: str = ""  # all input, and the script too
    output: str = ""  # the peer's
    statuses: str = ""  # the peer's, a blank, and ours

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
        return all(re.search(pattern, text, re.DOTALL) for pattern, text in parts)


GNU_CAUSES = [
    Cause("on purpose: groups capture as POSIX says", script=r"(\||\)\\?[*+?{]).*\\[1-9]"),
    Cause("on purpose: /dev/std* are the open descriptors", script="/dev/std", settings="(?i)posix"),
    Cause("on purpose: /dev/stdin shares the input's buffer", script="/dev/stdin", settings="(^| )-( |$)"),
    Cause("on purpose: groups capture as POSIX says", settings="debug", script=r"\||\)\\?[*+?{]", output=r"regex\[1"),
    Cause("on purpose: a faulty script is refused before w files are opened", script="[wW] *[/.]", statuses="4 1"),
    Cause("GNU's bug: an anchor in a repeated group", script=r"\(.*(\\[bB<>`']|[$^]).*\)\\?[*+{]"),
    Cause("GNU's bug: y takes an invalid byte for a character that starts with it", settings="LC_ALL", script="y.*[\xc2-\xf4]", data=INVALID_UTF8),
    Cause("GNU's bug: --debug sign-extends high bytes", settings="debug", output=r"\\o37777777"),
    Cause("GNU's bug: --debug leaves out case conversions", settings="debug", script=r"\\[LUluE]"),
    Cause("GNU's bug: --debug shows +0 as [ADDR-NULL]", settings="debug", output="ADDR-NULL"),
    Cause("GNU's bug: the removed L command is still parsed", script=r"^[^:btTsy]*L\d*$"),
    Cause("GNU's bug: case conversion turns high bytes into 0xff", script=r"\\[LUlu]", output="\xff"),
    Cause(
        "GNU's bug: an empty match splits a character",
        settings="LC_ALL",
        script=f"s.*{MAY_BE_EMPTY}.*[g2-9]",
        data="[\xc2-\xf4][\x80-\xbf]",
    ),
]

PERL_CAUSES: list[Cause] = []

PLAN9_CAUSES = [
    Cause("on purpose: // with no regex before it is refused only when it runs", script="//", statuses="^1"),
    Cause("on purpose: s///g also takes an empty match at the end", script=f"s/.*{MAY_BE_EMPTY}.*/g"),
    Cause("on purpose: s///g also takes an empty match at the end", script=f"s/.*{MAY_BE_EMPTY}", settings="-g"),
    Cause("on purpose: a range that misses one of its line numbers acts as in sed", script=r"\d,|,\d"),
    Cause("9base's bug: invalid bytes are lost", data=INVALID_UTF8),
    Cause("9base's bug: c prints only at the start of a range", script=r"c\\"),
    Cause("9base's bug: P cuts each rune to one byte", script="P", data="[\xc2-\xf4]"),
    Cause("9base's bug: y fails on runes past U+FFFF", script="y/.*[\xf0-\xf4]"),
    Cause("9base's bug: a repeated group that can be empty loses the match", script=r"[*?$^].*\)[*+]"),
]
