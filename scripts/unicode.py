#!/usr/bin/env python3
"""Write libbb/unicode_data.h, from the files of Debian's unicode-data, to standard output.

The classes are those of the C.UTF-8 locale that GNU sed sees. libbb/unicode.c unpacks the tables.
"""

import re
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

DATABASE = Path("/usr/share/unicode")
PROPERTIES = DATABASE / "DerivedCoreProperties.txt"
LICENCE = Path("/usr/share/doc/unicode-data/copyright")

ASCII_END = 0x80
PLANE_END = 0x10000
OLD_CYRILLIC = range(0x1C80, 0x1C90)  # as in unicode_capital()
CASED_END = 0x20000
BLOCK_BITS = 6
MAX_GAP = 7  # within a run; longer ones would save few bytes, and take time to unpack
TO_UPPER, TO_LOWER, BOTH_WAYS = range(3)  # as enum direction

Mapping = dict[int, int]


@dataclass
class Run:
    """Characters whose other case is equally far away. If it is next, they are every other one."""

    first: int
    direction: int
    distance: int
    count: int = 1

    @property
    def end(self) -> int:
        return self.first + self.count * (2 if self.distance == 1 else 1)


def having(name: str) -> set[int]:
    spans = re.findall(rf"^(\w+)(?:\.\.(\w+))? *; {name} ", PROPERTIES.read_text("utf-8"), re.M)
    return {c for first, last in spans for c in range(int(first, 16), int(last or first, 16) + 1)}


def read_characters() -> tuple[set[int], Mapping, Mapping]:
    """The letters, and what is upper and lower case of each character that has a case.

    One that has a case but no counterpart maps to itself. Digits outside ASCII count as letters,
    since POSIX keeps them out of [:digit:].
    """
    letters = having("Alphabetic")
    upper = {code: code for code in having("Lowercase")}
    lower = {code: code for code in having("Uppercase")}
    for line in (DATABASE / "UnicodeData.txt").read_text("utf-8").splitlines():
        fields = line.split(";")
        code = int(fields[0], 16)
        if fields[2] == "Nd" and code >= ASCII_END:
            letters.add(code)
        for mapping, other in (upper, fields[12]), (lower, fields[13]):
            if other:
                mapping[code] = int(other, 16)
    return letters, upper, lower


def paired_runs(upper: Mapping, lower: Mapping) -> list[Run]:
    """For characters that have a counterpart, in an order where the distance seldom changes much."""
    pairs = {code: small for code, small in lower.items() if upper.get(small) == code}
    links = [(code, BOTH_WAYS if code in pairs else TO_LOWER, lower[code]) for code in lower]
    links += [(code, TO_UPPER, upper[code]) for code in upper if pairs.get(upper[code]) != code]
    runs: list[Run] = []
    latest: dict[tuple[int, int], Run] = {}
    for code, direction, other in sorted(links):
        key = direction, other - code
        if key in latest and latest[key].end == code:
            latest[key].count += 1
        elif other != code:
            latest[key] = Run(code, *key)
            runs.append(latest[key])
    return sorted(runs, key=lambda run: run.distance == 1)


def unpaired_runs(mapping: Mapping, direction: int, barriers: set[int]) -> list[Run]:
    """For characters that map to themselves. A run reaches over a short gap with no barrier."""
    runs: list[Run] = []
    for code in sorted(code for code, other in mapping.items() if other == code):
        between = range(runs[-1].end if runs else 0, code)
        if runs and len(between) <= MAX_GAP and barriers.isdisjoint(between):
            runs[-1].count += len(between) + 1
        else:
            runs.append(Run(code, direction, 0))
    return runs


def case_runs(letters: set[int], upper: Mapping, lower: Mapping) -> list[Run]:
    for code, other in [*upper.items(), *lower.items()]:
        if code >> 16 != other >> 16 or not other & 0xFFFF or code >= CASED_END:
            raise ValueError(f"the tables cannot hold the other case of U+{code:04X}")
        if other == code and (code not in letters or (code in upper and code in lower)):
            raise ValueError(f"U+{code:04X} is not a letter of one case")
    caseless = letters - set(upper | lower)
    unpaired_small = {code for code, other in upper.items() if other == code}
    return (
        paired_runs(upper, lower)
        + unpaired_runs(lower, TO_LOWER, caseless | unpaired_small)
        + unpaired_runs(upper, TO_UPPER, caseless)
    )


