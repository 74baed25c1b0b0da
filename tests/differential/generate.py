"""Random scripts, options and inputs. Small alphabets make matches likely."""

import random
from collections.abc import Callable

from trial import ScriptForm, Trial

LETTERS = "aaaabbbcABn12 "
PUNCTUATION = ".*,/\\[]^$&+?|(){}-_\t"
WIDE = [character.encode().decode("latin-1") for character in "éÉßжЖ€😀"]
INVALID = ["\xff", "\xc3", "\x80", "\xe2\x82"]
BYTE_ESCAPES = (
    r"\n \n \t \a \f \r \v \x61 \x2e \x26 \x5c \x2a \x00 \d098 \o143 \cI \ca \xe9".split()
)
CLASSES = "alpha digit alnum upper lower space blank punct print graph cntrl xdigit".split()
LINE_ESCAPES = r"\b \B \< \> \` \'".split()
TYPOS = [*"\\\\{}{};;!,/[]()*^$~+#:\n 0129aicsyqlpgIM", "\\(", "\\)", "\\{", "\\}", "\\1", "\\c"]

# Each stops by itself, which a random backward branch seldom does.
LOOPS = [
    ":L;N;$!bL", ":L;$!{N;bL}", "$!N;P;D", ":L;s/ab/ba/;tL", ":L;s/^.\\{1,4\\}$/ &/;tL",
    ":L;n;/a/!bL", ":L;/b/{s///;bL\n}", "H;$!d;x", "1!G;h;$!d", ":L;s/a//;TM;bL;:M",
]  # fmt: skip

SHELL_COMMANDS = [
    "e echo hi\n", "e printf x\n", "s/^[ab]*$/echo &,/e", "s/.*/echo c/pe", "s/.*/echo c/ep",
    "{s/.*/echo c/;e\n}",
]  # fmt: skip


class Dice(random.Random):
    def chance(self, percent: float) -> bool:
        return self.random() * 100 < percent

    def weighted(self, *choices: tuple[float, Callable[[], str]]) -> str:
        weights, makers = zip(*choices)
        return self.choices(makers, weights)[0]()

    def some(self, low: int, high: int, make: Callable[[], str]) -> str:
        return "".join(make() for _ in range(self.randint(low, high)))

    def maybe(self, percent: float, *choices: str) -> str:
        return self.choice(choices) if self.chance(percent) else ""


