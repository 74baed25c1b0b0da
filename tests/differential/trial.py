"""One run of a sed: what it is given, what comes of it, and how to repeat it in a shell.

All text is held as str with one code point a byte, so that scripts and data can be invalid UTF-8.
"""

import fcntl
import os
import re
import signal
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

ScriptForm = Literal["operand", "-e", "-f"]
Feed = Literal["pipe", "trickle", "file"]  # how standard input arrives
SCRIPT_FILE = "script"
DROP = 3001  # bytes in each write of a trickle: two never fit in a pipe of one page


@dataclass(frozen=True)
class Trial:
    environment: dict[str, str]
    options: list[str]
    form: ScriptForm
    pieces: list[str]
    operands: list[str]
    files: dict[str, str]
    stdin: str
    feed: Feed = "pipe"

    @property
    def script(self) -> str:
        return "\n".join(self.pieces)

    def all_files(self) -> dict[str, str]:
        return self.files | ({SCRIPT_FILE: self.script} if self.form == "-f" else {})

    def arguments(self) -> list[str]:
        if self.form == "-e":
            script = [word for piece in self.pieces for word in ("-e", piece)]
        elif self.form == "-f":
            script = ["-f", SCRIPT_FILE]
        else:
            script = ["--", self.script] if self.script.startswith("-") else [self.script]
        return [word for option in self.options for word in option.split()] + script + self.operands

    def as_shell(self, applet: str) -> str:
        """One line that repeats the trial in an empty folder, in a shell that knows $'...'."""
        setup = [
            f"printf {printf_format(text)} >{name};" for name, text in self.all_files().items()
        ]
        settings = [f"{name}={value}" for name, value in self.environment.items()]
        command = [applet, *map(quote, self.arguments())]
        feed = {"pipe": "|", "trickle": f"| dd obs={DROP} status=none |", "file": ">stdin; <stdin"}
        source = ["printf", printf_format(self.stdin), feed[self.feed]]
        return " ".join([*setup, *source, *settings, *command])


@dataclass(frozen=True)
class Outcome:
    status: int  # negative for a signal
    stdout: str
    files: dict[str, str]
    program: str = field(default="", compare=False)


def escape(text: str) -> str:
    text = text.replace("\\", "\\\\").replace("\n", "\\n")
    return re.sub(r"[^ -&(-~]", lambda match: f"\\{ord(match[0]):03o}", text)


def printf_format(text: str) -> str:
    return "'" + re.sub("^-", r"\\055", escape(text)).replace("%", "%%") + "'"


def quote(word: str) -> str:
    if re.fullmatch(r"[-\w=./,]+", word, re.ASCII):
        return word
    return f"'{word}'" if re.fullmatch(r"[ -&(-~]*", word) else f"$'{escape(word)}'"


def kill_after(child: int, seconds: float) -> None:
    signal.signal(signal.SIGALRM, lambda *_: os.killpg(child, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, seconds)


def wait_for(child: int) -> int:
    os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT)  # unreaped, so its id cannot be reused
    signal.setitimer(signal.ITIMER_REAL, 0)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def spawn(command: list[str], trial: Trial, stdin: int, stdout: int) -> int:
    # With no usable PATH, the e command can run only the shell's built-in commands.
    environment = {"PATH": "/nonexistent"} | trial.environment
    return os.posix_spawn(
        command[0],
        [word.encode("latin-1") for word in command],
        environment,
        file_actions=[
            (os.POSIX_SPAWN_DUP2, stdin, 0),
            (os.POSIX_SPAWN_DUP2, stdout, 1),
            (os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0),
        ],
        setpgroup=0,
        setsigdef=[signal.SIGXFSZ, signal.SIGPIPE],
    )


def take_files() -> dict[str, str]:
    """Empty the current folder, and return what it held."""
    files = {}
    for name in os.listdir():
        files[name] = Path(name).read_bytes().decode("latin-1")
        os.unlink(name)
    return files


def open_stdin(trial: Trial) -> tuple[int, int | None]:
    """A descriptor to read the input from, and another to write it to unless it is there."""
    if trial.feed == "file":
        stored = os.memfd_create("stdin")
        os.pwrite(stored, trial.stdin.encode("latin-1"), 0)
        return stored, None
    outlet, inlet = os.pipe()
    if trial.feed == "trickle":
        fcntl.fcntl(inlet, fcntl.F_SETPIPE_SZ, DROP)
    return outlet, inlet


def pour(trial: Trial, inlet: int) -> None:
    rest = memoryview(trial.stdin.encode("latin-1"))
    with suppress(BrokenPipeError):  # a script need not read all of its input
        while rest:
            rest = rest[os.write(inlet, rest[:DROP] if trial.feed == "trickle" else rest) :]
    os.close(inlet)


def run(command: list[str], trial: Trial, seconds: float) -> Outcome:
    """Run a command on the trial's data in the current folder, which is empty before and after."""
    for name, text in trial.all_files().items():
        Path(name).write_bytes(text.encode("latin-1"))
    stdin, inlet = open_stdin(trial)
    with open(os.memfd_create("stdout"), "rb") as stdout:
        child = spawn(command, trial, stdin, stdout.fileno())
        os.close(stdin)
        kill_after(child, seconds)
        if inlet is not None:
            pour(trial, inlet)
        status = wait_for(child)
        stdout.seek(0)
        return Outcome(status, stdout.read().decode("latin-1"), take_files(), command[0])
