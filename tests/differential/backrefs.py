"""Everyday patterns with an ambiguous loop beside a back-reference, on texts of realistic length.

To give up where GNU sed answers is a difference. Only the whole match is shown, since what the
groups capture differs on purpose.
"""

from collections.abc import Callable

from bulk import basic
from generate import Generator
from texts import COMMON_WORDS
from trial import Trial

# Extended regexes, in which LOOP is one of the ways in which people write "and so on".
ANYTHING = [".*", "(.|\\n)*", "(.+)*", "(.*)*", "([^<]+|<)*", "(\\w+|\\W)*", "(\\S*\\s*)*"]
QUOTED = (
    ["([\"'])LOOP\\1", "=\\s*([\"'])LOOP\\1;", "^\\w+ = ([\"'])LOOP\\1;?$"],
    ['([^"\\\\]+|\\\\.)*', "(\\\\.|[^\\\\])*", "([^\"']*|\\\\.)*", "(\\w+ ?)*", "([a-z]+|[ .,])+"],
)
ELEMENTS = (["<(h[1-6])>LOOP<\\/\\1>", "<([a-z]+[1-6]?)( [^>]*)?>LOOP<\\/\\1>"], ANYTHING)
FIELDS = (
    ["^([^,]+),LOOP\\1$", "^([^,]+),LOOP\\1,", ",([^,]+),LOOP\\1$", "^(.*,)*([^,]+),LOOP\\2$"],
    ["(.*,)*", "([^,]*,)*", "([^,]+,|,)*", "(.*,)?"],
)
WORDS = (
    ["^(\\w+) LOOP\\1$", " ([a-z]+) LOOP\\1 ", "^(.*) LOOP\\1 [a-z]+$", "^(\\w+) LOOP\\1\\.$"],
    [".* ", "(.* )*", "(\\w+ +)*", "(\\w* ?)* ", "([a-z0-9]+ | )*"],
)
DOCUMENTS = (["<<([A-Z]+)\\nLOOP\\n\\1\\n", "(`{3,})\\nLOOP\\n\\1\\n"], ANYTHING + ["(.*\\n)*.*"])


class BackrefGenerator(Generator):
    peer_seconds = 1
    may_differ = False

    def __init__(self, seed: str, switches: frozenset[str]) -> None:
        super().__init__(seed, switches)
        self.extended = self.dice.chance(70)

    def words(self, most: int) -> list[str]:
        return self.dice.choices(COMMON_WORDS, k=self.dice.randint(most // 4, most))

    def distinct(self, most: int) -> list[str]:
        """Half the time, one of them is repeated at the end."""
        dice = self.dice
        items = [f"{word}{number}" for number, word in enumerate(self.words(most))]
        return items + dice.choice([[], [], items[:1], [dice.choice(items)]])

    def assignment(self) -> str:
        dice = self.dice
        quote = dice.choice("\"'")
        words = [word + dice.maybe(5, ",", "\\n", "\\" + quote) for word in self.words(40)]
        return f"msg = {quote}{' '.join(words)}{dice.maybe(80, quote)};"

    def element(self) -> str:
        dice = self.dice
        body = dice.some(2, 30, lambda: " ".join(self.words(6)) + dice.maybe(10, "<br>") + "\n")
        return f"<{dice.choice(['h1', 'h1', 'h2'])}>\n{body}</h1>"

    def row(self) -> str:
        return ",".join(self.distinct(32))

    def sentence(self) -> str:
        make_words = self.dice.choice([self.words, self.distinct])
        return " ".join(make_words(40)) + self.dice.maybe(30, ".")

    def document(self) -> str:
        dice = self.dice
        start, end = dice.choice([("cat <<EOF", "EOF"), ("```", "```")])
        body = dice.some(2, 30, lambda: " ".join(self.words(6)) + "\n")
        return f"{start}\n{body}{dice.maybe(75, end)}"

    def trial(self) -> Trial:
        dice = self.dice
        subjects: list[tuple[tuple[list[str], list[str]], Callable[[], str]]] = [
            (QUOTED, self.assignment),
            (ELEMENTS, self.element),
            (FIELDS, self.row),
            (WORDS, self.sentence),
            (DOCUMENTS, self.document),
        ]
        (shapes, loops), record = dice.choice(subjects)
        pattern = dice.choice(shapes).replace("LOOP", dice.choice(loops))
        pattern = pattern if self.extended else basic(pattern)
        script = dice.choice(["/R/d", "/R/!d", "s/R/Q/", "s/R/[&]/g"]).replace("R", pattern)
        text = dice.some(1, 3, lambda: record() + "\n")
        spans_lines = record in (self.element, self.document)
        return Trial(
            environment={"LC_ALL": "C.UTF-8"} if self.utf8 else {},
            options=["-E"] * self.extended + ["-z"] * spans_lines,
            form="operand",
            pieces=[script],
            operands=[],
            files={},
            stdin=text,
        )
