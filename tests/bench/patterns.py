"""Random scripts of one regex, made to match parts of a given text."""

import random

from inputs import as_bytes

ABSENT = ["~", "[~%]", "Ω"]  # in no text, so that a match can fail late
CLASSES = [".", ".", ".", "[a-z]", "[0-9]", "[^ ]", "[^,]", r"\w", r"\W", r"\s", r"\S"]
CLASSES += [f"[[:{name}:]]" for name in ("alpha", "alnum", "upper", "space", "punct", "xdigit")]
EDGES = [r"\b", r"\b", r"\<", r"\>", r"\B", "^", "$"]
COUNTS = [1, 2, 2, 3, 4, 8, 12, 20, 60, 200, 1000]
MAX_COPIES = 1000  # of one atom, by nested counts
MAX_DEPTH = 3

# The parts of what people write to find a text that comes again. Chance seldom makes these.
IDIOM_SHARE = 0.25  # of the patterns that may have back-references
OPENINGS = ["", "", "", "^", r"\b", r"\<", "^.*", " "]
REPEATED = [".", ".", r"\w", r"\S", "[^ ]", "[^,]", "[[:alpha:]]"]
LENGTHS = ["", "+", "+", "+", "*", "{2}", "{2,}", "{4,}", "{10,}", "{3,8}"]
GAPS = ["", "", " ", ",", ".", ".?", ".*", ".*", ".+", " .* ", r"\W+", r"\w*", r"\b.*\b", "(.* )?"]
# What may stand around a group, and around a reference to it.
AROUND_GROUP = ["{}"] * 8 + ["({} )+", "({},)*", "({}|$)", "{}?"]
AROUND_REFERENCE = ["{}"] * 6 + ["({})", "( {})+", "(,{})*", "({}|$)", "(.*{}){{2}}", "({}|-)"]
CLOSINGS = ["", "", "", "$", r"\b", r"\>", "+", ".*", ".*$", "( |$)"]


def visible(character: str) -> str:
    """Any character that could not be pasted as a command becomes escapes."""
    if character.isprintable():
        return character
    return "".join(rf"\x{byte:02x}" for byte in as_bytes(character))


def spelling(character: str) -> str:
    return "\\" * (character in r".[]()*+?{}|^$\/") + visible(character)


class Generator:
    """Makes one script, for -E."""

    def __init__(self, rng: random.Random, text: str, reference_share: float) -> None:
        self.rng, self.text = rng, text
        self.groups = 0
        self.closed: list[int] = []  # the groups that a back-reference may name
        self.has_references = rng.random() < reference_share

    def excerpt(self, length: int) -> str:
        start = self.rng.randrange(len(self.text) - length)
        return self.text[start:][:length].replace("\n", " ")

    def literal(self, length: int) -> str:
        return "".join(map(spelling, self.excerpt(length)))

    def word_list(self) -> str:
        count = self.rng.choice([5, 20, 200])
        return "|".join(self.literal(self.rng.randint(3, 9)) for _ in range(count))

    def bracket(self) -> str:
        members = {self.excerpt(1) for _ in range(self.rng.randint(1, 6))} - set(r"[]^-\/:.=")
        return f"[{self.rng.choice(['', '', '^'])}{''.join(map(visible, sorted(members))) or 'a'}]"

    def group(self, depth: int, copies: int) -> str:
        self.groups += 1
        number, closed_before, branches = self.groups, self.closed, []
        for _ in range(self.rng.choice([1, 1, 1, 2, 2, 3, 6])):
            self.closed = list(closed_before)  # GNU sed refuses a reference into another branch
            branches.append(self.sequence(depth + 1, copies, self.rng.randint(1, 3)))
        if self.rng.random() < 0.1:
            branches.append(self.rng.choice(["", "^", "$"]))
        if copies == 1 and self.rng.random() < 0.05:
            branches = [self.word_list()]
        self.closed = closed_before + [number] * (number <= 9)
        return f"({'|'.join(branches)})"

    def atom(self, depth: int, copies: int) -> str:
        if self.has_references and self.closed and self.rng.random() < 0.4:
            return f"\\{self.rng.choice(self.closed)}"
        if self.rng.random() < 0.3 * (1 - depth / MAX_DEPTH):
            return self.group(depth, copies)
        return self.rng.choice([self.literal(1), self.bracket(), self.rng.choice(CLASSES)])

    def piece(self, depth: int, copies: int) -> str:
        kind = self.rng.random()
        if kind < 0.06:
            return self.rng.choice(EDGES)
        if kind < 0.22:
            return self.literal(self.rng.randint(1, 8))
        if kind < 0.85:
            return self.atom(depth, copies) + self.rng.choice(["", "", "*", "*", "+", "+", "?"])
        count = self.rng.choice([count for count in COUNTS if count * copies <= MAX_COPIES])
        bounds = self.rng.choice([f"{count}", f"{count},", f"{self.rng.randrange(count)},{count}"])
        return f"{self.atom(depth, copies * count)}{{{bounds}}}"

    def sequence(self, depth: int, copies: int, length: int) -> str:
        return "".join(self.piece(depth, copies) for _ in range(length))

    def idiom(self) -> str:
        """One or two groups, and then references to them."""
        pick, count = self.rng.choice, self.rng.choice([1, 1, 1, 2])
        regex, numbers = pick(OPENINGS), []
        for _ in range(count):
            around = pick(AROUND_GROUP)
            numbers.append((regex + around).count("(") + 1)
            regex += around.format(f"({pick(REPEATED)}{pick(LENGTHS)})") + pick(GAPS)
        numbers += numbers[:1] * (self.rng.random() < 0.2)
        self.rng.shuffle(numbers)
        references = [pick(AROUND_REFERENCE).format(f"\\{number}") for number in numbers]
        regex += pick(GAPS).join(references) + pick(CLOSINGS)
        self.groups = regex.count("(")
        return regex

    def regex(self) -> str:
        if self.has_references and self.rng.random() < IDIOM_SHARE:
            return self.idiom()
        start = self.rng.choice(["", "", "", "", "^", ".*"])
        if self.has_references:
            start += self.group(0, 1)
        body = self.sequence(0, 1, self.rng.randint(1, 5))
        return start + body + self.rng.choice(["", "", "", "$", ".*", self.rng.choice(ABSENT)])

    def command(self, flags: str) -> str:
        regex = self.regex()
        if self.rng.random() < 0.3:
            return f"/{regex}/{flags}{self.rng.choice(['d', '!d'])}"
        references = [f"<\\{number}>" for number in range(1, min(self.groups, 9) + 1)]
        replacement = self.rng.choice(["X", "<&>", *references])
        return f"s/{regex}/{replacement}/{self.rng.choice(['', 'g', 'g', '2'])}{flags}"

    def script(self) -> str:
        """Now and then it works on the whole text at once."""
        fold = "I" * (self.rng.random() < 0.2)
        if self.rng.random() < 0.1:
            return "H;$!d;x;" + self.command(fold + self.rng.choice(["", "M", "M"]))
        return self.command(fold)
