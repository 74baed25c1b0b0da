"""Compare the cost of sedbox builds with GNU sed's, and print the results as Markdown.

The cost is CPU time on this machine, and instructions on an emulated one.
The status is 1 if a build fails or its output differs from GNU sed's. Timings never affect it.
"""

import argparse
import os
import platform
import re
import statistics
import sys
from pathlib import Path

import inputs
import machines
import measure
import workloads
from inputs import Inputs
from machines import EMULATED, NATIVE, Program
from measure import Counter, Figure, Timer
from workloads import Workload

DOC_SECTION = re.compile(r"(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)", re.DOTALL)


class Report:
    """Tables that are printed as they grow."""

    def __init__(self, bench: Timer | Counter, builds: list[Program], peers: list[Program]) -> None:
        self.bench, self.builds, self.gnu, self.peers = bench, builds, peers[0], peers[1:]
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
        unit, size = ("GNU, M", 1e6) if self.gnu.emulator else ("GNU, ms", 0.001)
        self.heading(f"{title}: times GNU sed's speed", [unit] + [p.name for p in programs])
        rows = []
        for workload, (gnu, *times) in zip(chosen, self.bench.costs([self.gnu, *programs], chosen)):
            self.note_faults(workload, times)
            rows.append([ratio(gnu, time) for time in times])
            self.row(workload.name, [cell(ratio(gnu, size), 1), *map(cell, rows[-1])])
        columns = [[r for r in column if isinstance(r, float)] for column in zip(*rows)]
        for name, summarise in (("Median", statistics.median), ("Least", min)):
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


def setting(machine: str, programs: list[Program]) -> str:
    versions = ", ".join(program.version() for program in programs)
    if machine != NATIVE:
        return f"Instructions on {EMULATED[machine].title}, with {versions}."
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    machine = f"{model[1] if model else 'a machine'} ({platform.machine()}, {os.cpu_count()} cores)"
    return f"CPU time on {machine}, with {versions}."


def is_runnable(workload: Workload) -> bool:
    missing = workload.script_file.startswith("/") and not Path(workload.script_file).exists()
    if missing:
        print(f"bench: {workload.name} is left out: no {workload.script_file}", file=sys.stderr)
    return not missing


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders with sed and config.h")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--plugin", required=True, type=Path, help="count.so")
    parser.add_argument("--unpacked", required=True, type=Path, help="where foreign peers are")
    parser.add_argument("--only", nargs="*", default=[], help="names of workloads or their sets")
    parser.add_argument("--peers", nargs="*", default=[], choices=["busybox", "toybox", "dd"])
    parser.add_argument("--update", type=Path, help="a page whose figures are to be replaced")
    return parser.parse_args()


def measure_on(machine: str, args: argparse.Namespace) -> Report:
    chosen = workloads.choose(args.only)
    builds = [machines.sedbox(b) for b in args.builds if machines.machine_of(b) == machine]
    peers = machines.peers(machine, args.peers, args.unpacked)
    if machine == NATIVE:
        meter = Timer(Inputs(args.inputs, inputs.TIMED_SIZE))
    else:
        meter = Counter(Inputs(args.inputs / "small", inputs.COUNTED_SIZE), args.plugin)
    report = Report(meter, builds, peers)
    report.say("\n" + setting(machine, peers))
    for title in ("standard", "further"):
        if runnable := list(filter(is_runnable, chosen[title])):
            report.speed(f"The {title} set", runnable)
    if chosen["scaling"] and machine == NATIVE:
        report.scaling(chosen["scaling"])
    if chosen["memory"] and machine == NATIVE:
        report.memory(chosen["memory"])
    return report


def main() -> None:
    args = parse_arguments()
    reports = [measure_on(m, args) for m in dict.fromkeys(map(machines.machine_of, args.builds))]
    if faults := [fault for report in reports for fault in report.faults]:
        sys.exit("bench: " + "; ".join(faults))
    if args.update:
        figures = "\n".join(line for report in reports for line in report.lines) + "\n\n"
        args.update.write_text(DOC_SECTION.sub(lambda _: figures, args.update.read_text()))


if __name__ == "__main__":
    main()
