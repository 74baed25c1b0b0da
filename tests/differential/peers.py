"""The programs that sedbox is compared with."""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from backrefs import BackrefGenerator
from bulk import BulkGenerator
from busybox import BUSYBOX_CAUSES, GENERAL_FORMS, TypoGenerator
from causes import GNU_CAUSES, LENIENT, NO_EXEC, Cause
from dialects import PERL_CAUSES, PLAN9_CAUSES, Plan9Generator, PsedGenerator
from generate import Generator
from trial import Outcome, Trial, run


def find(program: str, package: str) -> str:
    return shutil.which(program) or sys.exit(f"no {program}: install the package {package}")


@dataclass(frozen=True)
class Build:
    """The sedbox under test."""

    folder: str  # with a link for each applet
    switches: frozenset[str]
    emulator: list[str]

    def run(self, applet: str, trial: Trial, seconds: float) -> Outcome:
        return run([*self.emulator, f"{self.folder}/{applet}", *trial.arguments()], trial, seconds)


class Peer:
    applet: str  # ours
    kinds: dict[str, type[Generator]]  # of trial
    causes: list[Cause]
    program: str  # theirs

    def __init__(self, build: Build) -> None:
        self.build = build

    def run(self, trial: Trial, seconds: float) -> Outcome:
        return run([self.program, *trial.arguments()], trial, seconds)

    def causes_for(self, theirs: Outcome) -> list[Cause]:
        return self.causes

    def explain(self, trial: Trial, theirs: Outcome, ours: Outcome) -> str | None:
        """The known cause of a difference. Nothing excuses a crash or a hang of our own."""
        known = (cause.name for cause in self.causes_for(theirs) if cause.fits(trial, theirs, ours))
        return next(known, None) if ours.status >= 0 else None


class GnuSed(Peer):
    applet = "sed"
    kinds = {"language": Generator, "bulk": BulkGenerator, "backrefs": BackrefGenerator}

    def __init__(self, build: Build) -> None:
        super().__init__(build)
        self.program = find(os.environ.get("GNU_SED", "sed"), "sed")
        if b"(GNU sed) 4.9" not in subprocess.check_output([self.program, "--version"]):
            sys.exit(f"{self.program} is not GNU sed 4.9: name that in GNU_SED")
        self.causes = list(GNU_CAUSES)
        if "EXEC" not in build.switches:
            self.causes.append(NO_EXEC)
        if "BUSYBOX_LENIENT" in build.switches:
            self.causes.append(LENIENT)


class GnuElseBusyBox(GnuSed):
    """What a lenient build must do: as GNU sed, but as BusyBox if only that runs the script."""

    kinds = {"language": TypoGenerator}

    def __init__(self, build: Build) -> None:
        super().__init__(build)
        if LENIENT not in self.causes:
            sys.exit("the comparison with BusyBox needs a build with CONFIG_BUSYBOX_LENIENT")
        self.causes.remove(LENIENT)
        self.causes += GENERAL_FORMS
        self.busybox = find("busybox", "busybox")

    def run(self, trial: Trial, seconds: float) -> Outcome:
        strict = super().run(trial, seconds)
        if strict.status not in (1, 4):
            return strict
        lenient = run([self.busybox, "sed", *trial.arguments()], trial, seconds)
        return lenient if lenient.status <= 0 else strict

    def causes_for(self, theirs: Outcome) -> list[Cause]:
        return BUSYBOX_CAUSES if theirs.program == self.busybox else self.causes


class Plan9Sed(Peer):
    applet, kinds, causes = "9sed", {"language": Plan9Generator}, PLAN9_CAUSES

    def __init__(self, build: Build) -> None:
        super().__init__(build)
        self.program = find("/usr/lib/plan9/bin/sed", "9base")


class TranslatedScript(Peer):
    """The Perl program that s2p makes of the script, with every warning fatal."""

    applet, kinds, causes = "psed", {"language": PsedGenerator}, PERL_CAUSES

    def __init__(self, build: Build) -> None:
        super().__init__(build)
        self.program = find("perl", "perl")

    def run(self, trial: Trial, seconds: float) -> Outcome:
        translation = self.build.run("s2p", trial, seconds)
        if translation.status != 0:
            return translation
        Path("program.pl").write_bytes(translation.stdout.encode("latin-1"))
        command = [self.program, "-Mstrict", "-Mwarnings=FATAL,all", "program.pl", *trial.operands]
        outcome = run(command, trial, seconds)
        del outcome.files["program.pl"]
        return outcome


PEERS: dict[str, type[Peer]] = {
    "gnu": GnuSed,
    "busybox": GnuElseBusyBox,
    "s2p": TranslatedScript,
    "9base": Plan9Sed,
}
