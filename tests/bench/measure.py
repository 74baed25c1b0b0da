"""Run one program on one workload, check its output against GNU sed's, and say what it cost."""

import hashlib
import json
import os
import select
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path
from typing import TypeVar

import machines
from inputs import Inputs
from machines import Program
from workloads import GNU, Workload

CPU_LIMIT = 20  # seconds for one run
REFERENCE_CPU_LIMIT = 600
ENOUGH_CPU = 0.25  # seconds, after which a measurement is not repeated
MAX_RUNS = 7
MAX_KIB = 1 << 18
EDITED_FILES, EDITED_LINES, EDIT_RUNS = 2000, 20, 3

NOT_APPLICABLE, FAILS, DIFFERS, TOO_SLOW = "-", "fails", "differs", "too slow"
Figure = float | str  # a measurement, or one of the reasons above for its absence
T = TypeVar("T")


@dataclass(frozen=True)
class Run:
    seconds: Figure
    digest: str  # of the output


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def await_end(pid: int, limit: float) -> None:
    """Kill a child once it has had that much CPU time. RLIMIT_CPU knows only whole seconds."""
    with open(os.pidfd_open(pid)) as ended:
        left = limit
        while not select.select([ended], [], [], left)[0]:
            left = limit - cpu_seconds(pid)
            if left <= 0:
                os.kill(pid, signal.SIGKILL)
                return


def run(command: list[str], locale: str, folder: Path, limit: float = CPU_LIMIT) -> Run:
    """Run a command in a folder, with its output going to a file."""
    with tempfile.TemporaryFile(dir=folder) as output:
        child = subprocess.Popen(
            command,
            cwd=folder,
            env={"LC_ALL": locale},
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.DEVNULL,
        )
        await_end(child.pid, limit)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            return Run(TOO_SLOW if child.returncode == -signal.SIGKILL else FAILS, "")
        output.seek(0)
        return Run(usage.ru_utime + usage.ru_stime, hashlib.sha256(output.read()).hexdigest())


def least(runs: Sequence[Figure]) -> Figure:
    """The least cost, unless a run has none."""
    return next((figure for figure in runs if isinstance(figure, str)), None) or min(runs)


@cache
def file_digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


