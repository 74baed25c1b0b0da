"""Run one program on one workload, check its output against GNU sed's, and say what it cost."""

import hashlib
import os
import re
import resource
import shutil
import signal
import sys
from dataclasses import dataclass
from pathlib import Path

import inputs
from workloads import GNU, Workload

CPU_LIMIT = 20  # seconds for one run
REFERENCE_CPU_LIMIT = 600
ENOUGH_CPU = 1.0  # seconds, after which a measurement is not repeated
MAX_RUNS = 7
MAX_KIB = 1 << 18

NOT_APPLICABLE, FAILS, DIFFERS, TOO_SLOW = "-", "fails", "differs", "too slow"
Figure = float | str  # a measurement, or one of the reasons above for its absence


@dataclass(frozen=True)
class Program:
    name: str
    command: tuple[str, ...]
    switches: frozenset[str] | None = None  # only a sedbox build has them

    def lacks(self, switch: str) -> bool:
        return bool(switch) and self.switches is not None and switch not in self.switches


def sedbox(folder: Path) -> Program:
    switches = re.findall(r"ENABLE_(\w+) 1", (folder / "config.h").read_text())
    return Program(folder.name, (str(folder / "sed"),), frozenset(switches))


def installed(name: str, command: str, *arguments: str) -> Program:
    path = shutil.which(command) or sys.exit(f"bench: {command} is not installed")
    return Program(name, (path, *arguments))


def peer(name: str) -> Program:
    return installed(name, name, "bs=64k" if name == "dd" else "sed")


@dataclass
class Bench:
    folder: Path
    gnu: Program

    def arguments(self, program: Program, workload: Workload) -> list[str]:
        text = inputs.provide(self.folder, workload.input)
        if program.name == "dd":
            return [*program.command, f"if={text}"]
        if workload.script_file in inputs.MAKERS:
            script = ["-f", str(inputs.provide(self.folder, workload.script_file))]
        elif workload.script_file:
            script = ["-f", workload.script_file]
        else:
            script = ["-e", program.lacks(GNU) and workload.posix_script or workload.script]
        return [*program.command, *workload.options.split(), *script, str(text)]

    def run(self, arguments: list[str], locale: str, limit: int = CPU_LIMIT) -> Figure:
        """Return the CPU seconds of one run, whose output is left in a file."""
        with open(self.folder / "output", "wb") as output, open(os.devnull, "wb") as null:
            redirections = [
                (os.POSIX_SPAWN_DUP2, output.fileno(), 1),
                (os.POSIX_SPAWN_DUP2, null.fileno(), 2),
            ]
            pid = os.posix_spawn(
                arguments[0], arguments, {"LC_ALL": locale}, file_actions=redirections
            )
            resource.prlimit(pid, resource.RLIMIT_CPU, (limit, limit))
            _, status, usage = os.wait4(pid, 0)
        if os.waitstatus_to_exitcode(status) == -signal.SIGKILL:
            return TOO_SLOW
        return FAILS if status else usage.ru_utime + usage.ru_stime

    def output_digest(self) -> str:
        return hashlib.sha256((self.folder / "output").read_bytes()).hexdigest()

    def expected_digest(self, workload: Workload) -> str:
        """GNU sed's output is remembered for as long as the command and its input stay the same."""
        arguments = self.arguments(self.gnu, workload)
        key = repr((arguments, workload.locale, Path(arguments[-1]).stat().st_mtime))
        memo = self.folder / f"{hashlib.sha256(key.encode()).hexdigest()[:16]}.sum"
        if not memo.exists():
            if isinstance(self.run(arguments, workload.locale, REFERENCE_CPU_LIMIT), str):
                sys.exit(f"bench: GNU sed cannot run {workload.name}")
            memo.write_text(self.output_digest())
        return memo.read_text()

    def checked_run(self, program: Program, workload: Workload) -> Figure:
        if program.lacks(workload.needs) or (program.name == "dd" and workload.script_file):
            return NOT_APPLICABLE
        expected = self.expected_digest(workload)
        seconds = self.run(self.arguments(program, workload), workload.locale)
        if isinstance(seconds, str) or program.name == "dd" or self.output_digest() == expected:
            return seconds
        return DIFFERS

    def seconds(self, programs: list[Program], workload: Workload) -> list[Figure]:
        """Each program's least time. They take turns, so that a busy spell falls on them all."""
        runs: list[list[Figure]] = [[] for _ in programs]
        for _ in range(MAX_RUNS):
            for program, done in zip(programs, runs):
                times = [run for run in done if isinstance(run, float)]
                if len(times) == len(done) and sum(times) < ENOUGH_CPU:
                    done.append(self.checked_run(program, workload))
        return [done[-1] if isinstance(done[-1], str) else min(done) for done in runs]

    def least_kib(self, program: Program, workload: Workload) -> Figure:
        """The smallest cap on address space under which the output is right, within 2%."""
        expected = self.expected_digest(workload)

        def works(kib: int) -> bool:
            capped = ["/bin/sh", "-c", f'ulimit -v {kib} && exec "$@"', "sh"]
            result = self.run(capped + self.arguments(program, workload), workload.locale)
            return isinstance(result, float) and self.output_digest() == expected

        too_little, enough = 0, MAX_KIB
        if not works(enough):
            return FAILS
        while enough - too_little > max(4, enough // 50):
            middle = (too_little + enough) // 2
            too_little, enough = (too_little, middle) if works(middle) else (middle, enough)
        return float(enough)
