"""What this installation solves with: for logs, reports and `lpsolve --version`."""

import platform

import numpy as np
import scipy

from lpsolve.linalg.cholesky import requested_engine, scikit_sparse
from lpsolve.runtime.environment import COMPILED, VERSION, processor
from lpsolve.runtime.threads import available_cores, libraries


def describe(engine: str | None = None) -> dict[str, str]:
    return {
        "version": VERSION,
        "engine": _engine(engine),
        "blas": _blas(),
        "compiled": "yes" if COMPILED else "no",
        "machine": f"{processor()}, {available_cores()} cores, {platform.system()}",
        "python": platform.python_version(),
        "numpy": np.__version__,
        "scipy": scipy.__version__,
    }


def advice(engine: str | None = None) -> list[str]:
    """What the user could install to solve faster."""
    if requested_engine(engine) == "cholmod" and _has_only_bundled_blas():
        return [
            "CHOLMOD seems to be linked to the slow reference BLAS. "
            "Install OpenBLAS (Debian: apt-get install libopenblas-dev)."
        ]
    return []


def _has_only_bundled_blas() -> bool:
    """Whether the only tuned BLAS libraries are NumPy's and SciPy's, which CHOLMOD cannot use."""
    tuned = libraries().select(user_api="blas").lib_controllers
    return bool(tuned) and all("scipy_openblas" in library.prefix for library in tuned)


def _engine(engine: str | None) -> str:
    if requested_engine(engine) == "cholmod":
        return f"CHOLMOD, by scikit-sparse {scikit_sparse.version()}"
    return "embedded"


def _blas() -> str:
    found = libraries().select(user_api="blas").info()
    names = {f"{each['internal_api']} {each['version']}" for each in found}
    return ", ".join(sorted(names)) or "unknown"
