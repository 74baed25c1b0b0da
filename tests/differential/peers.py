"""The programs that sedbox is compared with."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from causes import GNU_CAUSES, Cause
from dialects import PERL_CAUSES, PLAN9_CAUSES, Plan9Generator, PsedGenerator
from generate import Generator
from trial import Outcome, Trial, run


def find(program: str, package: str) -> str:
    return shutil.which(program) or sys.exit(f"no {program}: install the package {package}")


class Peer:
    applet: str  # ours
    generator: type[Generator]
    causes: list[Cause]
    program: str  # theirs

    def __init__(self, applets: str) -> None:
        self.applets = applets

    def run(self, trial: Trial, seconds: float) -> Outcome:
        return run([self.program, *trial.arguments()], trial, seconds)

    def explain(self, trial: Trial, theirs: Outcome, ours: Outcome) -> str | None:
        """The known cause of a difference. Nothing excuses a crash or a hang of our own."""
        known = (cause.name for cause in self.causes if cause.fits(trial, theirs, ours))
        return next(known, None) if ours.status >= 0 else None


class GnuSed(Peer):
    applet, generator, causes = "sed", Generator, GNU_CAUSES

    def __init__(self, applets: str) -> None:
        super().__init__(applets)
        self.program = find(os.environ.get("GNU_SED", "sed"), "sed")
        if b"(GNU sed) 4.9" not in subprocess.check_output([self.program, "--version"]):
            sys.exit(f"{self.program} is not GNU sed 4.9: name that in GNU_SED")


class Plan9Sed(Peer):
    applet, generator, causes = "9sed", Plan9Generator, PLAN9_CAUSES

    def __init__(self, applets: str) -> None:
        super().__init__(applets)
        self.program = find("/usr/lib/plan9/bin/sed", "9base")


class TranslatedScript(Peer):
    """The Perl program that s2p makes of the script, with every warning fatal."""

    applet, generator, causes = "psed", PsedGenerator, PERL_CAUSES

    def __init__(self, applets: str) -> None:
        super().__init__(applets)
        self.program = find("perl", "perl")

    def run(self, trial: Trial, seconds: float) -> Outcome:
        translation = run([f"{self.applets}/s2p", *trial.arguments()], trial, seconds)
        if translation.status != 0:
            return translation
        Path("program.pl").write_bytes(translation.stdout.encode("latin-1"))
        command = [self.program, "-Mstrict", "-Mwarnings=FATAL,all", "program.pl", *trial.operands]
        outcome = run(command, trial, seconds)
        del outcome.files["program.pl"]
        return outcome


PEERS: dict[str, type[Peer]] = {"gnu": GnuSed, "s2p": TranslatedScript, "9base": Plan9Sed}
