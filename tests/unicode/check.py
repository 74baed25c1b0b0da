#!/usr/bin/env python3
"""Check a sed's classes and case conversions for every code point, against Unicode's data.

Usage: check.py [EMULATOR] SED

This shares no code with the generator of the tables. Run on GNU sed, it shows where the two differ.
"""

import subprocess
import sys
from pathlib import Path

DATABASE = Path("/usr/share/unicode")
CODES = [code for code in range(0x110000) if code != 0x0A and not 0xD800 <= code < 0xE000]
TEXT = "".join(f"{code:c}\n" for code in CODES).encode()
CATEGORY, DECOMPOSITION, UPPERCASE, LOWERCASE = 2, 5, 12, 13
OLD_CYRILLIC = range(0x1C80, 0x1C90)
PATTERNS_AT_ONCE = 500  # few enough for each to get a sieve

Records = dict[int, list[str]]


def read_fields(name: str) -> list[list[str]]:
    lines = (line.partition("#")[0] for line in (DATABASE / name).read_text("utf-8").splitlines())
    return [[field.strip() for field in line.split(";")] for line in lines if line]


def derived_properties() -> dict[str, set[int]]:
    members: dict[str, set[int]] = {}
    for span, name, *_ in read_fields("DerivedCoreProperties.txt"):
        ends = [int(end, 16) for end in span.split("..")]
        members.setdefault(name, set()).update(range(ends[0], ends[-1] + 1))
    return members


def expected_classes(records: Records) -> dict[str, set[int]]:
    def having(field: int, *starts: str) -> set[int]:
        return {code for code, record in records.items() if record[field].startswith(starts)}

    def mapped(field: int) -> set[int]:
        return {code for code, record in records.items() if record[field]}

    derived = derived_properties()
    digit = set(b"0123456789")
    alnum = derived["Alphabetic"] | having(CATEGORY, "Nd")
    blank = having(CATEGORY, "Zs") - having(DECOMPOSITION, "<noBreak>") | {ord("\t")}
    space = blank | having(CATEGORY, "Zl", "Zp") | set(b"\v\f\r")
    control = having(CATEGORY, "Cc", "Zl", "Zp")
    printable = {code for code in CODES if code % 0x10000 < 0xFFFE} - control
    return {
        "alnum": alnum,
        "alpha": alnum - digit,
        "blank": blank,
        "cntrl": control - {ord("\n")},
        "digit": digit,
        "graph": printable - space,
        "lower": derived["Lowercase"] | mapped(UPPERCASE),
        "print": printable,
        "punct": printable - space - alnum,
        "space": space,
        "upper": derived["Uppercase"] | mapped(LOWERCASE),
        "xdigit": digit | set(b"abcdefABCDEF"),
    }


def output_lines(script: str, text: bytes) -> list[str]:
    command = [*sys.argv[1:], script]
    environment = {"LC_ALL": "C.UTF-8", "PATH": "/usr/bin:/bin"}
    return subprocess.check_output(command, input=text, env=environment).decode().split("\n")[:-1]


def run_sed(script: str) -> list[int]:
    """The character on each line of the output."""
    return list(map(ord, output_lines(script, TEXT)))


def wrongly_converted(records: Records, escape: str, field: int) -> set[int]:
    others = {code: int(record[field], 16) for code, record in records.items() if record[field]}
    results = zip(CODES, run_sed(f"s/.*/{escape}&/"), strict=True)
    return {code for code, result in results if result != others.get(code, code)}


def wrongly_folded(records: Records) -> set[int]:
    """Ignoring case, a letter outside ASCII must find just the letters that have its capital."""

    def capital(code: int) -> int:
        return int(records[code][UPPERCASE] or records[code][0], 16)

    def finds(letter: int, other: int) -> bool:
        return other == letter or (capital(other) == capital(letter) and other not in OLD_CYRILLIC)

    cased = [code for code, record in records.items() if record[UPPERCASE] or record[LOWERCASE]]
    cased += sorted({capital(code) for code in cased} - set(cased))
    letters = [code for code in cased if code >= 0x80 and capital(code) >= 0x80]
    wrong: set[int] = set()
    for first in range(0, len(letters), PATTERNS_AT_ONCE):
        batch = letters[first : first + PATTERNS_AT_ONCE]
        script = "h;" + "".join(f"g;s/{code:c}//gI;p;" for code in batch) + "d"
        results = output_lines(script, "".join(map(chr, [*cased, 0x0A])).encode())
        for letter, left in zip(batch, results, strict=True):
            if left != "".join(chr(other) for other in cased if not finds(letter, other)):
                wrong.add(letter)
    return wrong


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    records = {int(record[0], 16): record for record in read_fields("UnicodeData.txt")}
    wrong = {
        f"[:{name}:]": members.symmetric_difference(run_sed(f"/[[:{name}:]]/!d"))
        for name, members in expected_classes(records).items()
    }
    for escape, field in (r"\U", UPPERCASE), (r"\L", LOWERCASE):
        wrong[escape] = wrongly_converted(records, escape, field)
    wrong["ignoring case"] = wrongly_folded(records)
    failed = {name: sorted(codes) for name, codes in wrong.items() if codes}
    for name, codes in failed.items():
        print(f"FAIL {name} for {len(codes)} code points:", *(f"U+{c:04X}" for c in codes[:8]))
    print(f"{len(wrong) - len(failed)} passed, {len(failed)} failed, 0 skipped")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
