"""Solve again for a host that hands over the whole LP each time, and does not say what changed."""

from collections.abc import Sequence
from typing import Any, TextIO

import numpy as np

from lpsolve.interfaces.hosted import hosted_solver, solve_hosted, solve_loaded
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status


class ReloadingSolver:
    """While the matrix stays the same, so does the `Solver` with its factors. After any other
    change, a new one starts from the last optimum, by the names of the rows and columns.
    """

    def __init__(self, lp: LinearProgram, start: Result | None = None) -> None:
        self._lp, self._solver = lp, hosted_solver(lp)
        self._optimum = self._start = start

    def load(self, lp: LinearProgram) -> None:
        old, solver = self._lp, self._solver
        if _has_same_matrix(old, lp):
            rows, columns = map(np.arange, lp.A.shape)
            solver.set_cost(columns, lp.c)
            solver.set_bounds(columns, lp.col_lower, lp.col_upper)
            solver.set_limits(rows, lp.row_lower, lp.row_upper)
            solver.maximize, solver.offset = lp.maximize, lp.offset
        else:
            self._solver, self._start = hosted_solver(lp), self._optimum
        self._lp = lp

    def solve(self, logs: Sequence[TextIO], options: dict[str, Any]) -> Result:
        result = solve_loaded(self._solver, logs, {"start": self._start} | options)
        self._start = None
        if result.status == Status.OPTIMAL:
            self._optimum = result
        return result


def solve_from_start(lp: LinearProgram, logs: Sequence[TextIO], options: dict[str, Any]) -> Result:
    """`solve_hosted`, for a host that keeps only the last result, and gives it as the `start`.

    A result that came from a start carries its solver, until the next solve takes that over.
    """
    start = options.get("start")
    is_special = "method" in options or options.get("exact") or not options.get("vertex", True)
    if is_special or not isinstance(start, Result):
        return solve_hosted(lp, logs, **options)
    if (solver := vars(start).pop("_solver", None)) is None:
        solver = ReloadingSolver(lp, start)
    else:
        solver.load(lp)
    result: Result = solver.solve(logs, {k: v for k, v in options.items() if k != "start"})
    if result.status == Status.OPTIMAL:
        vars(result)["_solver"] = solver
    return result


def _has_same_matrix(old: LinearProgram, new: LinearProgram) -> bool:
    arrays = ((getattr(old.A, key), getattr(new.A, key)) for key in ("indptr", "indices", "data"))
    names = old.row_names == new.row_names and old.col_names == new.col_names
    return old.A.shape == new.A.shape and names and all(np.array_equal(*pair) for pair in arrays)
