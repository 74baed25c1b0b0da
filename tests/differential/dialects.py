"""Random scripts in the smaller languages of psed and of Plan 9's sed."""

from generate import CLASSES, Generator

PERL_SPECIALS = "$@%'\"#{}()|+?"


class ClassicGenerator(Generator):
    """What both dialects share: POSIX's commands, one to a line."""

    def __init__(self, seed: str) -> None:
        super().__init__(seed)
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
            return self.address() + (self.text_command() if dice.chance(60) else dice.choice(["q", "=", "r extra"]))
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

    def __init__(self, seed: str) -> None:
        super().__init__(seed)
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
        return self.dice.maybe(5, "[[:<:]]", "[[:>:]]", "\\<", "\\>", "\\y", "\\B") or super().item()

    def repeat(self) -> str:
        return self.dice.choice(["*", "*", "*", "\\{2\\}", "\\{1,\\}", "\\{0,1\\}", "\\{1,3\\}"])

    def nested(self, depth: int) -> str:
        """Perl may settle for a shorter match when a repeated group varies in length."""
        return self.group(self.dice.some(1, 2, self.atom)) + self.dice.choice(["\\{2\\}", "*$"])

    def occurrence(self) -> str:
        return self.dice.maybe(60, "g", "g", "g", "1", "2", "3")

    def options(self) -> list[str]:
        return [option for option in ("-n", "-a") if self.dice.chance(25)]

    def environment(self) -> dict[str, str]:
        return {"PSEDEXTBRE": self.dice.choice(["<>wWyB", "w<"])} if self.dice.chance(50) else {}


class Plan9Generator(ClassicGenerator):
    """Valid UTF-8 with no NUL, since Plan 9's sed loses anything else."""

    forms = ["operand", "-f"]  # it cannot continue a command in the next -e

    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.extended = True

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
        return "[" + dice.maybe(25, "^") + dice.some(1, 3, lambda: dice.maybe(40, *members) or self.letter()) + "]"

    def repeat(self) -> str:
        return self.dice.choice("**+?")

    def group(self, inside: str) -> str:
        return super().group(inside or self.letter())

    def regex(self) -> tuple[str, int]:
        dice = self.dice
        if dice.chance(4):
            return "", 0
        if dice.chance(20):
            return self.group(dice.some(1, 2, self.item) + "|" + self.item()) + dice.maybe(40, *"*+?"), 0
        groups = dice.choice([0, 0, 1, 2])
        parts = [self.group(self.item()) for _ in range(groups)] + [self.item() for _ in range(dice.randint(1, 2))]
        dice.shuffle(parts)
        return dice.maybe(15, "^") + "".join(parts) + dice.maybe(15, "$"), groups

    def options(self) -> list[str]:
        return [option for option in ("-n", "-g") if self.dice.chance(20)]
