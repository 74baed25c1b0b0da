"""The reasons for which sedbox may differ from GNU sed. docs/testing.md has an example of each."""

import re

from trial import Outcome, Trial


def refused_before_truncating(trial: Trial, gnu: Outcome, ours: Outcome) -> bool:
    """GNU sed creates w files while it still reads the script."""
    both_refuse = gnu.status == ours.status != 0 and gnu.stdout == ours.stdout
    return both_refuse and not ours.stdout and ours.files == trial.all_files()


def explain(trial: Trial, gnu: Outcome, ours: Outcome) -> str | None:
    """Name the known cause of a difference. The trial is minimal, so all that it holds matters."""
    if ours.status < 0:
        return None
    script = trial.script
    if re.search(r"\\[1-9]", script) and re.search(r"\||\)\\?[*+?{]", script):
        return "on purpose: groups capture as POSIX says"
    if "/dev/std" in script and ("--posix" in trial.options or "POSIXLY_CORRECT" in trial.environment):
        return "on purpose: /dev/std* are the open descriptors"
    return None
