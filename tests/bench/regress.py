"""Fail if a workload takes many more instructions than is recorded, or record the counts anew."""

import argparse
import sys
from pathlib import Path

import inputs
import machines
import workloads
from measure import Counter, Figure

TOLERANCE = 1.15  # leaves room for another version of the compiler
WATCHED = """count no-match literal keep drop-header prefix wrap join hosts-to-dnsmasq valid-domain
    non-alnum ipv4 uniq fill-in line-numbers long-line-prefix""".split()
HEADER = "# Instructions, for `make check-speed`. `make update-speed` rewrites this file.\n"

Counts = dict[tuple[str, str], Figure]  # by build and workload


def count(counter: Counter, builds: list[Path]) -> Counts:
    chosen = sum(workloads.choose(WATCHED).values(), [])
    rows = list(counter.costs([machines.sedbox(build) for build in builds], chosen))
    return {
        (f"{build.parent.name}/{build.name}", workload.name): row[column]
        for column, build in enumerate(builds)
        for workload, row in zip(chosen, rows)
    }


def read(record: Path) -> dict[tuple[str, str], int]:
    rows = (line.split() for line in record.read_text().splitlines() if not line.startswith("#"))
    return {(build, workload): int(figure) for build, workload, figure in rows}


def write(record: Path, counts: Counts) -> None:
    lines = [HEADER]
    for (build, workload), figure in counts.items():
        if isinstance(figure, str):
            sys.exit(f"bench: {build} {workload}: {figure}")
        lines.append(f"{build:<14} {workload:<17} {figure:10.0f}\n")
    record.write_text("".join(lines))


def fault(figure: Figure, recorded: int | None) -> str:
    if isinstance(figure, str):
        return figure
    if recorded is None:
        return "no count is recorded"
    if figure > recorded * TOLERANCE:
        return f"{figure:,.0f} instructions, {figure / recorded - 1:.0%} more than {recorded:,}"
    return ""


def check(record: Path, counts: Counts) -> None:
    recorded = read(record)
    faults = {key: text for key in counts if (text := fault(counts[key], recorded.get(key)))}
    for (build, workload), text in faults.items():
        print(f"FAIL {build} {workload}: {text}")
    if any(counts[key] * TOLERANCE < recorded[key] for key in counts.keys() - faults.keys()):
        print("Some counts are far lower than recorded; `make update-speed` would guard the gain.")
    print(f"{len(counts) - len(faults)} passed, {len(faults)} failed")
    sys.exit(bool(faults))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders of cross builds")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--plugin", required=True, type=Path, help="count.so")
    parser.add_argument("--record", required=True, type=Path, help="the file of counts")
    parser.add_argument("--update", action="store_true", help="rewrite that file")
    args = parser.parse_args()
    counts = count(Counter(inputs.counted(args.inputs), args.plugin), args.builds)
    (write if args.update else check)(args.record, counts)


if __name__ == "__main__":
    main()
