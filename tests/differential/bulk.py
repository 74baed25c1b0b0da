"""Everyday scripts on inputs of several buffers, where lines are passed, dropped or edited in bulk.

Nothing here meets a known bug of GNU sed's or a departure from it, so every difference fails.
"""

import re

from generate import Generator
from texts import VARIABLES, Texts
from trial import Trial

# These are extended regexes, in which W is a word. No group's text is open to choice.
PATTERNS = (
    r"W W W W W ^W W$ ^W$ W.*W ^W.*W$ \bW\b \<W W\> W. .W W[0-9]+ W\s+W (W|W) W|W|W ^(W|W) "
    r"(W|W)$ W? (W)+ W.* .*W .*W.* ^.*W ^[^#]*W ^\s*W W=.* ^ $ ^$ . .* ^. .$ ^# #.* ^[[:space:]]+"
    r" \s+$ ^\s*(#|$) [0-9]+ [0-9]{4} [^a-zA-Z0-9] [[:upper:]] [aeiou] , \. \r$ \t [[:blank:]]+ \n"
    r" ([0-9]{1,3}\.){3}[0-9]{1,3} ^([[:alnum:]_-]{1,63}\.)+[[:alpha:]]{2,}$ [^,]*, \w+ [a-z]+[0-9]"
    r" ^.{60} 00\.com 77 W\nW (.)\1 \`W W\' [a-e].{9}[0-9] (a|e).{12}$"
).split()
PATTERNS_WITH_GROUPS = (
    r"(W)(.*) ^(.*)(W) ^([^=]*)=(.*)$ (\w+)\s(\w+) ([0-9]+)\.([0-9]+) .*(W)\s([a-z]*).* ^(.)(.*)"
    r" ^([^,]*),([^,]*) ^(0\.0\.0\.0|127\.0\.0\.1)[[:space:]]+([^[:space:]#]+).* (W|W)(.)"
).split()
REPLACEMENTS = ["", "", "X", "_", "[&]", "&&", "0.0.0.0 ", r"address=\/&\/#", r"\n", "=" * 70]

# In these A is an address, and S a substitution.
IDIOMS = [
    "$!N;s/\\n/ /", "$!N;P;D", "$!N;S;P;D", "N;N;S", "n;d", "n;n;S", "$=", "$p", "$!d", "$d", "1d",
    "A!d", "A!d;S", "Ad;S", "A{n;S}", "A{n;p}", "A{N;S}", "A{p;q}", "Ah;$G", "Ah;${x;p}", "x",
    "A{g;p};h", "AH;${x;S}", "A!b;S", "Ab;S", "S;t;d", "S;T;p", "S;S;S", "S;Ad", "A{S;b};S", "G",
    "A{:L;n;A!bL}", "A{:L;n;p;bL}", ":L;s/  / /;tL", "$!{h;d};G", "A{x;p;x}", "=", "=;d",
    "h;A{g;p}", "A{x;G;p};h;d", "A!h;A{x;=}",
]  # fmt: skip
SLURPS = [":L;N;$!bL;s/\\n/,/g", "H;$!d;x;s/\\n//2", "1h;1!H;$!d;g;s/$/./"]


def basic(extended: str) -> str:
    """The basic regex that means the same."""
    tokens = re.findall(r"\\.|\[\^?(?:\[:\w+:\]|[^]])+\]|.", extended, re.DOTALL)
    return "".join("\\" + token if token in "(){}|+?" else token for token in tokens)