class Meter:
    """What timing and counting share."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.reference = machines.native_gnu()

    def arguments(self, program: Program, workload: Workload) -> list[str]:
        """Files are named from within the folder of inputs, so that its name costs nothing."""
        text = self.inputs.provide(workload.input).name
        if program.name == "dd":
            return [*program.arguments, f"if={text}"]
        if workload.script_file.startswith("/"):
            script = ["-f", workload.script_file]
        elif workload.script_file:
            script = ["-f", self.inputs.provide(workload.script_file).name]
        else:
            script = ["-e", program.lacks(GNU) and workload.posix_script or workload.script]
        return [*program.arguments, *workload.options.split(), *script, text]

    def command(self, program: Program, workload: Workload) -> list[str]:
        return [str(program.path), *self.arguments(program, workload)]

    def remembered(self, program: Program, workload: Workload, find: Callable[[], T]) -> T:
        """Call find(), unless its result for these very files and arguments is stored."""
        arguments = self.arguments(program, workload)
        names = filter(None, (workload.input, workload.script_file))
        files = [program.path, *(self.inputs.folder / name for name in names)]
        key = repr((find.__name__, arguments, workload.locale, [*map(file_digest, files)]))
        memo = self.inputs.folder / "memos" / hashlib.sha256(key.encode()).hexdigest()[:24]
        if not memo.exists():
            result = find()
            if result == FAILS:  # perhaps only interrupted
                return result
            memo.parent.mkdir(exist_ok=True)
            with tempfile.NamedTemporaryFile("w", dir=memo.parent, delete=False) as unfinished:
                json.dump(result, unfinished)
            os.replace(unfinished.name, memo)
        return json.loads(memo.read_text())

    def is_right(self, workload: Workload, digest: str, by_reference: bool = False) -> bool:
        """Whether GNU sed gives that output. It is not run for this if it has just given it."""

        def expected_digest() -> str:
            if by_reference:
                return digest
            command = self.command(self.reference, workload)
            result = run(command, workload.locale, self.inputs.folder, REFERENCE_CPU_LIMIT)
            return result.digest or sys.exit(f"bench: GNU sed cannot run {workload.name}")

        return digest == self.remembered(self.reference, workload, expected_digest)


class Timer(Meter):
    """Measures programs of this machine, one at a time."""

    def checked_run(self, program: Program, workload: Workload) -> Figure:
        if program.lacks(workload.needs) or (program.name == "dd" and workload.script_file):
            return NOT_APPLICABLE
        result = run(self.command(program, workload), workload.locale, self.inputs.folder)
        if not result.digest or program.name == "dd":
            return result.seconds
        is_right = self.is_right(workload, result.digest, by_reference=program == self.reference)
        return result.seconds if is_right else DIFFERS

    def seconds(self, programs: list[Program], workload: Workload) -> list[Figure]:
        """Each program's least time. They take turns, so that a busy spell falls on them all."""
        runs: list[list[Figure]] = [[] for _ in programs]
        for _ in range(MAX_RUNS):
            for program, done in zip(programs, runs):
                times = [run for run in done if isinstance(run, float)]
                if len(times) == len(done) and sum(times) < ENOUGH_CPU:
                    done.append(self.checked_run(program, workload))
        return [least(done) for done in runs]

    def costs(self, programs: list[Program], chosen: list[Workload]) -> Iterator[list[Figure]]:
        return (self.seconds(programs, workload) for workload in chosen)

    def edit_in_place(self, program: Program, workload: Workload) -> Run:
        """Time an edit of many small files by the clock, since waiting for the disk counts."""
        *command, name = self.command(program, workload)
        paths = [f"file{number}" for number in range(EDITED_FILES)]
        with tempfile.TemporaryDirectory(dir=self.inputs.folder) as scratch:
            with open(self.inputs.folder / name, "rb") as text:
                for path in paths:
                    Path(scratch, path).write_bytes(b"".join(islice(text, EDITED_LINES)))
            os.sync()
            started = time.perf_counter()
            result = run(command + paths, workload.locale, Path(scratch))
            seconds = time.perf_counter() - started
            left = repr(sorted((path.name, path.read_bytes()) for path in Path(scratch).iterdir()))
        return Run(seconds, hashlib.sha256(left.encode()).hexdigest()) if result.digest else result

    def edit_seconds(self, programs: list[Program], workload: Workload) -> list[Figure]:
        expected = self.edit_in_place(self.reference, workload).digest

        def checked(program: Program) -> Figure:
            if program.lacks(workload.needs):
                return NOT_APPLICABLE
            result = self.edit_in_place(program, workload)
            return DIFFERS if result.digest not in ("", expected) else result.seconds

        turns = [[checked(program) for program in programs] for _ in range(EDIT_RUNS)]
        return [least(runs) for runs in zip(*turns)]

    def least_kib(self, program: Program, workload: Workload) -> Figure:
        """The smallest cap on address space under which the output is right, within 2%."""

        def works(kib: int) -> bool:
            capped = ["/bin/sh", "-c", f'ulimit -v {kib} && exec "$@"', "sh"]
            command = capped + self.command(program, workload)
            return self.is_right(workload, run(command, workload.locale, self.inputs.folder).digest)

        too_little, enough = 0, MAX_KIB
        if not works(enough):
            return FAILS
        while enough - too_little > max(4, enough // 50):
            middle = (too_little + enough) // 2
            too_little, enough = (too_little, middle) if works(middle) else (middle, enough)
        return float(enough)


class Counter(Meter):
    """Counts the instructions of emulated programs, on every core at once."""

    def __init__(self, inputs: Inputs, plugin: Path) -> None:
        super().__init__(inputs)
        self.plugin = plugin.absolute()

    def emulate(self, program: Program, workload: Workload, mode: str) -> tuple[Run, str]:
        """The run, and what the plugin wrote in that mode."""
        with tempfile.NamedTemporaryFile("r") as report:
            emulator = [*program.emulator, "-plugin", f"{self.plugin},{mode}={report.name}"]
            command = emulator + self.command(program, workload)
            return run(command, workload.locale, self.inputs.folder), report.read()

    def gross(self, program: Program, workload: Workload) -> Figure:
        def count() -> Figure:
            result, total = self.emulate(program, workload, "total")
            if isinstance(result.seconds, str):
                return result.seconds
            return float(total) if self.is_right(workload, result.digest) else DIFFERS

        return self.remembered(program, workload, count)

    def instructions(self, program: Program, workload: Workload) -> Figure:
        """The count, less that for an empty script on no input."""
        if program.lacks(workload.needs):
            return NOT_APPLICABLE
        total = self.gross(program, workload)
        start = self.gross(program, Workload("start", "nothing", locale=workload.locale))
        if isinstance(total, str):
            return total
        return start if isinstance(start, str) else max(total - start, 1.0)

    def costs(self, programs: list[Program], chosen: list[Workload]) -> Iterator[list[Figure]]:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            yield from pool.map(lambda w: [self.instructions(p, w) for p in programs], chosen)
