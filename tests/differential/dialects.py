"""Random scripts for psed and for Plan 9's sed, and why their peers may differ on them."""

from causes import INVALID_UTF8, MAY_BE_EMPTY, Cause
from generate import CLASSES, Generator

PERL_SPECIALS = "$@%'\"#{}()|+?"
PSED_LOOPS = [":L;$!{;N;bL;}", "/a/{;:L;s/ab/ba/;tL;}", "$!N;P;D", ":L;n;/a/!bL", "/b/s///2"]


class ClassicGenerator(Generator):
    """What both dialects share: POSIX's commands, one to a line."""

    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        super().__init__(seed, switches)
        self.utf8 = self.null_data = self.in_place = False
        self.posix = ""
        self.operands = self.dice.choices(["one", "two", "three"], k=self.dice.randint(0, 2))

    def delimiter(self) -> str:
        return "/"

    def regex_address(self) -> str:
        return self.delimited("/", self.regex()[0])

    def address(self) -> str:
        return self.regex_address() if self.dice.chance(45) else self.dice.choice("123456$$")

    def addresses(self) -> str:
        selection = ",".join(self.address() for _ in range(self.dice.choice([0, 0, 1, 1, 2])))
        return selection + self.dice.maybe(10 if selection else 0, "!")

    def item(self) -> str:
        return self.atom() + (self.repeat() if self.dice.chance(30) else "")

    def replacement(self, groups: int) -> str:
        specials = ["&", "&", "\\&", "\\\\", "\\\n", *(f"\\{n + 1}" for n in range(groups))]
        return self.dice.some(0, 4, lambda: self.dice.maybe(50, *specials) or self.letter())

    def substitute(self) -> str:
        pattern, groups = self.regex()
        flags = self.occurrence() + self.dice.maybe(15, "p") + self.dice.maybe(5, "w out")
        return "s" + self.delimited("/", pattern, self.replacement(groups)) + flags

    def occurrence(self) -> str:
        return self.dice.maybe(45, "g")

    def transliterate(self) -> str:
        length = self.dice.randint(1, 4)
        source = "".join(dict.fromkeys(self.letter() for _ in range(length)))
        count = len(source.encode("latin-1").decode(errors="replace"))
        return "y" + self.delimited("/", source, self.dice.some(count, count, self.letter))

    def text_command(self) -> str:
        dice = self.dice
        text = dice.some(1, 5, lambda: dice.maybe(15, "\\\\", "\\ ", "\\\n") or self.letter())
        return dice.choice("aic") + "\\\n" + text + "t"

    def command(self, depth: int) -> str:
        dice = self.dice
        if self.labels and dice.chance(30):
            return ":" + self.labels.pop()
        if dice.chance(12):
            return self.address() + (
                self.text_command() if dice.chance(60) else dice.choice(["q", "=", "r extra"])
            )
        return self.addresses() + dice.weighted(
            (35, self.substitute),
            (40, lambda: dice.choice("pppPPdDnnNNNgGGhhHHx")),
            (4, lambda: dice.choice(["l", "w out"])),
            (4, self.transliterate),
            (7, lambda: self.branch().replace("T", "t")),
            (7 if depth < 3 else 0, lambda: "{\n" + self.commands(depth + 1, 3) + "}"),
        )

    def commands(self, depth: int, most: int) -> str:
        return self.dice.some(1, most, lambda: self.command(depth) + "\n")

    def script(self) -> str:
        script = self.commands(0, self.dice.choice([1, 2, 4, 7]))
        return script + "".join(f":{label}\n" for label in self.labels)

    def environment(self) -> dict[str, str]:
        return {}


class PsedGenerator(ClassicGenerator):
    """Rich in characters that mean something to Perl, which must stay data."""

    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        super().__init__(seed, switches)
        self.extended = self.wide = False

    def letter(self) -> str:
        return self.dice.maybe(12, *PERL_SPECIALS, "\xe9") or super().letter()

    def atom(self) -> str:
        dice = self.dice
        return dice.weighted(
            (50, self.letter),
            (14, lambda: "."),
            (14, self.bracket),
            (8, lambda: "\\" + dice.choice(".*[]^$/\\nwW")),
        )

    def bracket(self) -> str:
        dice = self.dice
        members = ["a-c", "0-9", *".*\\$&^", f"[:{dice.choice(CLASSES)}:]"]
        inside = self.letter() + dice.some(0, 2, lambda: dice.maybe(50, *members) or self.letter())
        return "[" + dice.maybe(25, "^") + dice.maybe(5, "]") + inside + dice.maybe(5, "-") + "]"

    def item(self) -> str:
        return (
            self.dice.maybe(5, "[[:<:]]", "[[:>:]]", "\\<", "\\>", "\\y", "\\B") or super().item()
        )

    def repeat(self) -> str:
        return self.dice.choice(["*", "*", "*", "\\{2\\}", "\\{1,\\}", "\\{0,1\\}", "\\{1,3\\}"])

    def nested(self, depth: int) -> str:
        """Perl may settle for a shorter match when a repeated group varies in length."""
        return self.group(self.dice.some(1, 2, self.atom)) + self.dice.choice(["\\{2\\}", "*$"])

    def command(self, depth: int) -> str:
        """Add loops, labels inside blocks, c on ranges, and the names that are no files."""
        dice = self.dice
        self.label_count += 1
        loop = dice.choice(PSED_LOOPS).replace("L", f"loop {self.label_count}")
        return dice.weighted(
            (88, lambda: super(PsedGenerator, self).command(depth)),
            (4, lambda: loop.replace(";", "\n")),
            (4, lambda: self.addresses() + "c\\\ntext"),
            (4, lambda: self.address() + dice.choice(["w /dev/stdout", "r out", "r missing"])),
        )

    def occurrence(self) -> str:
        return self.dice.maybe(60, "g", "g", "g", "1", "2", "3")

    def options(self) -> list[str]:
        return [option for option in ("-n", "-a") if self.dice.chance(25)]

    def environment(self) -> dict[str, str]:
        return {"PSEDEXTBRE": self.dice.choice(["<>wWyB", "w<"])} if self.dice.chance(50) else {}


