"""This copy of lpsolve, and the machine that it runs on."""

import platform
import warnings
from contextlib import suppress
from pathlib import Path

from lpsolve.runtime import allocate

VERSION = "0.2.0"  # stated here alone: pyproject.toml reads it
COMPILED = not allocate.__file__.endswith(".py")


def warn_if_uncompiled() -> None:
    if not COMPILED:
        warnings.warn(
            "lpsolve is running uncompiled, which is over 100 times slower. "
            "Install a C compiler and Python's headers, then install lpsolve again. "
            "If they are there, `pip install -v` shows what failed.",
            RuntimeWarning,
            stacklevel=4,
        )


def processor() -> str:
    with suppress(OSError):
        for line in Path("/proc/cpuinfo").read_text().splitlines():
            if line.startswith("model name"):
                return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()
