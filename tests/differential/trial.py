"""One run of a sed: what it is given, what comes of it, and how to repeat it in a shell.

All text is held as str with one code point a byte, so that scripts and data can be invalid UTF-8.
"""

import os
import re
import signal
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

ScriptForm = Literal["operand", "-e", "-f"]
SCRIPT_FILE = "script"


@dataclass(frozen=True)
class Trial:
    environment: dict[str, str]
    options: list[str]
    form: ScriptForm
    pieces: list[str]
    operands: list[str]
    files: dict[str, str]
    stdin: str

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
        return " ".join([*setup, "printf", printf_format(self.stdin), "|", *settings, *command])


@dataclass(frozen=True)
class Outcome:
    status: int  # negative for a signal
    stdout: str
    files: dict[str, str]


def escape(text: str) -> str:
    text = text.replace("\\", "\\\\").replace("\n", "\\n")
    return re.sub(r"[^ -&(-~]", lambda match: f"\\{ord(match[0]):03o}", text)


def printf_format(text: str) -> str:
    return "'" + re.sub("^-", r"\\055", escape(text)).replace("%", "%%") + "'"


def quote(word: str) -> str:
    if re.fullmatch(r"[-\w=./,]+", word, re.ASCII):
        return word
    return f"'{word}'" if re.fullmatch(r"[ -&(-~]*", word) else f"$'{escape(word)}'"


def wait_for(child: int, seconds: float) -> int:
    signal.signal(signal.SIGALRM, lambda *_: os.killpg(child, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, seconds)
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


def run(command: list[str], trial: Trial, seconds: float) -> Outcome:
    """Run a command on the trial's data in the current folder, which is empty before and after."""
    for name, text in trial.all_files().items():
        Path(name).write_bytes(text.encode("latin-1"))
    stdin, feed = os.pipe()
    os.write(feed, trial.stdin.encode("latin-1"))
    os.close(feed)
    with open(os.memfd_create("stdout"), "rb") as stdout:
        status = wait_for(spawn(command, trial, stdin, stdout.fileno()), seconds)
        os.close(stdin)
        stdout.seek(0)
        return Outcome(status, stdout.read().decode("latin-1"), take_files())
