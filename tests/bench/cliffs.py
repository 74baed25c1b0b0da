"""Search for patterns on which a build is slower than GNU sed, and print the worst as commands.

The status is 1 if the build refuses or gives up on a case that GNU sed answers.
"""

import argparse
import itertools
import os
import random
import shlex
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import inputs
import machines
import measure
from inputs import Inputs, Lines, Maker
from machines import Program
from measure import FAILS, TOO_SLOW, Run
from patterns import Generator
from workloads import UTF8_LOCALE

SIZE = 400_000
LINE_LENGTHS = {"short": 30, "wide": 1500, "long": 50_000}
LOCALES = ["C", UTF8_LOCALE]
CAP = 0.5  # CPU seconds for one run
NOISE = 0.0005  # is added to both costs, so that two small ones make no large ratio
LEAST_RATIO = 1.2
CONFIRMING_RUNS = 4
STARTING_RUNS = 10

TEXTS: dict[str, Maker] = {
    "log": inputs.log,
    "prose": inputs.prose,
    "russian": inputs.russian,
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

    def run(self, program: Program, limit: float = CAP) -> Run:
        command = [str(program.path), "-E", self.script, str(self.text)]
        return measure.run(command, self.locale, self.text.parent, limit)

    def pasted(self, program: Program) -> str:
        words = [os.path.relpath(program.path), "-E", self.script, os.path.relpath(self.text)]
        return f"LC_ALL={self.locale} {shlex.join(words)} | cksum"


@dataclass(frozen=True)
class Finding:
    case: Case
    ours: float  # CPU seconds, less the cost of starting
    theirs: float
    remark: str = ""

    def ratio(self) -> float:
        return (self.ours + NOISE) / (self.theirs + NOISE)

    def is_cliff(self) -> bool:
        return self.ratio() >= LEAST_RATIO


def starting_cost(program: Program, empty: Case) -> float:
    cost = measure.least([empty.run(program).seconds for _ in range(STARTING_RUNS)])
    return cost if isinstance(cost, float) else sys.exit(f"bench: {program.name} cannot start")


class Search:
    def __init__(self, build: Program, folder: Path) -> None:
        texts = Inputs(folder, {**MAKERS, "nothing": inputs.fixed("")})
        self.build, self.gnu = build, machines.native_gnu()
        self.locales = ["C"] if build.lacks("UTF8") else LOCALES
        self.texts = {path: path.read_text("utf-8") for path in map(texts.provide, MAKERS)}
        self.nothing = texts.provide("nothing")
        self.start: dict[tuple[Program, str], float] = {}
        for locale in self.locales:
            self.time_starting(locale)

    def time_starting(self, locale: str) -> None:
        """Keep the least. One taken while the machine was slow would make quick runs seem free."""
        for program in self.build, self.gnu:
            cost = starting_cost(program, Case("", self.nothing, locale))
            self.start[program, locale] = min(cost, self.start.get((program, locale), cost))

    def case(self, seed: int, number: int, reference_share: float) -> Case:
        rng = random.Random(f"{seed} {number}")
        path = rng.choice(list(self.texts))
        script = Generator(rng, self.texts[path], reference_share).script()
        return Case(script, path, rng.choice(self.locales))

    def net(self, program: Program, case: Case, run: Run) -> float:
        seconds = CAP if isinstance(run.seconds, str) else run.seconds
        return max(seconds - self.start[program, case.locale], 0.0)

    def compare(self, case: Case) -> Finding | None:
        """GNU sed gets only as long as it needs to lose: often it would take minutes."""
        ours = case.run(self.build)
        cost = self.net(self.build, case, ours)
        limit = CAP if ours.seconds == FAILS else cost + self.start[self.gnu, case.locale]
        theirs = case.run(self.gnu, limit)
        if isinstance(theirs.seconds, str):
            return None
        remark = ours.seconds if isinstance(ours.seconds, str) else ""
        if ours.digest and ours.digest != theirs.digest:
            remark = "differs"
        return Finding(case, cost, self.net(self.gnu, case, theirs), remark)

    def examine(self, case: Case) -> Finding | None:
        """A busy machine only adds time, so a suspect is run again, and the least times count."""
        found = self.compare(case)
        if found and found.is_cliff():
            self.time_starting(case.locale)
            found = self.compare(case)
        for _ in range(CONFIRMING_RUNS):
            if not found or found.remark == FAILS:
                return found
            if not found.is_cliff():
                return None
            if found.remark == TOO_SLOW and found.ratio() > 4:  # beyond what noise explains
                break
            if not (again := self.compare(case)):
                return None
            ours, theirs = min(found.ours, again.ours), min(found.theirs, again.theirs)
            found = Finding(case, ours, theirs, again.remark)
        return found if found.is_cliff() else None


def describe(found: Finding) -> str:
    theirs = f"GNU sed's {found.theirs * 1000:.1f}"
    if found.remark == FAILS:
        return f"fails, where an answer takes {theirs} ms"
    over = "over " * (found.remark == TOO_SLOW)
    note = "; the output differs" * (found.remark == "differs")
    return f"{over}{found.ratio():.1f} times slower: {found.ours * 1000:.1f} ms to {theirs}{note}"


def search(build: Program, args: argparse.Namespace) -> bool:
    """Print the worst cases, and return whether the build answered all that GNU sed did."""
    searcher = Search(build, args.inputs / "cliffs")
    share = args.references / 100
    cases = [searcher.case(args.seed, number, share) for number in range(args.count)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        findings = sorted(filter(None, pool.map(searcher.examine, cases)), key=Finding.ratio)[::-1]
    failed = [found for found in findings if found.remark == FAILS]
    slow = [found for found in findings if found.remark != FAILS]
    for found in failed[: args.worst] + slow[: args.worst]:
        print(f"# {describe(found)}\n{found.case.pasted(build)}")
    print(
        f"# {build.name}, seed {args.seed}: of {args.count} cases, {len(failed)} fail and "
        f"{len(slow)} take at least {LEAST_RATIO} times as long as in GNU sed"
    )
    return not failed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders with sed and config.h")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=500)
    parser.add_argument("--references", type=int, default=20, help="percent that may have them")
    parser.add_argument("--worst", type=int, default=10, help="how many cases to print")
    args = parser.parse_args()
    sys.exit(not all([search(machines.sedbox(build), args) for build in args.builds]))


if __name__ == "__main__":
    main()
