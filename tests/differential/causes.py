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
]

PERL_CAUSES: list[Cause] = []

PLAN9_CAUSES: list[Cause] = []
