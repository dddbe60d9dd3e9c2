"""What this installation solves with: for logs, reports and `lpsolve --version`."""

import platform
import warnings
from contextlib import suppress
from pathlib import Path

import numpy as np
import scipy

import lpsolve
from lpsolve import residuals
from lpsolve.ipm.cholesky import cholmod, requested_engine, slow_blas
from lpsolve.ipm.threads import available_cores, libraries

COMPILED = not residuals.__file__.endswith(".py")


def describe() -> dict[str, str]:
    return {
        "version": lpsolve.__version__,
        "engine": _engine(),
        "blas": _blas(),
        "compiled": "yes" if COMPILED else "no",
        "machine": f"{_processor()}, {available_cores()} cores, {platform.system()}",
        "python": platform.python_version(),
        "numpy": np.__version__,
        "scipy": scipy.__version__,
    }


def advice() -> list[str]:
    """What the user could install to solve faster."""
    if cholmod.load() and slow_blas():
        return [
            "CHOLMOD is linked to the slow reference BLAS, so the embedded engine takes its place. "
            "Install OpenBLAS (Debian: apt-get install libopenblas-dev)."
        ]
    return []


def warn_if_uncompiled() -> None:
    if not COMPILED:
        warnings.warn(
            "lpsolve is running uncompiled, which is over 100 times slower. "
            "Install a C compiler and Python's headers, then install lpsolve again.",
            RuntimeWarning,
            stacklevel=4,
        )


def _engine() -> str:
    request = requested_engine()
    if request == "embedded" or not cholmod.load():
        return "embedded"
    if request == "cholmod":
        return "CHOLMOD"
    return "embedded" if slow_blas() else "embedded, and CHOLMOD for heavy factors"


def _blas() -> str:
    found = libraries().select(user_api="blas").info()
    names = {f"{each['internal_api']} {each['version']}" for each in found}
    return ", ".join(sorted(names)) or "unknown"


def _processor() -> str:
    with suppress(OSError):
        for line in Path("/proc/cpuinfo").read_text().splitlines():
            if line.startswith("model name"):
                return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()
