"""Mistyped scripts in the language that BusyBox shares with GNU sed, and why sedbox may differ."""

from causes import MAY_BE_EMPTY, Cause
from generate import TYPOS, Generator
from trial import Trial

SLIPS = [*"\r\f\v\t}):0,-?|&=.'\"bdhntwxrT", "\\\n", " \\\n  ", "[:digit:]", "//", "\\2", "\r\n"]


class TypoGenerator(Generator):
    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        super().__init__(seed, switches)
        self.utf8 = self.wide = self.null_data = False
        self.posix = ""
        self.operands = ["one"] if self.in_place else []

    def data(self) -> str:
        """Whole lines without NUL, which BusyBox reads as GNU sed does."""
        return self.dice.some(1, 6, lambda: self.dice.some(0, 7, self.letter) + "\n")

    @staticmethod
    def admits(trial: Trial) -> bool:
        texts = [trial.files.get(name, "") for name in trial.operands] or [trial.stdin]
        return all(text.endswith("\n") for text in [*texts, *trial.files.values()])

    def atom(self) -> str:
        dice = self.dice
        return dice.weighted(
            (10, self.letter),
            (3, self.bracket),
            (3, lambda: dice.choice([".", ".", "\\.", "\\w", "\\s", "\\n", "\\t", "\\/"])),
        )

    def regex_address(self) -> str:
        return self.dice.maybe(8, "\\%a%") or self.delimited("/", self.regex()[0])

    def address(self) -> str:
        return self.regex_address() if self.dice.chance(45) else self.dice.choice("12345$")

    def addresses(self) -> str:
        dice = self.dice
        selection = ",".join(self.address() for _ in range(dice.choice([0, 0, 0, 1, 1, 2])))
        return selection + dice.maybe(10 if selection else 0, "!") + dice.maybe(8, " ")

    def delimiter(self) -> str:
        return self.dice.maybe(12, *",#%:") or "/"

    def replacement(self, groups: int) -> str:
        specials = ["&", "\\&", "\\n", "\\\n", *(f"\\{n + 1}" for n in range(groups))]
        return self.dice.some(0, 3, lambda: self.dice.maybe(35, *specials) or self.letter())

    def substitute(self) -> str:
        dice = self.dice
        pattern, groups = self.regex()
        flags = dice.maybe(45, "g", "g", "2") + dice.maybe(15, "p") + dice.maybe(8, "I")
        parts = self.delimited(self.delimiter(), pattern, self.replacement(groups))
        return "s" + parts + flags + dice.maybe(3, "w out\n")

    def text_command(self) -> str:
        dice = self.dice
        return dice.choice("aic") + dice.choice([" ", "\\\n"]) + dice.some(1, 3, self.letter) + "\n"

    def command(self, depth: int) -> str:
        dice = self.dice
        if self.labels and dice.chance(40):
            return ":" + self.labels.pop()
        return self.addresses() + dice.weighted(
            (30, self.substitute),
            (30, lambda: dice.choice("ppppPddnNgGhHx=q")),
            (3, lambda: dice.choice(["y/ab/ba/", "y/a/\\n/", "y,a\\,,12,"])),
            (8, self.text_command),
            (4, lambda: dice.choice(["w out\n", "r extra\n", "r missing\n", "r .\n"])),
            (6, self.branch),
            (1, lambda: "# a;p\n"),
            (8 if depth < 2 else 0, lambda: self.block(depth)),
        )

    def typo(self) -> str:
        return self.dice.maybe(70, *TYPOS, *SLIPS)

    def script(self) -> str:
        script = super().script()
        return self.mistype(script) if self.dice.chance(85) else script

    def options(self) -> list[str]:
        quiet = self.dice.chance(20)
        return ["-n"] * quiet + ["-E"] * self.extended + ["-i"] * self.in_place

    def environment(self) -> dict[str, str]:
        return {}


EMPTY_REGEX = r"(//|s(.)\2|\\(.)\3)"
RANGE = r"[0-9$/%]\s*,\s*[0-9$/\\]"
ODD_LABEL = r"[:btT][^;\n]*[}#]"
UNCLOSED_BLOCK = r"\{([^}]*|.*\{[^}]*\}[^}]*|.*[aicrwsy#/].*\}.*)$"

# For a script that GNU sed refuses and BusyBox runs.
BUSYBOX_CAUSES = [
    Cause("refused: y with unequal sides garbles text", script=r"y(.).*\1.*\1", statuses="0 1"),
    Cause(
        "refused: line 0, or no first address, selects every line or none",
        script=r"(^|[\s;{}=dDgGhHnNpPqx])(0|,[0-9$/\\+])",
        statuses="0 1",
    ),
    Cause("refused: a { that is never closed", script=UNCLOSED_BLOCK, statuses="0 1"),
    Cause(
        "refused: an escape that BusyBox lacks makes a fault",
        script=r"\\[acdfovx]",
        statuses="0 1",
    ),
    Cause(
        "refused: an empty regex in s with only a later one to repeat",
        script=r"^[^/s\\]*s(.)\1",
        statuses="0 1",
    ),
    Cause("refused: lines that end in CR alone", script=r"^[^\n]*\r[^\n]*$", statuses="0 1"),
    Cause("refused: brackets that run on into the next -e", script=r"\[[^]]*\\\n", statuses="0 1"),
    Cause("as in GNU sed: a file's name is the rest of its line", script=r"[rw] *\\\n"),
    Cause("as in GNU sed: } and # end a label", script=ODD_LABEL, statuses="0 [014]"),
    Cause("as in GNU sed: // is the last regex used", script=EMPTY_REGEX, statuses="0 0"),
    Cause("as in GNU sed: l lists the line", script="l", statuses="0 0"),
    Cause("as in GNU sed: q and l take a number", script=r"[ql][\s\\]*[0-9]"),
    Cause("as in GNU sed: #n counts only at the start", script=".#n", statuses="0 0"),
    Cause("as in GNU sed: q under -i prints nothing", script="q", settings="-i", statuses="0 0"),
    Cause("as in GNU sed: a\\ at the end adds no line", script=r"[aic]\s*\\$", statuses="0 0"),
    Cause("as in GNU sed: ranges that end before they start", script=RANGE, statuses="0 0"),
    Cause(
        "as in GNU sed: which empty matches count",
        script=f"s.*{MAY_BE_EMPTY}.*[g02-9]",
        statuses="0 0",
    ),
    Cause("as in GNU sed: g with a number", script=r"s.*(g\d|\dg)", statuses="0 0"),
]

# For one that both refuse. A slip is accepted in general, so also beside what only GNU sed runs.
ONLY_WE_RUN = "^[14] [^14]"
GENERAL_FORMS = [
    Cause("all refuse it, but a lenient build at a later fault", statuses="^[14] [14]$"),
    Cause("a slip beside a range on a, i or r", script=RANGE + ".*[air]", statuses=ONLY_WE_RUN),
    Cause("a slip beside an empty regex", script=EMPTY_REGEX, statuses=ONLY_WE_RUN),
    Cause("a slip beside a label that } or # ends", script=ODD_LABEL, statuses=ONLY_WE_RUN),
    Cause(
        "a slip beside other syntax that BusyBox lacks",
        script=r"[~+IM]|[ql]\s*[0-9]|[0-9$/]\s+,|,\s|!\s*#|\[.*/.*\]",
        statuses=ONLY_WE_RUN,
    ),
    Cause("a blank where BusyBox takes none", script=r"[\r\f\v]|\\(\n|$)", statuses=ONLY_WE_RUN),
]