class Generator:
    """The whole language, with typos, on a few short lines."""

    forms: list[ScriptForm] = ["operand", "operand", "-e", "-f"]
    peer_seconds = 0.3  # a script that takes longer is taken to loop for ever
    most_output = 1 << 18
    may_differ = True  # for a known cause

    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        self.dice = dice = Dice(seed)
        self.switches = switches
        self.extended = dice.chance(35)
        self.utf8 = dice.chance(25) and "UTF8" in switches
        self.wide = dice.chance(80 if self.utf8 else 8)
        self.null_data = dice.chance(10)
        self.in_place = dice.chance(8)
        self.posix = dice.maybe(8, "--posix", "POSIXLY_CORRECT")
        self.operands = self.pick_operands()
        self.labels: list[str] = []  # branched to, and still to be placed
        self.label_count = 0

    @staticmethod
    def admits(trial: Trial) -> bool:
        """Whether a trial that was cut down is still of this kind."""
        return True

    def pick_operands(self) -> list[str]:
        if not self.in_place and self.dice.chance(55):
            return []
        names = ["one", "two", "three"] * 6 + ["missing"] + ([] if self.in_place else ["-"])
        return self.dice.choices(names, k=self.dice.randint(1, 3))

    def letter(self) -> str:
        return self.dice.choice(WIDE if self.wide and self.dice.chance(25) else LETTERS)

    # Input

    def data_character(self) -> str:
        dice = self.dice
        return dice.weighted(
            (88, self.letter),
            (8, lambda: dice.choice(PUNCTUATION)),
            (1, lambda: dice.choice("\0\r\a\x7f")),
            (8 if self.null_data else 0, lambda: "\n"),
            (2 if self.wide else 0, lambda: dice.choice(INVALID)),
        )

    def data(self) -> str:
        dice = self.dice
        end = "\0" if self.null_data else "\n"
        longest = 90 if dice.chance(4) else 7
        text = dice.some(0, 7, lambda: dice.some(0, longest, self.data_character) + end)
        return text[:-1] if dice.chance(20) else text

    # Regexes

    def operator(self, symbol: str) -> str:
        return symbol if self.extended else "\\" + symbol

    def bracket(self) -> str:
        dice = self.dice

        def member() -> str:
            return dice.weighted(
                (10, self.letter),
                (3, lambda: dice.choice(["a-c", "A-Z", "0-9", "b-b", " -/"])),
                (3, lambda: f"[:{dice.choice(CLASSES)}:]"),
                (2, lambda: dice.choice([*".*/\\$&", "\\n", "\\t", "[=a=]", "[.b.]", "[.-.]"])),
            )

        first = dice.maybe(25, "^") + dice.maybe(5, "]")
        return "[" + first + dice.some(1, 3, member) + dice.maybe(5, "-", "^") + "]"

    def atom(self) -> str:
        dice = self.dice
        return dice.weighted(
            (50, self.letter),
            (14, lambda: "."),
            (14, self.bracket),
            (5, lambda: "\\" + dice.choice("wWsS")),
            (4, lambda: "\\" + dice.choice(".*[]^$/\\,-")),
            (4, lambda: dice.choice(BYTE_ESCAPES)),
            (1, lambda: dice.choice(PUNCTUATION)),
        )

    def repeat(self) -> str:
        bound = self.dice.choice(["2", "0", "1,", "0,1", "1,2", ",2", "2,3"])
        bound = self.operator("{") + bound + self.operator("}")
        return self.dice.choice(["*", "*", "*", self.operator("+"), self.operator("?"), bound])

    def item(self) -> str:
        if self.dice.chance(4):
            return self.dice.choice(LINE_ESCAPES)
        return self.atom() + (self.repeat() if self.dice.chance(30) else "")

    def group(self, inside: str) -> str:
        return self.operator("(") + inside + self.operator(")")

    def nested(self, depth: int) -> str:
        """Alternatives and repeated groups. GNU sed's captures differ here, so none is used."""
        dice = self.dice

        def part() -> str:
            if depth == 0 or dice.chance(65):
                return self.item()
            return self.group(self.nested(depth - 1)) + (self.repeat() if dice.chance(60) else "")

        def branch() -> str:
            return (
                dice.maybe(6, "^")
                + dice.some(0 if dice.chance(5) else 1, 2, part)
                + dice.maybe(6, "$")
            )

        return self.operator("|").join(branch() for _ in range(dice.randint(1, 3)))

    def regex(self) -> tuple[str, int]:
        """A pattern, and how many of its groups a replacement may use."""
        dice = self.dice
        if dice.chance(4):
            return "", 0
        if dice.chance(20):
            return self.nested(2), 0
        pattern, groups = dice.maybe(15, "^"), 0
        for _ in range(dice.choice([1, 1, 1, 2, 2, 3, 4])):
            if dice.chance(22):
                pattern += self.group(dice.some(1, 2, self.item))
                groups += 1
            elif groups and dice.chance(20):
                pattern += f"\\{dice.randint(1, groups)}"
            else:
                pattern += self.item()
        return pattern + dice.maybe(15, "$"), groups

    # Commands

    def delimiter(self) -> str:
        return self.dice.maybe(12, *",|:#%x1n&.") or "/"

    def delimited(self, delimiter: str, *parts: str) -> str:
        escaped = (
            part.replace("\\" + delimiter, delimiter).replace(delimiter, "\\" + delimiter)
            for part in parts
        )
        return delimiter + delimiter.join(escaped) + delimiter

    def regex_address(self) -> str:
        delimiter = self.delimiter()
        address = self.delimited(delimiter, self.regex()[0]) + self.dice.maybe(12, "I", "M", "IM")
        return address if delimiter == "/" else "\\" + address

    def address(self) -> str:
        dice = self.dice
        return dice.weighted(
            (8, lambda: str(dice.randint(1, 6))),
            (3, lambda: "$"),
            (8, self.regex_address),
            (2, lambda: f"{dice.randint(0, 3)}~{dice.randint(0, 3)}"),
        )

    def addresses(self) -> str:
        dice = self.dice
        selection = dice.weighted(
            (45, lambda: ""),
            (30, self.address),
            (17, lambda: self.address() + dice.maybe(8, " ") + "," + self.address()),
            (5, lambda: f"{self.address()},{dice.choice('+~')}{dice.randint(0, 3)}"),
            (2, lambda: "0," + self.regex_address()),
        )
        return selection + dice.maybe(10 if selection else 1, "!", " ! ") + dice.maybe(8, " ")

    def replacement(self, groups: int) -> str:
        dice = self.dice

        def part() -> str:
            return dice.weighted(
                (8, self.letter),
                (4, lambda: dice.choice("<>X-")),
                (4, lambda: dice.choice(["&", "&", "&", "\\0", "\\&", "\\\\", "\\\n"])),
                (8 if groups else 0, lambda: f"\\{dice.randint(1, groups)}"),
                (3, lambda: "\\" + dice.choice("LUluE")),
                (2, lambda: dice.choice(BYTE_ESCAPES)),
            )

        return dice.some(0, 4, part)

    def substitute(self) -> str:
        dice = self.dice
        pattern, groups = self.regex()
        flags = [dice.maybe(45, "g"), dice.maybe(15, "p"), dice.maybe(15, "1", "2", "3")]
        flags += [dice.maybe(10, "i", "I"), dice.maybe(8, "m", "M")]
        dice.shuffle(flags)
        if dice.chance(5):
            flags.append(f"w {self.output_name()}\n")
        return (
            "s"
            + self.delimited(self.delimiter(), pattern, self.replacement(groups))
            + "".join(flags)
        )

    def transliterate(self) -> str:
        dice = self.dice
        length = dice.randint(0, 4)

        def character() -> str:
            return dice.choice([*BYTE_ESCAPES, "\\\\"]) if dice.chance(15) else self.letter()

        sides = [dice.some(length, length, character) for _ in range(2)]
        return "y" + self.delimited(self.delimiter(), *sides)

    def text_command(self) -> str:
        dice = self.dice
        extras = [*BYTE_ESCAPES, ";", "}", "#", "\\\\", "\\ ", "\\\n", "\\\n  ", "\\q"]
        text = dice.some(1, 4, lambda: dice.choice(extras) if dice.chance(20) else self.letter())
        return (
            dice.choice("aic")
            + dice.choice([" ", " ", "\\\n", "\\\n", "\\", "", " \\\n"])
            + text
            + "\n"
        )

    def output_name(self) -> str:
        # In POSIX mode GNU sed opens /dev/stdout anew; sedbox always uses the open descriptor.
        return self.dice.choice(["out", "out", "log"] + ([] if self.posix else ["/dev/stdout"]))

    def file_command(self) -> str:
        dice = self.dice
        if dice.chance(45):
            return f"{dice.choice('wwW')} {self.output_name()}\n"
        names = ["extra"] * 5 + ["missing", "out"]
        if self.operands and "-" not in self.operands and not self.posix:
            names.append("/dev/stdin")
        return f"{dice.choice('rR')} {dice.choice(names)}\n"

    def branch(self) -> str:
        if self.dice.chance(30):
            return self.dice.choice("btT")
        self.labels.append(self.new_label())
        return self.dice.choice("btT") + self.dice.maybe(50, " ") + self.labels[-1]

    def new_label(self) -> str:
        self.label_count += 1
        return f"L{self.label_count}"

    def block(self, depth: int) -> str:
        return "{" + self.dice.maybe(30, " ", "\n") + self.commands(depth + 1, 3) + "}"

    def command(self, depth: int) -> str:
        dice = self.dice
        if self.labels and dice.chance(30):
            return ":" + self.labels.pop()
        if dice.chance(3):
            label = self.new_label()
            return dice.choice(LOOPS).replace("L", label).replace("M", label + "x")
        if dice.chance(2):
            return dice.choice(["# a;p\n", "v", "v 4.2\n", "0r extra\n"])
        if dice.chance(4):
            return self.address() + dice.choice("qqQ") + dice.maybe(30, "5", " 0", " 7")
        return self.addresses() + dice.weighted(
            (30, self.substitute),
            (34, lambda: dice.choice("pppPPdDnnNNNgGGhhHHxx=zF")),
            (4, lambda: "l" + dice.maybe(40, "0", " 1", "2", " 5", "12")),
            (4, self.transliterate),
            (9, self.text_command),
            (6, self.file_command),
            (6, self.branch),
            (7 if depth < 3 else 0, lambda: self.block(depth)),
            (0.7 * ("EXEC" in self.switches), lambda: dice.choice(SHELL_COMMANDS)),
        )

    def commands(self, depth: int, most: int) -> str:
        def terminated() -> str:
            command = self.command(depth)
            if command.endswith("\n"):
                return command
            return command + self.dice.choice([";", ";", ";", "\n", "\n", " ; ", ";;", " #c\n"])

        text = self.dice.some(1, most, terminated)
        return text.removesuffix(";") if depth and self.dice.chance(50) else text

    def typo(self) -> str:
        return self.dice.maybe(65, *TYPOS)

    def mistype(self, script: str) -> str:
        dice = self.dice
        place = dice.randint(0, len(script))
        if dice.chance(15):
            return script[:place]
        return script[:place] + self.typo() + script[place + dice.randint(0, 1) :]

    def script(self) -> str:
        dice = self.dice
        script = dice.maybe(2, "#n\n", "#no\n") + self.commands(0, dice.choice([1, 2, 4, 7]))
        script += "".join(f":{label}\n" for label in self.labels)
        if dice.chance(70):
            script = script[:-1]
        while dice.chance(18):
            script = self.mistype(script)
        return script

    # The command line

    def options(self) -> list[str]:
        dice = self.dice
        options = [
            dice.maybe(25, "-n", "-n", "--quiet", "--sil"),
            dice.maybe(100 * self.extended, "-E", "-r", "--regexp-extended"),
            dice.maybe(100 * self.null_data, "-z", "--null-data", "--zero"),
            dice.maybe(100 * self.in_place, "-i", "-i", "-i.bak", "--in-place=old_*"),
            dice.maybe(15, "-s", "--separate"),
            dice.maybe(4, "-u", "-b", "--unbuffered"),
            dice.maybe(4, "-l 4", "-l1", "-l 0", "--line-length=9"),
            dice.maybe(1, "--sandbox"),
            dice.maybe(2 * ("DEBUG_TRACE" in self.switches), "--debug"),
            self.posix if self.posix == "--posix" else "",
        ]
        dice.shuffle(options)
        return [option for option in options if option]

    def environment(self) -> dict[str, str]:
        settings = {
            "LC_ALL": "C.UTF-8" if self.utf8 else "",
            "POSIXLY_CORRECT": "1" if self.posix == "POSIXLY_CORRECT" else "",
            "COLS": self.dice.maybe(2, "1", "2", "6"),
        }
        return {name: value for name, value in settings.items() if value}

    def trial(self) -> Trial:
        script = self.script()
        form = self.dice.choice(self.forms)
        names = [name for name in ("one", "two", "three") if name in self.operands]
        names += ["extra"] if "extra" in script else []
        return Trial(
            environment=self.environment(),
            options=self.options(),
            form=form,
            pieces=script.split("\n") if form == "-e" else [script],
            operands=self.operands,
            files={name: self.data() for name in names},
            stdin=self.data(),
        )
