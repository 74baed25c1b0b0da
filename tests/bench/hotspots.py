"""Show where a cross build spends its instructions on some workloads."""

import argparse
import bisect
import collections
import re
import subprocess
import sys
from pathlib import Path

import inputs
import machines
import workloads
from machines import EMULATED, NATIVE
from measure import Counter
from workloads import Workload

LEAST_SHARE = 0.005  # of all instructions, for a function to be listed
LEAST_CODE_SHARE = 0.001  # the same, for one instruction

# A line from nm, unless it only marks the edge of constants within a function.
FUNCTION = re.compile(r"^(\w+) [tTwW] (?!\$|__pool_|__pend_)(.*)", re.MULTILINE)

Counts = collections.Counter[int]  # by address


def binutil(build: Path, tool: str, *options: str) -> str:
    command = EMULATED[machines.machine_of(build)].binutils + tool
    return subprocess.check_output([command, *options, build / "sedbox_unstripped"], text=True)


def count_by_address(counter: Counter, build: Path, workload: Workload) -> Counts:
    result, profile = counter.emulate(machines.sedbox(build), workload, "profile")
    if not counter.is_right(workload, result.digest):
        sys.exit(f"bench: {build} fails or differs on {workload.name}")
    counts: Counts = collections.Counter()
    for line in profile.splitlines():
        address, count = map(int, line.split())
        counts[address] += count
    return counts


def print_functions(build: Path, counts: Counts, lines: int) -> None:
    symbols = FUNCTION.findall(binutil(build, "nm", "-n"))
    starts = [int(start, 16) & ~1 for start, _ in symbols]  # the low bit marks compact code
    functions: collections.Counter[str] = collections.Counter()
    for address, count in counts.items():
        functions[symbols[bisect.bisect(starts, address) - 1][1]] += count
    total = counts.total()
    print(f"{'instructions':>14} {'a line':>9} {'share':>6}")
    for name, count in [("(all)", total), *functions.most_common()]:
        if count >= LEAST_SHARE * total:
            print(f"{count:14,} {count / lines:9.1f} {count / total:6.1%}  {name}")


def print_code(build: Path, counts: Counts, lines: int) -> None:
    """The busy instructions, each after how often it runs for a line of input."""
    least, function, in_gap = LEAST_CODE_SHARE * counts.total(), "", True
    for text in binutil(build, "objdump", "-d", "--no-show-raw-insn").splitlines():
        if found := re.match(r"\w+ <(.*)>:", text):
            function, in_gap = found[1], True
        elif found := re.match(r" *([0-9a-f]+):\t", text):
            count = counts[int(found[1], 16)]
            if count >= least:
                print(f"\n{function}:\n" * in_gap + f"{count / lines:9.2f} {text}")
            in_gap = count < least


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs="+", type=Path, help="folders with sedbox_unstripped")
    parser.add_argument("--inputs", required=True, type=Path, help="where inputs are kept")
    parser.add_argument("--plugin", required=True, type=Path, help="count.so")
    parser.add_argument("--only", nargs="*", default=[], help="names of workloads or their sets")
    parser.add_argument("--code", action="store_true", help="also list the busy instructions")
    args = parser.parse_args()
    if not args.only or NATIVE in map(machines.machine_of, args.builds):
        sys.exit("bench: a profile needs WORKLOADS, and emulated machines in ON")
    counter = Counter(inputs.counted(args.inputs), args.plugin)
    for build in args.builds:
        for workload in sum(workloads.choose(args.only).values(), []):
            text = counter.inputs.provide(workload.input).read_bytes()
            lines = max(text.count(b"\n"), 1)
            print(f"\n{build}, {workload.name}: {len(text):,} bytes in {lines:,} lines")
            counts = count_by_address(counter, build, workload)
            print_functions(build, counts, lines)
            if args.code:
                print_code(build, counts, lines)


if __name__ == "__main__":
    main()
