"""Cut a trial down to a small one that still has some property."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from trial import Trial

Test = Callable[[Trial], bool]

LONG_TEXT = 2000  # one that must stay longer than this is cut only coarsely, and only once
MOST_STRETCHES = 16


def shrink_text(text: str, holds: Callable[[str], bool]) -> str:
    """Delete ever shorter stretches. The last few lengths are tried at every position."""
    length = len(text)
    while length and (len(text) < LONG_TEXT or len(text) <= length * MOST_STRETCHES):
        start = 0
        while start < len(text):
            shorter = text[:start] + text[start + length :]
            if holds(shorter):
                text = shorter
            else:
                start += 1 if length <= 4 or len(text) < 24 else length
        length = min(length - 1 if length <= 8 else length // 2, len(text))
    return text


def without_some(items: list[str]) -> Iterator[list[str]]:
    """Each item is left out in turn, or in a long list each stretch of them."""
    length = len(items) // MOST_STRETCHES + 1
    return (items[:start] + items[start + length :] for start in range(0, len(items), length))


def simpler_shapes(trial: Trial) -> Iterator[Trial]:
    if trial.form != "operand" and len(trial.script) < LONG_TEXT:
        yield replace(trial, form="operand", pieces=[trial.script])
    if trial.feed != "pipe":
        yield replace(trial, feed="pipe")
    for name in trial.operands:
        yield replace(trial, operands=[], stdin=trial.files.get(name, ""))
    for field in ("options", "operands", "pieces"):
        for fewer in without_some(getattr(trial, field)):
            if fewer or field != "pieces":
                yield replace(trial, **{field: fewer})
    for field in ("environment", "files"):
        table = getattr(trial, field)
        for names in without_some(list(table)):
            yield replace(trial, **{field: {name: table[name] for name in names}})


def with_piece(index: int, trial: Trial, text: str) -> Trial:
    return replace(trial, pieces=[*trial.pieces[:index], text, *trial.pieces[index + 1 :]])


def with_file(name: str, trial: Trial, text: str) -> Trial:
    return replace(trial, files=trial.files | {name: text})


def with_stdin(trial: Trial, text: str) -> Trial:
    return replace(trial, stdin=text)


def shrink_field(trial: Trial, text: str, put: Callable[[Trial, str], Trial], holds: Test) -> Trial:
    return put(trial, shrink_text(text, lambda shorter: holds(put(trial, shorter))))


def shrink_once(trial: Trial, holds: Test) -> Trial:
    while simpler := next(filter(holds, simpler_shapes(trial)), None):
        trial = simpler
    trial = shrink_field(trial, trial.stdin, with_stdin, holds)
    for name, text in trial.files.items():
        trial = shrink_field(trial, text, partial(with_file, name), holds)
    for index, piece in enumerate(trial.pieces):
        trial = shrink_field(trial, piece, partial(with_piece, index), holds)
    return trial


def shrink(trial: Trial, holds: Test) -> Trial:
    while (smaller := shrink_once(trial, holds)) != trial:
        trial = smaller
        if max(map(len, [trial.stdin, *trial.files.values()])) >= LONG_TEXT:
            break
    return trial
