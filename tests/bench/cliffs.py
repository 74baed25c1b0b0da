"""Search for patterns on which a build is slower than GNU sed, and print the worst as commands.

A build for this machine is timed; for another, instructions are counted. The status is 1 if the
build refuses or gives up on a case that GNU sed answers.
"""

import argparse
import itertools
import math
import os
import random
import shlex
import sys
import tempfile
from abc import ABC, abstractmethod
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import inputs
import machines
import measure
from inputs import Inputs, Lines, Maker
from machines import Program
from measure import DIFFERS, FAILS, TOO_SLOW, Figure, Run
from patterns import Generator
from workloads import UTF8_LOCALE

SIZE = 400_000
LINE_LENGTHS = {"tiny": 4, "short": 30, "wide": 1500, "long": 50_000}
LOCALES = ["C", UTF8_LOCALE]
CAP = 0.5  # CPU seconds for one run
LONG_CAP = 30.0  # enough to reach the work limit
EMULATED_CAP = 5.0
SLOWEST_PACE = 1e9  # instructions a second, of GNU sed on this machine
NOISE = 0.0005  # is added to both times, so that two small ones make no large ratio
LEAST_RATIO = 1.2
CONFIRMING_RUNS = 4
STARTING_RUNS = 10

TEXTS: dict[str, Maker] = {
    "log": inputs.log,
    "prose": inputs.prose,
    "russian": inputs.russian,
    "chinese": inputs.chinese,
    "legacy": inputs.legacy,
    "noise": inputs.noise,
    "page": inputs.page,
    "fields": partial(inputs.rows, fields=60),
    "letters": partial(inputs.drawn, alphabet=inputs.LOWER, length=100),
    "coin-tosses": partial(inputs.drawn, alphabet="ab", length=100),
    "run": partial(inputs.drawn, alphabet="a", length=100),
    "wide-run": partial(inputs.drawn, alphabet="я" * 999 + "Ж", length=100),
    "blanks": partial(inputs.drawn, alphabet=" " * 999 + "x", length=100),
}


def folded(rng: random.Random, maker: Maker, length: int) -> Lines:
    """The same text in lines of one length."""
    characters = itertools.chain.from_iterable(line.rstrip("\n") for line in maker(rng))
    while True:
        yield "".join(itertools.islice(characters, length)) + "\n"


MAKERS = {
    f"{text}-{width}": inputs.first_bytes(SIZE, partial(folded, maker=maker, length=length))
    for text, maker in TEXTS.items()
    for width, length in LINE_LENGTHS.items()
}


@dataclass(frozen=True)
class Case:
    script: str
    text: Path
    locale: str

    def command(self, program: Program) -> list[str]:
        return [str(program.path), "-E", self.script, str(self.text)]

    def run(self, program: Program, limit: float = CAP) -> Run:
        return measure.run(self.command(program), self.locale, self.text.parent, limit)

    def pasted(self, program: Program) -> str:
        words = [os.path.relpath(program.path), "-E", self.script, os.path.relpath(self.text)]
        return f"LC_ALL={self.locale} {shlex.join([*program.emulator, *words])} | cksum"


@dataclass(frozen=True)
class Finding:
    case: Case
    ours: float  # CPU seconds or instructions, less the cost of starting
    theirs: float
    remark: str = ""

    def ratio(self) -> float:
        return (self.ours + NOISE) / (self.theirs + NOISE)

    def is_cliff(self) -> bool:
        return self.ratio() >= LEAST_RATIO


def remark_on(ours: Run, theirs: Run) -> str:
    if isinstance(ours.seconds, str):
        return ours.seconds
    return DIFFERS if ours.digest != theirs.digest else ""


class Search(ABC):
    unit: str
    scale: float  # from a cost to that unit

    def __init__(self, build: Program, gnu: Program, folder: Path) -> None:
        texts = Inputs(folder, {**MAKERS, "nothing": inputs.fixed("")})
        self.build, self.gnu = build, gnu
        self.locales = ["C"] if build.lacks("UTF8") else LOCALES
        self.texts = {path: inputs.as_text(path.read_bytes()) for path in map(texts.provide, MAKERS)}
        self.nothing = texts.provide("nothing")
        self.start: dict[tuple[Program, str], float] = {}
        for locale in self.locales:
            self.measure_starting(locale)

    @abstractmethod
    def starting_cost(self, program: Program, empty: Case) -> Figure:
        ...

    @abstractmethod
    def examine(self, case: Case) -> Finding | None:
        """The case's costs, if it fails or is a cliff."""

    def measure_starting(self, locale: str) -> None:
        """Keep the least. One taken while the machine was slow would make quick runs seem free."""
        for program in self.build, self.gnu:
            cost = self.starting_cost(program, Case("", self.nothing, locale))
            if isinstance(cost, str):
                sys.exit(f"bench: {program.name} cannot start")
            self.start[program, locale] = min(cost, self.start.get((program, locale), cost))

    def case(self, seed: int, number: int, reference_share: float) -> Case:
        rng = random.Random(f"{seed} {number}")
        path = rng.choice(list(self.texts))
        script = Generator(rng, self.texts[path], reference_share).script()
        return Case(script, path, rng.choice(self.locales))

    def net(self, program: Program, case: Case, cost: float) -> float:
        return max(cost - self.start[program, case.locale], 0.0)

    def describe(self, found: Finding) -> str:
        theirs = f"GNU sed's {found.theirs * self.scale:.1f} {self.unit}"
        if found.remark == FAILS:
            return f"fails, where an answer takes {theirs}"
        if found.remark == TOO_SLOW:
            return f"was stopped, where an answer takes {theirs}"
        note = "; the output differs" * (found.remark == DIFFERS)
        return f"{found.ratio():.1f} times slower: {found.ours * self.scale:.1f} to {theirs}{note}"


