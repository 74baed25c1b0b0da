"""Compare the cost of sedbox builds with GNU sed's, and print the results as Markdown.

The cost is CPU time on this machine, and instructions on an emulated one.
The status is 1 if a build fails or its output differs from GNU sed's. Costs never affect it.
"""

import argparse
import os
import re
import subprocess
import sys
from pathlib import Path

import inputs
import machines
import measure
import workloads
from machines import NATIVE, Program
from measure import Counter, Figure, Timer
from tables import Table, ratio
from workloads import SPEED_SETS, Workload

DOC_SECTION = re.compile(r"(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)", re.DOTALL)


class Report:
    """One machine's tables, which are printed as they grow."""

    def __init__(self, machine: str, args: argparse.Namespace) -> None:
        self.is_native = machine == NATIVE
        self.title = machines.title(machine)
        self.builds = [machines.sedbox(b) for b in args.builds if machines.machine_of(b) == machine]
        self.gnu, *self.peers = machines.peers(machine, args.peers, args.unpacked)
        self.timer = Timer(inputs.timed(args.inputs))
        self.counter = Counter(inputs.counted(args.inputs), args.plugin)
        self.tables: dict[str, Table] = {}
        self.faults: list[str] = []

    def setting(self) -> str:
        versions = ", ".join(program.version() for program in [self.gnu, *self.peers])
        cost = f"CPU time on {processor()}" if self.is_native else "instructions"
        return f"{self.title}: {cost}, with {versions}."

    def begin(self, key: str, table: Table) -> Table:
        self.tables[key] = table
        print(table.heading(), flush=True)
        return table

    def add(self, table: Table, name: str, figures: list[Figure]) -> None:
        table.rows[name] = figures
        print(table.line(name, figures), flush=True)
        peers = [peer.name for peer in self.peers]
        for column, figure in zip(table.columns, figures):
            if column not in peers and figure in (measure.FAILS, measure.DIFFERS):
                self.faults.append(f"{column} {figure} on {name} ({self.title})")

    def speed(self, key: str, chosen: list[Workload], with_slow: bool) -> None:
        fast = [build for build in self.builds if not build.lacks("FAST_PATHS")]
        programs = self.builds + self.peers if with_slow else fast or self.builds
        names = [program.name for program in programs]
        meter = self.timer if self.is_native else self.counter
        unit, size = ("GNU, ms", 0.001) if self.is_native else ("GNU, M", 1e6)
        table = self.begin(key, Table(f"The {key} set: times GNU sed's speed", [unit, *names]))
        for workload, (gnu, *costs) in zip(chosen, meter.costs([self.gnu, *programs], chosen)):
            self.add(table, workload.name, [ratio(gnu, size), *(ratio(gnu, c) for c in costs)])
        for name, figures in zip(("Median", "Least"), zip(*map(table.summary, names))):
            print(table.line(name, ["", *figures]))

    def scaling(self, chosen: list[Workload]) -> None:
        title = "Scaling: the cost of ten times the input"
        table = self.begin("scaling", Table(title, [b.name for b in self.builds], 1))
        for workload in chosen:
            large = self.timer.seconds(self.builds, workload)
            small = self.timer.seconds(self.builds, workloads.tenth(workload))
            self.add(table, workload.name, [ratio(*pair) for pair in zip(large, small)])

    def memory(self, chosen: list[Workload]) -> None:
        title = "Memory: the least address space, in KiB"
        table = self.begin("memory", Table(title, [b.name for b in self.builds], 0))
        for workload in chosen:
            self.add(table, workload.name, [self.timer.least_kib(b, workload) for b in self.builds])

    def in_place(self, chosen: list[Workload], builds: list[Program]) -> None:
        programs = [*builds, self.gnu, *(peer for peer in self.peers if peer.name != "dd")]
        disk = file_system(self.timer.inputs.folder)
        title = f"`-i` on {measure.EDITED_FILES:,} small files: ms by the clock, on {disk}"
        table = self.begin("in-place", Table(title, [program.name for program in programs], 0))
        for workload in chosen:
            times = self.timer.edit_seconds(programs, workload)
            self.add(table, workload.name, [ratio(seconds, 0.001) for seconds in times])


