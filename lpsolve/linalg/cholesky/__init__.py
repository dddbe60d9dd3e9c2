"""Sparse Cholesky: orders, symbolic analysis, and the engines that factorise."""

import os

from lpsolve.linalg.cholesky import cholmod
from lpsolve.linalg.cholesky.engine import Engine
from lpsolve.linalg.cholesky.supernodal import Supernodal
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.parameters import CHOLMOD_MIN_FLOPS
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.team import Team
from lpsolve.runtime.threads import BLAS, libraries


def requested_engine() -> str:
    engine = os.environ.get("LPSOLVE_ENGINE", "").lower() or "auto"
    if engine not in ("auto", "embedded", "cholmod"):
        raise ValueError(f"LPSOLVE_ENGINE is {engine!r}: it must be auto, embedded or cholmod")
    return engine


def choose_engine(tree: EliminationTree, clock: Clock, embedded_only: bool, team: Team) -> Engine:
    """CHOLMOD for a heavy positive definite factor, if it is installed with a fast BLAS."""
    request = requested_engine()
    wanted = request == "cholmod" or (request == "auto" and tree.flops > CHOLMOD_MIN_FLOPS)
    wanted = wanted and cholmod.ends_in_time(cholmod.first_call_seconds(tree), clock)
    if wanted and tree.graph.size and not embedded_only:
        if cholmod.load() and (request == "cholmod" or not slow_blas()):
            BLAS.narrow()
            return cholmod.Cholmod(tree, clock, team)
        if request == "cholmod":
            raise ValueError("LPSOLVE_ENGINE is cholmod, but scikit-sparse 0.4 is not usable")
    return Supernodal(tree, clock, team)


def slow_blas() -> bool:
    """Whether CHOLMOD has the reference BLAS: the only tuned ones are NumPy's and SciPy's."""
    tuned = libraries().select(user_api="blas").lib_controllers
    return bool(tuned) and all("scipy_openblas" in library.prefix for library in tuned)
