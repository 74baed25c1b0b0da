"""Figures as Markdown."""

import statistics
from dataclasses import dataclass, field

from measure import TOO_SLOW, Figure


def ratio(dividend: Figure, divisor: Figure) -> Figure:
    if isinstance(divisor, str):
        return divisor
    return dividend if isinstance(dividend, str) else dividend / divisor


@dataclass
class Table:
    title: str
    columns: list[str]
    decimals: int = 2
    subject: str = "Workload"
    width: int = 16  # of the first column
    rows: dict[str, list[Figure]] = field(default_factory=dict)

    def line(self, name: str, figures: list[Figure]) -> str:
        cells = (f if isinstance(f, str) else f"{f:,.{self.decimals}f}" for f in figures)
        padded = (cell.rjust(max(len(column), 8)) for cell, column in zip(cells, self.columns))
        return f"| {name:<{self.width}} | {' | '.join(padded)} |"

    def heading(self) -> str:
        rules = [":".rjust(max(len(column), 8), "-") for column in self.columns]
        lines = [self.line(self.subject, self.columns), self.line("-" * self.width, rules)]
        return "\n".join([f"\n### {self.title}\n", *lines])

    def text(self) -> str:
        return "\n".join([self.heading(), *(self.line(*row) for row in self.rows.items())])

    def column(self, name: str) -> list[Figure]:
        return [row[self.columns.index(name)] for row in self.rows.values()]

    def summary(self, column: str) -> tuple[Figure, Figure]:
        """The median and the least of the speeds in a column. A stopped run counts as 0."""
        speeds = [0.0 if figure == TOO_SLOW else figure for figure in self.column(column)]
        numbers = [speed for speed in speeds if isinstance(speed, float)]
        return (statistics.median(numbers), min(numbers)) if numbers else ("-", "-")
