"""Logs, lists and prose of several buffers, with things to find at the buffers' edges."""

from generate import Dice

BUFFER = 1 << 16  # what sedbox reads at a time


def as_bytes(words: str) -> list[str]:
    return words.encode().decode("latin-1").split()


COMMON_WORDS = "the a to of lan wan eth0 wlan0 DHCPACK error Error option net com 0 ee aab".split()
RARE_WORDS = "Z PANIC needle aaab ababc @PREFIX@ segfault_at_address_0000000000000000_in".split()
WIDE_WORDS = as_bytes("é café привет Привет ошибка 中文 😀")
VARIABLES = [f"@VAR{number}@" for number in range(70)]

# In each, {n} is the line's number, so that a line out of place shows.
STYLES = {
    "syslog": ["Dec 21 10:{d}:{d} gw {w}[{n}]: {p}", "Dec 21 10:{d}:{d} gw {w}: {w} 10.0.{d}.{d}"],
    "hosts": ["0.0.0.0 {w}{n}.{w}.com"] * 6 + ["127.0.0.1\t{w}.net # {p}", "# {p}", ""],
    "domains": ["{w}{n}.com", "{w}.{w}-{d}.net", "{w}.{w}"],
    "settings": ["{w}={n}", "\toption {w} '{w}'", "{w} = {v}/{v}  ", "[{w}]", "#{w}={w}", ""],
    "table": ["{n},{w},{d},,{p}", '{n},"{p}",{w}\r'],
    "prose": ["{p} {p}.", "  {p}, {p} {n}", "{p}", "", ""],
    "tiny": ["", "", "{n}", "{w}", "a"],
}


class Texts:
    """The inputs of one trial, which share a style."""

    def __init__(self, dice: Dice, wide: bool, end: str) -> None:
        self.dice = dice
        self.end = end  # of a line
        self.common = COMMON_WORDS + WIDE_WORDS * wide
        self.rare = dice.sample(RARE_WORDS, 3)
        self.landmarks = [1, 2]  # the numbers of lines where something happens
        self.total_lines = 0
        forms = STYLES[dice.choice(list(STYLES))]
        self.stock = [self.fill(dice.choice(forms)) for _ in range(80)]

    def fill(self, form: str) -> str:
        dice = self.dice
        makers = {
            "{w}": lambda: dice.choice(self.common),
            "{p}": lambda: " ".join(dice.choices(self.common, k=dice.randint(1, 6))),
            "{d}": lambda: str(dice.randint(0, 59)),
            "{v}": lambda: dice.choice(VARIABLES),
        }
        for field, make in makers.items():
            while field in form:
                form = form.replace(field, make(), 1)
        return form

    def rare_line(self) -> str:
        """A rare word, or a near miss, at the start, middle or end of a line."""
        dice = self.dice
        word = dice.choice(self.rare)
        word = dice.maybe(25, word[:-1], word[1:], word.swapcase(), word * 2) or word
        return self.fill(dice.maybe(60, "{p} ", "{w}") + word + dice.maybe(60, " {p}", "={d}"))

    def odd_line(self) -> str:
        dice = self.dice
        long_line = self.fill("{p} ") * dice.choice([30, 300, 5000]) + self.rare_line()
        return dice.choice([long_line, "", "a\0b", "a\nb", "\n".join(self.rare)])

    def lines(self, size: int) -> list[str]:
        dice = self.dice
        count = size * len(self.stock) // sum(len(line) + 1 for line in self.stock) + 1
        stock = enumerate(dice.choices(self.stock, k=count), 1)
        lines = [line.replace("{n}", str(number)) for number, line in stock]
        for _ in range(dice.choice([0, 1, 3, 10, 100])):
            place = dice.choice([0, count - 1, *dice.choices(range(count), k=8)])
            lines[place] = self.rare_line()
        for _ in range(dice.choice([0, 0, 0, 1, 3])):
            lines[dice.randrange(count)] = self.odd_line()
        return lines

    def plant(self, text: str, edge: int) -> str:
        """Put a rare line across, or right beside, an offset."""
        line = self.rare_line() + self.end
        before_edge = self.dice.choice([0, len(line), len(line) - 1, *range(1, len(line), 3)])
        start = edge - before_edge
        cut = text.rfind(self.end, 0, start - 1) + 1
        return text[:cut] + "-" * (start - cut - 1) + self.end + line + text[cut:]

    def note_line_at(self, text: str, offset: int) -> None:
        number = text.count(self.end, 0, offset)
        self.landmarks += [number, self.total_lines + number]

    def text(self) -> str:
        dice = self.dice
        size = dice.choice([0, 200, 5000] + [BUFFER + 500, 2 * BUFFER + 500, 3 * BUFFER + 500] * 3)
        text = "".join(line + self.end for line in self.lines(size)) if size else ""
        # A reader may fill a whole buffer after an unfinished line, or only what that leaves.
        keeps_unfinished = dice.chance(50)
        edge = BUFFER
        while edge < len(text) - 200 and edge <= size:
            text = self.plant(text, edge)
            self.note_line_at(text, edge)
            if dice.chance(12):  # the input ends with a buffer, or nearly
                text = text[: text.rfind(self.end, 0, edge - 2) + 1].ljust(edge - 1, "-")
                text += dice.choice(["", "", "-"]) + self.end
            edge = BUFFER + (text.rfind(self.end, 0, edge) + 1 if keeps_unfinished else edge)
        self.note_line_at(text, len(text))
        self.total_lines += text.count(self.end)
        return text[:-1] if dice.chance(25) else text
