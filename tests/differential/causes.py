"""Why sedbox may differ from a peer. Trials are minimal by then, so all that one holds matters."""

import re
from dataclasses import dataclass

from trial import Outcome, Trial


@dataclass(frozen=True)
class Cause:
    """Each field but the name is a regex that must be found in that part of the trial."""

    name: str
    script: str = ""
    settings: str = ""  # the environment and the options
    data: str = ""  # all input, and the script too
    output: str = ""  # the peer's

    def fits(self, trial: Trial, theirs: Outcome) -> bool:
        settings = " ".join([*trial.environment, *trial.options])
        data = "".join([trial.stdin, *trial.files.values(), trial.script])
        output = "".join([theirs.stdout, *theirs.files.values()])
        parts = zip(
            (self.script, self.settings, self.data, self.output),
            (trial.script, settings, data, output),
        )
        return all(re.search(pattern, text, re.DOTALL) for pattern, text in parts)


GNU_CAUSES = [
    Cause("on purpose: groups capture as POSIX says", script=r"(\||\)\\?[*+?{]).*\\[1-9]"),
    Cause("on purpose: /dev/std* are the open descriptors", script="/dev/std", settings="(?i)posix"),
    Cause("GNU's bug: --debug sign-extends high bytes", settings="debug", output=r"\\o37777777"),
    Cause("GNU's bug: --debug leaves out case conversions", settings="debug", script=r"\\[LUluE]"),
    Cause("GNU's bug: --debug shows +0 as [ADDR-NULL]", settings="debug", output="ADDR-NULL"),
    Cause("GNU's bug: the removed L command is still parsed", script=r"^[^:btTsy]*L\d*$"),
    Cause("GNU's bug: case conversion turns high bytes into 0xff", script=r"\\[LUlu]", output="\xff"),
    Cause(
        "GNU's bug: an empty match splits a character",
        settings="LC_ALL",
        script=r"s.*([*?|^$]|\\[bB<>`']|\(\\?\)|\{[0,]).*[g2-9]",
        data="[\xc2-\xf4][\x80-\xbf]",
    ),
]

PERL_CAUSES: list[Cause] = []

PLAN9_CAUSES: list[Cause] = []
