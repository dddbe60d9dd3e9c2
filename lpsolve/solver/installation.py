"""What this installation solves with: for logs, reports and `lpsolve --version`."""

import platform

import numpy as np
import scipy

from lpsolve.linalg.cholesky import cholmod, requested_engine, slow_blas
from lpsolve.runtime.environment import COMPILED, VERSION, processor
from lpsolve.runtime.threads import available_cores, libraries


def describe() -> dict[str, str]:
    return {
        "version": VERSION,
        "engine": _engine(),
        "blas": _blas(),
        "compiled": "yes" if COMPILED else "no",
        "machine": f"{processor()}, {available_cores()} cores, {platform.system()}",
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