def processor() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{model[1] if model else 'this machine'} ({os.cpu_count()} cores)"


def file_system(folder: Path) -> str:
    return subprocess.check_output(["df", "--output=fstype", folder], text=True).split()[-1]


def is_runnable(workload: Workload) -> bool:
    missing = workload.script_file.startswith("/") and not Path(workload.script_file).exists()
    if missing:
        print(f"bench: {workload.name} is left out: no {workload.script_file}", file=sys.stderr)
    return not missing


def measure_on(machine: str, args: argparse.Namespace) -> Report:
    chosen = workloads.choose(args.only)
    report = Report(machine, args)
    print("\n## " + report.setting())
    for key in SPEED_SETS:
        if runnable := list(filter(is_runnable, chosen[key])):
            # A full run has time for the peers, and builds without fast paths, on only one set.
            report.speed(key, runnable, with_slow=key == "standard" or bool(args.only))
    if machine == NATIVE:
        if chosen["scaling"]:
            report.scaling(chosen["scaling"])
        if chosen["memory"]:
            report.memory(chosen["memory"])
        if chosen["in-place"]:
            report.in_place(chosen["in-place"], [*map(machines.sedbox, args.editors)])
    return report


def overview(reports: list[Report]) -> Table:
    def cell(table: Table, name: str) -> str:
        median, least = table.summary(name) if name in table.columns else ("-", "-")
        return median if isinstance(median, str) else f"{median:.1f} ({least:.2f})"

    title = "Times GNU sed's speed: the median, and the least"
    keys = [key for key in SPEED_SETS if key in reports[0].tables]
    columns = [f"{key} ({len(reports[0].tables[key].rows)})" for key in keys]
    table = Table(title, columns, subject="Machine, program")
    for report in reports:
        for program in report.builds + report.peers:
            cells: list[Figure] = [cell(report.tables[key], program.name) for key in keys]
            table.rows[f"{report.title}, {program.name}"] = cells
    return table


def standard_set(reports: list[Report]) -> Table:
    """The first build of each machine, side by side."""
    firsts = [(report, report.builds[0].name) for report in reports]
    table = Table("The standard set", [f"{report.title}, {name}" for report, name in firsts], 1)
    columns = [report.tables["standard"].column(name) for report, name in firsts]
    table.rows = dict(zip(reports[0].tables["standard"].rows, map(list, zip(*columns))))
    return table


def update(page: Path, reports: list[Report]) -> None:
    others = [t for report in reports for key, t in report.tables.items() if key not in SPEED_SETS]
    lines = [f"- {report.setting()}" for report in reports]
    lines += [table.text() for table in (overview(reports), standard_set(reports), *others)]
    figures = "\n" + "\n".join(lines) + "\n\n"
    page.write_text(DOC_SECTION.sub(lambda _: figures, page.read_text()))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders with sed and config.h")
    parser.add_argument("--editors", nargs="*", default=[], type=Path, help="the same, for -i")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--plugin", required=True, type=Path, help="count.so")
    parser.add_argument("--unpacked", required=True, type=Path, help="where foreign peers are")
    parser.add_argument("--peers", nargs="*", default=[], choices=["busybox", "toybox", "dd"])
    scope = parser.add_mutually_exclusive_group()
    scope.add_argument("--only", nargs="*", default=[], help="names of workloads or their sets")
    scope.add_argument("--update", type=Path, help="a page whose figures are to be replaced")
    return parser.parse_args()


def main() -> None:
    args = parse_arguments()
    reports = [measure_on(m, args) for m in dict.fromkeys(map(machines.machine_of, args.builds))]
    if faults := [fault for report in reports for fault in report.faults]:
        sys.exit("bench: " + "; ".join(faults))
    if args.update:
        update(args.update, reports)


if __name__ == "__main__":
    main()
