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
COLUMN = 16  # of the code charts
MAX_GAP = 32  # within a run; longer ones would save few bytes, and take time to unpack
TO_UPPER, TO_LOWER, AND_BACK, FILLS = 0, 1, 2, 4  # as in libbb/unicode.c

Mapping = dict[int, int]


@dataclass
class Run:
    """Characters whose other case is equally far away."""

    first: int
    end: int
    distance: int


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


def check_cases(letters: set[int], upper: Mapping, lower: Mapping) -> None:
    for code, other in [*upper.items(), *lower.items()]:
        if code >> 16 != other >> 16 or not other & 0xFFFF or code >= CASED_END:
            raise ValueError(f"the tables cannot hold the other case of U+{code:04X}")
        if other == code and (code not in letters or (code in upper and code in lower)):
            raise ValueError(f"U+{code:04X} is not a letter of one case")


def links_by_kind(upper: Mapping, lower: Mapping) -> dict[int, Mapping]:
    """What each list of runs must say, in the order of unpacking."""
    pairs = {big: small for big, small in lower.items() if big != small and upper.get(small) == big}
    ways = {
        TO_LOWER: {code: small for code, small in lower.items() if code not in pairs},
        TO_UPPER: {code: big for code, big in upper.items() if pairs.get(big) != code},
        TO_LOWER | AND_BACK: pairs,
    }
    kinds: dict[int, Mapping] = {way | fills: {} for fills in (0, FILLS) for way in ways}
    for way, links in ways.items():
        filling_distance = 1 if way & AND_BACK else 0
        for code, other in links.items():
            kinds[way | FILLS if other - code == filling_distance else way][code] = other
    return kinds


def runs_of(links: Mapping, barriers: set[int] | None) -> list[Run]:
    """If there are barriers, a run reaches over a short gap that has none."""
    runs: list[Run] = []
    for code, other in sorted(links.items()):
        gap = range(runs[-1].end if runs else 0, code)
        joins = not gap or barriers is not None and len(gap) <= MAX_GAP and barriers.isdisjoint(gap)
        if runs and runs[-1].distance == other - code and joins:
            runs[-1].end = code + 1
        else:
            runs.append(Run(code, code + 1, other - code))
    return runs


def case_runs(letters: set[int], upper: Mapping, lower: Mapping) -> dict[int, list[Run]]:
    """A run that fills may reach over whatever has a case by then.

    At a distance of 0 it may also reach over what is no letter, since can_turn() rules that out.
    """
    caseless = set(range(CASED_END))
    lists = {}
    for kind, links in links_by_kind(upper, lower).items():
        caseless -= {*links, *(links.values() if kind & AND_BACK else ())}
        barriers = caseless if kind & AND_BACK else caseless & letters
        lists[kind] = runs_of(links, barriers if kind & FILLS else None)
    return lists


def blocks_touched(lists: dict[int, list[Run]]) -> int:
    codes = (
        code + offset
        for kind, runs in lists.items()
        for run in runs
        for code in range(run.first, run.end)
        for offset in (0, run.distance if kind & AND_BACK else 0)
    )
    return len({code >> BLOCK_BITS for code in codes})


def third_forms(upper: Mapping, lower: Mapping) -> str:
    """Letters whose capital, of up to three bytes, has another small letter: the final sigma."""
    forms = [code for code, big in upper.items() if big < PLANE_END and lower.get(big, code) != code]
    text = " ".join(f"{code:#06x}," for code in sorted(forms) if code not in OLD_CYRILLIC)
    return textwrap.indent(textwrap.fill(text, 90), "\t")


def start_number(earliest: int, start: int) -> int:
    """As unpack_start() reads it."""
    gap = start - earliest
    return gap // COLUMN << 1 | 1 if gap and start % COLUMN == 0 else gap << 1


def letter_numbers(edges: list[int]) -> Iterator[int]:
    for before, first, end in zip([0, *edges[1::2]], edges[::2], edges[1::2]):
        yield start_number(before + 1, first)
        yield end - first - 1


def case_numbers(lists: dict[int, list[Run]]) -> Iterator[int]:
    for kind, runs in lists.items():
        yield from (len(runs), kind)
        for before, run in zip([Run(0, 0, 0), *runs], runs):
            yield start_number(before.end, run.first)
            yield run.end - run.first - 1
            if not kind & FILLS:
                yield (run.first + run.distance) ^ (run.first + before.distance)
    yield 0


def spelling(number: int, more: int = 0) -> str:
    """Its bits in the order they are read. Each length goes on from where the last left off."""
    if number < 2:
        return f"{number}{more}"
    head, digit = divmod(number - 2, 4)
    return spelling(head, 1) + f"{digit & 1}{digit >> 1}{more}"


def bits_in(numbers: Iterable[int]) -> int:
    return sum(len(spelling(number)) for number in numbers)


def packed(numbers: Iterable[int]) -> str:
    """Lowest bits first. The reader looks one byte past the last."""
    bits = "".join(map(spelling, numbers))
    data = int(bits[::-1], 2).to_bytes((len(bits) - 1) // 8 + 2, "little")
    text = " ".join(f"{byte:#04x}," for byte in data)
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
    check_cases(letters, upper, lower)
    lists = case_runs(letters, upper, lower)
    numbers = [*letter_numbers(edges), *case_numbers(lists)]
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
	CASES_PLACE = {bits_in(letter_numbers(edges))},
	CASED_BLOCKS = {blocks_touched(lists)},
	CASED_END = {CASED_END:#x},
}};

/* clang-format off */

/*
 * First, for each run of letters: its start, as unpack_start() reads it, and its length less 1.
 *
 * Then, from bit CASES_PLACE, lists of runs of characters whose other case is equally far away. A
 * list has its number of runs, which is 0 after the last list, its kind, and for each run:
 * - its start and its length, as above;
 * - unless it FILLS, the bits in which the distance before would get its first other case wrong.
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