class BulkGenerator(Generator):
    peer_seconds = 3
    most_output = 1 << 25
    may_differ = False

    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        super().__init__(seed, switches)
        self.posix = ""
        self.wide = self.utf8 or self.dice.chance(10)
        self.in_place = self.dice.chance(15)
        self.operands = self.pick_operands()
        self.texts = Texts(self.dice, self.wide, "\0" if self.null_data else "\n")

    def word(self) -> str:
        dice = self.dice
        return dice.choice(dice.choice([self.texts.rare] * 3 + [self.texts.common] * 2))

    def spelled(self, pattern: str) -> str:
        pattern = re.sub("W", lambda _: self.word(), pattern)
        return pattern if self.extended else basic(pattern)

    def regex(self) -> tuple[str, int]:
        if self.dice.chance(15):
            return self.spelled(self.dice.choice(PATTERNS_WITH_GROUPS)), 2
        return self.spelled(self.dice.choice(PATTERNS[:7] * 5 + PATTERNS)), 0

    def line_number(self) -> str:
        dice = self.dice
        if dice.chance(50):
            return str(max(1, dice.choice(self.texts.landmarks) + dice.randint(-1, 2)))
        return str(dice.randint(1, max(self.texts.landmarks) + 10))

    def case_flag(self, pattern: str) -> str:
        """With I, GNU sed takes [[:upper:]] for any letter, even one that has no case."""
        flag = self.dice.maybe(8, "I")
        return "" if self.utf8 and "[:upper:]" in pattern else flag

    def regex_address(self) -> str:
        pattern = self.regex()[0]
        return f"/{pattern}/{self.case_flag(pattern)}"

    def address(self) -> str:
        dice = self.dice
        return dice.weighted(
            (10, self.regex_address),
            (7, self.line_number),
            (2, lambda: "$"),
            (1, lambda: f"{dice.choice([0, 1, 700])}~{dice.choice([2, 3, 1000])}"),
        )

    def addresses(self) -> str:
        dice = self.dice
        selection = dice.weighted(
            (10, self.address),
            (6, lambda: f"{self.address()},{self.address()}"),
            (2, lambda: f"{self.address()},{dice.choice('+~')}{dice.choice([1, 4, 2000])}"),
            (1, lambda: "0," + self.regex_address()),
        )
        return selection + dice.maybe(20, "!")

    def replacement(self, groups: int) -> str:
        dice = self.dice
        if groups and dice.chance(80):
            return dice.choice([r"\1", r"\2", r"\2 \1", r"\1\2", r"<\1>\2\2"])
        if dice.chance(6) and (self.utf8 or not self.wide):
            return dice.choice([r"\U&", r"\L&", r"\u&"])
        return self.word() if dice.chance(35) else dice.choice(REPLACEMENTS)

    def substitute(self) -> str:
        dice = self.dice
        pattern, groups = self.regex()
        flags = dice.maybe(55, "g", "g", "g", "g", "2", "2g")
        if self.utf8 and pattern.endswith(("?", "*", "^", "|$)", "|$\\)")):
            flags = ""  # after an empty match GNU sed steps into the middle of a character
        flags += dice.maybe(20, "p") + self.case_flag(pattern) + dice.maybe(3, "w out\n")
        return f"s/{pattern}/{self.replacement(groups)}/{flags}"

    def action(self, depth: int) -> str:
        dice = self.dice
        return dice.weighted(
            (30, self.substitute),
            (30, lambda: dice.choice("dp")),
            (12, lambda: dice.choice("==nNPDhgxzlFb")),
            (8, lambda: f"{dice.choice('aic')} {self.word()}\n"),
            (3, lambda: dice.choice(["w out\n", "W out\n", "w /dev/stdout\n", "R extra\n"])),
            (2, lambda: dice.choice(["y/abc/ABC/", "y/ ./\\n_/"])),
            (10 if depth < 2 else 0, lambda: "{" + self.commands(depth + 1, 3) + "}"),
        )

    def idiom(self, forms: list[str]) -> str:
        label = self.new_label()
        makers = {"A": self.address, "S": self.substitute, "L": lambda: label}
        return re.sub("[ASL]", lambda field: makers[field[0]](), self.dice.choice(forms))

    def command(self, depth: int) -> str:
        dice = self.dice
        return dice.weighted(
            (25, self.substitute),
            (45, lambda: self.addresses() + self.action(depth)),
            (8 if depth else 0, lambda: self.action(depth)),
            (18, lambda: self.idiom(IDIOMS)),
            (4, lambda: self.address() + dice.choice(["q", "q", "Q", "q5"])),
            (3, lambda: f"{self.regex_address()}s//{self.replacement(0)}/"),
            (1, lambda: f"{self.line_number()}r extra\n"),
        )

    def many_commands(self) -> str:
        """As a program writes them: for a template, or a list of lines or of names."""
        dice = self.dice
        values = dice.sample(VARIABLES, 3) + ["", "@", "/usr/local"]
        most, make = dice.choice(
            [
                (70, lambda: f"s|{dice.choice(VARIABLES)}|{dice.choice(values)}|g"),
                (300, lambda: self.line_number() + dice.choice("dddp")),
                (40, lambda: f"{self.line_number()},+{dice.randint(0, 9)}{dice.choice('dp')}"),
                (40, lambda: f"/{self.word()}{dice.randint(1, 99)}/d"),
                (20, lambda: f"s/{self.word()}/{self.word()}/" + dice.maybe(50, "g")),
            ]
        )
        return dice.some(5, most, lambda: make() + "\n") + dice.maybe(30, self.command(0))

    def script(self) -> str:
        return self.dice.weighted(
            (87, lambda: self.commands(0, self.dice.choice([1, 1, 2, 4]))),
            (11, self.many_commands),
            (2, lambda: self.idiom(SLURPS)),
        )

    def options(self) -> list[str]:
        dice = self.dice
        options = [
            dice.maybe(100 * self.extended, "-E"),
            dice.maybe(100 * self.null_data, "-z"),
            dice.maybe(100 * self.in_place, "-i", "-i", "-i.bak"),
            dice.maybe(25, "-s"),
            dice.maybe(1, "-u"),
        ]
        return [option for option in options if option]

    def data(self) -> str:
        return self.texts.text()

    def trial(self) -> Trial:
        """The texts come first, as the script aims at lines in them."""
        names = [name for name in dict.fromkeys(self.operands) if name not in ("-", "missing")]
        files = {name: self.data() for name in names}
        stdin = self.data() if "-" in self.operands or not self.operands else ""
        script = self.script()
        prints = re.search(r"[pP=](\W|$)", script)
        quiet = ["-n"] * self.dice.chance(60 if prints else 3)
        if "extra" in script:
            files["extra"] = "first\nsecond\n"
        return Trial(
            environment={"LC_ALL": "C.UTF-8"} if self.utf8 else {},
            options=quiet + self.options(),
            form=self.dice.choice(self.forms),
            pieces=[script],
            operands=self.operands,
            files=files,
            stdin=stdin,
            feed=self.dice.choice(["pipe", "trickle", "file"]),
        )
