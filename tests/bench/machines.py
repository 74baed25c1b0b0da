"""The machines that the benchmark measures on, and the programs that it runs there."""

import platform
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

NATIVE = "native"


@dataclass(frozen=True)
class Emulated:
    title: str
    qemu: str
    debian: str  # the architecture whose packages are the peers
    binutils: str


EMULATED = {
    "mipsel": Emulated("MIPS32", "qemu-mipsel", "mipsel", "mipsel-linux-gnu-"),
    "mips16": Emulated("MIPS16", "qemu-mipsel", "mipsel", "mipsel-linux-gnu-"),
    "armhf": Emulated("ARMv7", "qemu-arm", "armhf", "arm-linux-gnueabihf-"),
    "aarch64": Emulated("ARM64", "qemu-aarch64", "arm64", "aarch64-linux-gnu-"),
}


@dataclass(frozen=True)
class Program:
    name: str
    path: Path
    arguments: tuple[str, ...] = ()
    emulator: tuple[str, ...] = ()
    switches: frozenset[str] | None = None  # only a sedbox build has them

    def lacks(self, switches: str) -> bool:
        return self.switches is not None and not self.switches.issuperset(switches.split())

    def version(self) -> str:
        option = "--help" if self.name == "busybox" else "--version"
        run = subprocess.run([*self.emulator, self.path, option], capture_output=True, text=True)
        found = re.search(r"\d+(\.\d+)+", run.stdout + run.stderr)
        return f"{self.name} {found[0] if found else '(unknown version)'}"


def title(machine: str) -> str:
    return platform.machine().replace("_", "-") if machine == NATIVE else EMULATED[machine].title


def installed(command: str) -> Path:
    return Path(shutil.which(command) or sys.exit(f"bench: {command} is not installed"))


def native_gnu() -> Program:
    path = installed("sed")
    if b"(GNU sed)" not in subprocess.run([path, "--version"], capture_output=True).stdout:
        sys.exit("bench: the first sed on PATH must be GNU's")
    return Program("GNU sed", path)


def machine_of(build: Path) -> str:
    """A cross build lies in a folder named after its machine, as build/mipsel/router does."""
    return build.parent.name if build.parent.name in EMULATED else NATIVE


def sedbox(build: Path) -> Program:
    machine = machine_of(build)
    emulator = () if machine == NATIVE else (str(installed(EMULATED[machine].qemu)),)
    switches = re.findall(r"ENABLE_(\w+) 1", (build / "config.h").read_text())
    return Program(build.name, build.absolute() / "sed", (), emulator, frozenset(switches))


def peers(machine: str, names: list[str], unpacked: Path) -> list[Program]:
    """GNU sed, and then those of the named programs that the machine has."""
    if machine == NATIVE:
        arguments = {"busybox": "sed", "toybox": "sed", "dd": "bs=64k"}
        return [native_gnu(), *(Program(n, installed(n), (arguments[n],)) for n in names)]
    root = unpacked.absolute() / EMULATED[machine].debian
    emulator = (str(installed(EMULATED[machine].qemu)), "-L", str(root))
    gnu = Program("GNU sed", root / "bin/sed", (), emulator)
    busybox = Program("busybox", root / "bin/busybox", ("sed",), emulator)
    return [gnu, busybox] if "busybox" in names else [gnu]