class Plan9Generator(ClassicGenerator):
    """UTF-8 of up to three bytes and no NUL, since 9base loses anything else."""

    forms = ["operand", "-f"]  # it cannot continue a command in the next -e

    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        super().__init__(seed, switches)
        self.extended = True

    def letter(self) -> str:
        letter = super().letter()
        return letter if len(letter) < 4 else "a"

    def data_character(self) -> str:
        return self.dice.maybe(8, *".*/\\[]^$+{}-\t") or self.letter()

    def atom(self) -> str:
        dice = self.dice
        return dice.weighted(
            (50, self.letter),
            (14, lambda: "."),
            (14, self.bracket),
            (6, lambda: dice.maybe(20, "{", "}") or "\\" + dice.choice(".*[]^$/\\+n")),
        )

    def bracket(self) -> str:
        dice = self.dice
        members = ["a-c", "0-9", *".*$", "\\-", "\\]", "\\\\"]
        return (
            "["
            + dice.maybe(25, "^")
            + dice.some(1, 3, lambda: dice.maybe(40, *members) or self.letter())
            + "]"
        )

    def repeat(self) -> str:
        return self.dice.choice("**+?")

    def group(self, inside: str) -> str:
        return super().group(inside or self.letter())

    def regex(self) -> tuple[str, int]:
        dice = self.dice
        if dice.chance(4):
            return "", 0
        if dice.chance(20):
            # No branch can be empty: 9base may never finish repeating one that is.
            branches = (self.atom() + dice.some(0, 1, self.item) for _ in range(2))
            return self.group("|".join(branches)) + dice.maybe(40, *"*+?"), 0
        groups = dice.choice([0, 0, 1, 2])
        parts = [self.group(self.item()) for _ in range(groups)] + [
            self.item() for _ in range(dice.randint(1, 2))
        ]
        dice.shuffle(parts)
        return dice.maybe(15, "^") + "".join(parts) + dice.maybe(15, "$"), groups

    def options(self) -> list[str]:
        return [option for option in ("-n", "-g") if self.dice.chance(20)]


# The generator keeps clear of the patterns on which Perl's matching is not POSIX's.
PERL_CAUSES: list[Cause] = []

EMPTY_SUBSTITUTION = f"(?=.*{MAY_BE_EMPTY}).*s/.*/.*/"

PLAN9_CAUSES = [
    Cause(
        "on purpose: // with no regex before it is refused only when it runs",
        script="//",
        statuses="^1",
    ),
    Cause("on purpose: a file name needs no blank before it", script=r"[rw]\S", statuses="1 0"),
    Cause("on purpose: s takes POSIX's flags", script=r"s/.*/.*/[gp]*[1-9i]", statuses="1 0"),
    Cause("on purpose: } may follow a command on its line", script=r"[^\n]}", statuses="1 0"),
    Cause("on purpose: empty matches count as in sed", script=EMPTY_SUBSTITUTION + "g"),
    Cause("on purpose: empty matches count as in sed", script=EMPTY_SUBSTITUTION, settings="-g"),
    Cause(
        "on purpose: l folds neither in an escape nor at the end",
        script="l",
        output=r"[^\n]{73}\\\n",
    ),
    Cause(
        "on purpose: a range starts late if its first line was skipped",
        script=r"^(?=.*[bcdDnNt{]).*\d,",
    ),
    Cause("9base's bug: a range that ends at an earlier line hides the next start", script=r"/,\d"),
    Cause(
        "9base's bug: $ is missed before an empty file", script=r"\$", settings=r"[a-z]{3} [a-z]{3}"
    ),
    Cause(
        "9base's bug: a repeated group that can be empty fails", script=r"[*?^$].*\)[*+]|[*+?]{2}"
    ),
    Cause("9base's bug: // fails as the end of a range", script=",//"),
    Cause("9base's bug: lines are cut at 8,192 runes", output=".{8192}"),
    Cause("9base's bug: invalid bytes are lost", data=INVALID_UTF8),
    Cause("9base's bug: c prints only at the start of a range", script=r"c\\"),
    Cause("9base's bug: P cuts each rune to one byte", script="P", data="[\xc2-\xf4]"),
]