class TimedSearch(Search):
    unit, scale = "ms", 1e3

    def starting_cost(self, program: Program, empty: Case) -> Figure:
        return measure.least([empty.run(program).seconds for _ in range(STARTING_RUNS)])

    def compare(self, case: Case, cap: float = CAP) -> Finding | None:
        """GNU sed gets only as long as it needs to lose: often it would take minutes."""
        ours = case.run(self.build, cap)
        cost = self.net(self.build, case, cap if isinstance(ours.seconds, str) else ours.seconds)
        limit = CAP if ours.seconds == FAILS else cost + self.start[self.gnu, case.locale]
        theirs = case.run(self.gnu, limit)
        if isinstance(theirs.seconds, str):
            return None
        return Finding(case, cost, self.net(self.gnu, case, theirs.seconds), remark_on(ours, theirs))

    def examine(self, case: Case) -> Finding | None:
        """A busy machine only adds time, so a suspect is run again, and the least times count."""
        found = self.compare(case)
        if found and found.is_cliff():
            self.measure_starting(case.locale)
            found = self.compare(case)
        for _ in range(CONFIRMING_RUNS):
            if not found or found.remark == FAILS:
                return found
            if not found.is_cliff():
                return None
            if found.remark == TOO_SLOW:  # it may have been on its way to the work limit
                found = self.compare(case, LONG_CAP)
                break
            if not (again := self.compare(case)):
                return None
            ours, theirs = min(found.ours, again.ours), min(found.theirs, again.theirs)
            found = Finding(case, ours, theirs, again.remark)
        return found if found and (found.remark == FAILS or found.is_cliff()) else None


class CountedSearch(Search):
    unit, scale = "million instructions", 1e-6

    def __init__(self, build: Program, gnu: Program, folder: Path, plugin: Path) -> None:
        self.plugin, self.native_gnu = plugin.absolute(), machines.native_gnu()
        super().__init__(build, gnu, folder)

    def count(self, program: Program, case: Case) -> tuple[Run, float]:
        """A run that does not end has no count, and gets infinity."""
        with tempfile.NamedTemporaryFile("r") as report:
            emulator = [*program.emulator, "-plugin", f"{self.plugin},total={report.name}"]
            command = emulator + case.command(program)
            run = measure.run(command, case.locale, case.text.parent, EMULATED_CAP)
            return run, float(report.read()) if run.digest else math.inf

    def starting_cost(self, program: Program, empty: Case) -> Figure:
        run, total = self.count(program, empty)
        return total if run.digest else FAILS

    def examine(self, case: Case) -> Finding | None:
        """Emulation is slow, so GNU sed is spared it where its time here shows that it loses."""
        ours, our_total = self.count(self.build, case)
        if case.run(self.native_gnu, min(our_total / SLOWEST_PACE, CAP)).seconds == TOO_SLOW:
            return None
        theirs, their_total = self.count(self.gnu, case)
        if isinstance(theirs.seconds, str):
            return None
        costs = self.net(self.build, case, our_total), self.net(self.gnu, case, their_total)
        found = Finding(case, *costs, remark_on(ours, theirs))
        return found if found.is_cliff() else None


def search_for(folder: Path, args: argparse.Namespace) -> Search:
    machine, build = machines.machine_of(folder), machines.sedbox(folder)
    [gnu] = machines.peers(machine, [], args.unpacked)
    if machine == machines.NATIVE:
        return TimedSearch(build, gnu, args.inputs / "cliffs")
    if args.cpu:
        build, gnu = (replace(p, emulator=(*p.emulator, "-cpu", args.cpu)) for p in (build, gnu))
    return CountedSearch(build, gnu, args.inputs / "cliffs", args.plugin)


def search(folder: Path, args: argparse.Namespace) -> bool:
    """Print the worst cases, and return whether the build answered all that GNU sed did."""
    searcher = search_for(folder, args)
    build, machine = searcher.build, machines.title(machines.machine_of(folder))
    share = args.references / 100
    cases = [searcher.case(args.seed, number, share) for number in range(args.count)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        findings = sorted(filter(None, pool.map(searcher.examine, cases)), key=Finding.ratio)[::-1]
    failed = [found for found in findings if found.remark == FAILS]
    slow = [found for found in findings if found.remark != FAILS]
    for found in failed[: args.worst] + slow[: args.worst]:
        print(f"# {searcher.describe(found)}\n{found.case.pasted(build)}")
    print(
        f"# {machine}, {build.name}, seed {args.seed}: of {args.count} cases, {len(failed)} fail "
        f"and {len(slow)} cost at least {LEAST_RATIO} times as much as in GNU sed"
    )
    return not failed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders with sed and config.h")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--plugin", required=True, type=Path, help="what counts instructions")
    parser.add_argument("--unpacked", required=True, type=Path, help="other machines' packages")
    parser.add_argument("--cpu", help="the core to emulate, by qemu's name for it")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=500)
    parser.add_argument("--references", type=int, default=20, help="percent that may have them")
    parser.add_argument("--worst", type=int, default=10, help="how many cases to print")
    args = parser.parse_args()
    sys.exit(not all([search(build, args) for build in args.builds]))


if __name__ == "__main__":
    main()
