"""Sparse Cholesky: orders, symbolic analysis, and the engines that factorise."""

import os

from lpsolve.linalg.cholesky import cholmod, scikit_sparse
from lpsolve.linalg.cholesky.engine import Engine
from lpsolve.linalg.cholesky.supernodal import Supernodal
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.team import Team

ENGINES = ("embedded", "cholmod")


def requested_engine(engine: str | None = None) -> str:
    """`engine`, or else LPSOLVE_ENGINE, or else the embedded one. Raises if it cannot be had.

    CHOLMOD is never the default, since it is the slower on every factor in docs/performance.md.
    """
    source, given = "engine", engine
    if engine is None:
        source, given = "LPSOLVE_ENGINE", os.environ.get("LPSOLVE_ENGINE") or "auto"
    name = str(given).lower()
    if name not in (*ENGINES, "auto"):
        raise ValueError(f"{source} is {given!r}: it must be embedded or cholmod")
    if name != "cholmod":
        return "embedded"
    scikit_sparse.load()
    return name


def choose_engine(
    request: str | None, tree: EliminationTree, clock: Clock, team: Team, obstacle: str = ""
) -> Engine:
    """The engine that was asked for. `obstacle` says why CHOLMOD cannot serve, if it cannot."""
    if requested_engine(request) == "cholmod" and tree.graph.size:
        if not (obstacle or cholmod.ends_in_time(cholmod.first_call_seconds(tree), clock)):
            obstacle = cholmod.TOO_LATE
        if not obstacle:
            return cholmod.Cholmod(tree, clock, team)
        cholmod.warn_of_fallback(obstacle)
    return Supernodal(tree, clock, team)
