"""Turn the project's test cases into first inputs for both fuzzers.

usage: seeds.py SCRIPT_CORPUS REGEX_CORPUS FILE.t...
"""

import hashlib
import re
import shlex
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

# These follow the settings that script.c and regex.c read.
APPLETS = ["sed", "psed", "s2p", "9sed"]
OPTIONS = ["-n", "-E", "-s", "-z", "-u", "--posix", "--debug", "--sandbox"]
SCRIPT_UTF8, REGEX_EXTENDED, REGEX_UTF8, REGEX_GNU = 4, 1, 4, 32
SEPARATOR = b"\x01"

COMMAND = re.compile(r"^\$ (.*(?:\n>.*)*)", re.MULTILINE)
REGEX = re.compile(r"/((?:\\.|[^/\\\n])+)/")


@dataclass
class Call:
    applet: str
    options: list[str]
    script: str
    text: str


def split(command: str) -> list[str]:
    lexer = shlex.shlex(re.sub(r"\n> ?", "\n", command), posix=True, punctuation_chars=True)
    lexer.whitespace_split = True
    try:
        return list(lexer)
    except ValueError:  # a here-document with a lone quote in it
        return []


def read_call(applet: str, words: list[str], text: str) -> Call:
    options, scripts = [], []
    for before, word in zip(["", *words], words):
        if word in ("|", ";", "&&", "||", "<", ">", ")"):
            break
        if before == "-e" or not (scripts or word.startswith("-")):
            scripts.append(word)
        elif word.startswith("--"):
            options.append(word)
        elif word.startswith("-"):
            options += ["-" + letter for letter in word[1:]]
    return Call(applet, options, "\n".join(scripts), text)


def calls(command: str) -> Iterator[Call]:
    """Each use of an applet, with a guess at its input: what was last printed."""
    words, text = split(command), "one\ntwo\nthree\n"
    for index, word in enumerate(words[:-1]):
        if word in ("echo", "printf"):
            text = words[index + 1].replace("\\n", "\n") + "\n" * (word == "echo")
        elif word in APPLETS:
            yield read_call(word, words[index + 1 :], text)


def save(corpus: Path, settings: list[int], fields: list[str]) -> None:
    seed = bytes(settings) + SEPARATOR.join(f.encode(errors="surrogateescape") for f in fields)
    (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)


def save_call(call: Call, script_corpus: Path, regex_corpus: Path) -> None:
    utf8 = not (call.script + call.text).isascii()
    options = sum(1 << bit for bit, option in enumerate(OPTIONS) if option in call.options)
    mode = APPLETS.index(call.applet) | SCRIPT_UTF8 * utf8
    save(script_corpus, [options, mode, 0], [call.script, call.text])
    flags = REGEX_GNU | REGEX_EXTENDED * ("-E" in call.options) | REGEX_UTF8 * utf8
    for pattern in REGEX.findall(call.script):
        save(regex_corpus, [flags, 0, 0], [pattern, *call.text.splitlines()[:3]])


def main() -> None:
    script_corpus, regex_corpus, *case_files = map(Path, sys.argv[1:])
    for corpus in (script_corpus, regex_corpus):
        corpus.mkdir(parents=True, exist_ok=True)
    for path in case_files:
        for command in COMMAND.findall(path.read_text("utf-8", "surrogateescape")):
            for call in calls(command):
                save_call(call, script_corpus, regex_corpus)


if __name__ == "__main__":
    main()
