"""Compare the CPU time of sedbox builds with GNU sed's, and print the results as Markdown.

The status is 1 if a build fails or its output differs from GNU sed's. Timings never affect it.
"""

import argparse
import os
import platform
import re
import statistics
import subprocess
import sys
from pathlib import Path

import measure
import workloads
from measure import Bench, Figure, Program
from workloads import Workload

DOC_SECTION = re.compile(r"(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)", re.DOTALL)


class Report:
    """Tables that are printed as they grow."""

    def __init__(self, bench: Bench, builds: list[Program], peers: list[Program]) -> None:
        self.bench, self.builds, self.peers = bench, builds, peers
        self.lines: list[str] = []
        self.faults: list[str] = []

    def say(self, line: str = "") -> None:
        self.lines.append(line)
        print(line, flush=True)

    def row(self, name: str, cells: list[str]) -> None:
        self.say(f"| {name:<16} | " + " | ".join(f"{cell:>8}" for cell in cells) + " |")

    def heading(self, title: str, columns: list[str]) -> None:
        self.say(f"\n### {title}\n")
        self.row("Workload", columns)
        self.row("-" * 16, ["-------:"] * len(columns))

    def note_faults(self, workload: Workload, figures: list[Figure]) -> None:
        for build, figure in zip(self.builds, figures):
            if figure in (measure.FAILS, measure.DIFFERS):
                self.faults.append(f"{build.name} {figure} on {workload.name}")

    def speed(self, title: str, chosen: list[Workload]) -> None:
        programs = self.builds + self.peers
        self.heading(f"{title}: times GNU sed's speed", ["GNU, ms"] + [p.name for p in programs])
        rows = []
        for workload in chosen:
            gnu, *times = self.bench.seconds([self.bench.gnu, *programs], workload)
            self.note_faults(workload, times)
            rows.append([ratio(gnu, time) for time in times])
            self.row(workload.name, [cell(ratio(gnu, 0.001), 1), *map(cell, rows[-1])])
        columns = [[r for r in column if isinstance(r, float)] for column in zip(*rows)]
        for name, summarise in (("Geometric mean", statistics.geometric_mean), ("Least", min)):
            self.row(name, [""] + [cell(summarise(c)) if c else "" for c in columns])

    def scaling(self, chosen: list[Workload]) -> None:
        self.heading("Scaling: the cost of ten times the input", [b.name for b in self.builds])
        for workload in chosen:
            large = self.bench.seconds(self.builds, workload)
            small = self.bench.seconds(self.builds, workloads.tenth(workload))
            growth = [ratio(*pair) for pair in zip(large, small)]
            self.note_faults(workload, growth)
            self.row(workload.name, [cell(figure, 1) for figure in growth])

    def memory(self, chosen: list[Workload]) -> None:
        self.heading("Memory: the least address space, in KiB", [b.name for b in self.builds])
        for workload in chosen:
            caps = [self.bench.least_kib(build, workload) for build in self.builds]
            self.note_faults(workload, caps)
            self.row(workload.name, [cell(figure, 0) for figure in caps])


def ratio(dividend: Figure, divisor: Figure) -> Figure:
    if isinstance(divisor, str):
        return divisor
    return dividend if isinstance(dividend, str) else dividend / divisor


def cell(figure: Figure, decimals: int = 2) -> str:
    return figure if isinstance(figure, str) else f"{figure:,.{decimals}f}"


def version(program: Program) -> str:
    option = "--help" if program.name == "busybox" else "--version"
    run = subprocess.run([program.command[0], option], capture_output=True, text=True, check=False)
    found = re.search(r"\d+(\.\d+)+", run.stdout + run.stderr)
    return f"{program.name} {found[0] if found else '(unknown version)'}"


def setting(programs: list[Program]) -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    machine = f"{model[1] if model else 'a machine'} ({platform.machine()}, {os.cpu_count()} cores)"
    return f"Measured on {machine}, with {', '.join(map(version, programs))}."


def choose(names: list[str]) -> dict[str, list[Workload]]:
    known = [*workloads.SETS, *(w.name for members in workloads.SETS.values() for w in members)]
    if unknown := set(names) - set(known):
        sys.exit(f"bench: no workload {', '.join(sorted(unknown))}; choose from: {' '.join(known)}")
    return {
        title: [w for w in members if not names or title in names or w.name in names]
        for title, members in workloads.SETS.items()
    }


def is_runnable(workload: Workload) -> bool:
    missing = workload.script_file.startswith("/") and not Path(workload.script_file).exists()
    if missing:
        print(f"bench: {workload.name} is left out: no {workload.script_file}", file=sys.stderr)
    return not missing


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders with sed and config.h")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--only", nargs="*", default=[], help="names of workloads or their sets")
    parser.add_argument("--peers", nargs="*", default=[], choices=["busybox", "toybox", "dd"])
    parser.add_argument("--update", type=Path, help="a page whose figures are to be replaced")
    return parser.parse_args()


def main() -> None:
    args = parse_arguments()
    chosen = choose(args.only)
    args.inputs.mkdir(parents=True, exist_ok=True)
    gnu = measure.installed("GNU sed", "sed")
    if b"(GNU sed)" not in subprocess.check_output([*gnu.command, "--version"]):
        sys.exit("bench: the first sed on PATH must be GNU's")
    builds = [measure.sedbox(folder.resolve()) for folder in args.builds]
    report = Report(Bench(args.inputs, gnu), builds, [measure.peer(name) for name in args.peers])

    report.say(setting([gnu, *report.peers]))
    for title in ("standard", "further"):
        if runnable := list(filter(is_runnable, chosen[title])):
            report.speed(f"The {title} set", runnable)
    if chosen["scaling"]:
        report.scaling(chosen["scaling"])
    if chosen["memory"]:
        report.memory(chosen["memory"])

    if report.faults:
        sys.exit("bench: " + "; ".join(report.faults))
    if args.update:
        figures = "\n" + "\n".join(report.lines) + "\n\n"
        args.update.write_text(DOC_SECTION.sub(lambda _: figures, args.update.read_text()))


if __name__ == "__main__":
    main()