def third_forms(upper: Mapping, lower: Mapping) -> str:
    """Letters whose capital, of up to three bytes, has another small letter: the final sigma."""
    forms = [code for code, big in upper.items() if big < PLANE_END and lower.get(big, code) != code]
    text = " ".join(f"{code:#06x}," for code in sorted(forms) if code not in OLD_CYRILLIC)
    return textwrap.indent(textwrap.fill(text, 90), "\t")


def case_numbers(runs: list[Run]) -> Iterator[int]:
    for before, run in zip([Run(0, 0, 0, 0), *runs], runs):
        change = run.distance - before.distance
        yield (run.first - before.end) % CASED_END
        yield (run.count - 1) << 2 | run.direction
        yield change << 1 if change >= 0 else ~change << 1 | 1


def digits(number: int) -> Iterator[int]:
    """In base 4, but each length goes on from where the last left off. 4 says that more follow."""
    if number >= 4:
        yield from (digit | 4 for digit in digits(number // 4 - 1))
    yield number % 4


def bits_in(numbers: Iterable[int]) -> int:
    return sum(3 for number in numbers for _ in digits(number))


def packed(numbers: Iterable[int]) -> str:
    """Three bits to a digit, lowest bits first. The reader looks one byte past the last."""
    stream = [digit for number in numbers for digit in digits(number)]
    bits = sum(digit << 3 * place for place, digit in enumerate(stream))
    text = " ".join(f"{byte:#04x}," for byte in bits.to_bytes(3 * len(stream) // 8 + 2, "little"))
    return textwrap.indent(textwrap.fill(text, 90), "\t")


def notice() -> str:
    terms = re.search(r"Permission is hereby.*?holder\.", LICENCE.read_text("utf-8"), re.S)
    if not terms:
        raise ValueError(f"no permission notice in {LICENCE}")
    header = PROPERTIES.read_text("utf-8")
    version, year = re.findall(r"-([\d.]+)\.txt.*?(\d{4}) Unicode", header, re.S)[0]
    paragraphs = [
        "Generated by scripts/unicode.py: `make unicode-data` writes it again.",
        f"This is a modified extract of the Unicode Character Database, version {version}.",
        f"Copyright (c) 1991-{year} Unicode, Inc. All rights reserved. Distributed under the Terms"
        " of Use in https://www.unicode.org/copyright.html.",
        *terms[0].split("\n\n"),
    ]
    text = "\n\n".join(textwrap.fill(" ".join(each.split()), 96) for each in paragraphs)
    return "\n".join(f" * {line}".rstrip() for line in text.splitlines())


def main() -> None:
    letters, upper, lower = read_characters()
    edges = sorted(letters ^ {code + 1 for code in letters})
    lengths = [edge - before - 1 for before, edge in zip([0, *edges], edges)]
    runs = case_runs(letters, upper, lower)
    numbers = [*lengths, *case_numbers(runs)]
    cased_blocks = {code >> BLOCK_BITS for code in upper | lower}
    print(f"""/*
{notice()}
 */
#ifndef LIBBB_UNICODE_DATA_H
#define LIBBB_UNICODE_DATA_H

#include <stdint.h>

#include "libbb/compiler.h"

enum {{
	BLOCK_BITS = {BLOCK_BITS},
	LETTERS_END = {edges[-1]:#x},
	CASES_PLACE = {bits_in(lengths)},
	END_PLACE = {bits_in(numbers)},
	CASED_BLOCKS = {len(cased_blocks)},
	CASED_END = {CASED_END:#x},
}};

/* clang-format off */

/*
 * First, the lengths of the stretches of other characters and of letters, in turn, less 1.
 *
 * Then, from bit CASES_PLACE, three numbers for each run of characters whose other case is equally
 * far away:
 * - how far it starts after the end of the run before, modulo CASED_END;
 * - (count - 1) << 2 | direction;
 * - the change in the distance << 1, or if that is negative, ~change << 1 | 1.
 * At a distance of 1, a run takes every other character. Those at 0, for letters that have a case
 * but no counterpart, come last. They reach over what is not a letter, or has its case already.
 */
static const uint8_t packed[] UNPADDED = {{
{packed(numbers)}
}};

/* For unicode_third_form(). */
static const uint16_t third_forms[] UNPADDED = {{
{third_forms(upper, lower)}
	0,
}};

/* clang-format on */

#endif""")


if __name__ == "__main__":
    main()
