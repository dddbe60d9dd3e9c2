"""Why an LP is infeasible: a set of rows and bounds that is infeasible, unless one goes."""

import html
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lpsolve.analysis.search import shrink
from lpsolve.analysis.subsystems import Subsystem, keep_limits, support
from lpsolve.formats.errors import counted
from lpsolve.model.algebra import bound_text, lp_text
from lpsolve.problem import LinearProgram, altered, checked
from lpsolve.result import Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock, OutOfTime
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.form import all_limits
from lpsolve.solver import solve

Indices = NDArray[np.intp]


class NoConflict(ValueError):
    """The LP is feasible."""


@dataclass(frozen=True, eq=False, repr=False)
class Conflict:
    """The `rows`, and the `columns` whose bounds, cannot all hold.

    `problem` has just those limits, on the columns that they mention, under the user's names.
    `dual_ray` is a Farkas vector for it, or None if one member's own two limits cross.
    If the search was cut short, `irreducible` is False and `message` says why.
    """

    rows: Indices
    columns: Indices
    problem: LinearProgram
    dual_ray: Floats | None
    irreducible: bool = True
    message: str = ""

    def __repr__(self) -> str:
        lp = self.problem
        bounded = np.flatnonzero(np.isfinite(lp.col_lower) | np.isfinite(lp.col_upper))
        lines = lp_text(lp).split("\n")[2:][: len(self.rows)]  # after "minimise", "subject to"
        lines += ["  " + bound_text(lp, int(j)) for j in bounded]
        counts = {"row": len(self.rows), "bound": len(self.columns)}
        size = " and ".join(counted(count, noun) for noun, count in counts.items() if count)
        verdict = f"It is {self.message}" if self.message else "Drop any one, and the rest can"
        head = f"This set of {size} cannot hold. {verdict}."
        return "\n".join([head, *lines])

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(repr(self))}</pre>"


def conflict(lp: LinearProgram, time_limit: float | None = None) -> Conflict:
    """An irreducible infeasible set of `lp`. Raises ValueError if `lp` is feasible.

    At the time limit or Ctrl-C the answer is the smallest infeasible set so far, marked as not
    irreducible. If none is known by then, TimeoutError or KeyboardInterrupt is raised.
    """
    lp = checked(lp)
    clock = Clock(time_limit)
    result = solve(lp, time_limit=time_limit)
    if result.status in (Status.OPTIMAL, Status.UNBOUNDED):
        raise NoConflict("the LP is feasible, so it has no conflict")
    if result.status == Status.INTERRUPTED:
        raise KeyboardInterrupt
    if (crossed := np.flatnonzero(np.greater(*all_limits(lp)))).size:
        return _extract(lp, crossed[:1], None)
    start = None if result.dual_ray is None else support(lp, result.dual_ray)
    subsystem, cause = _smallest_subsystem(lp, start, clock)
    members = np.flatnonzero(subsystem.weights)
    message = "" if subsystem.irreducible else f"not yet irreducible: {cause}"
    return _extract(keep_limits(lp, subsystem.weights), members, subsystem.dual_ray, message)


def _smallest_subsystem(
    lp: LinearProgram, start: Subsystem | None, clock: Clock
) -> tuple[Subsystem, str]:
    """The best subsystem that the search reaches and, if it is reducible, what stopped it."""
    subsystem, cause = start, "rounding errors stopped the search"
    try:
        for found in shrink(altered(lp, c=0.0), start, clock):
            if subsystem is None or found.irreducible or found.size < subsystem.size:
                subsystem = found
    except NumericalError as error:
        cause = f"the search failed ({error})"
        if subsystem is None:
            raise ValueError(f"no conflict was found: {cause}") from error
    except OutOfTime:
        if subsystem is None:
            raise TimeoutError("the time limit came before any proof of infeasibility") from None
        cause = "the search reached the time limit"
    except KeyboardInterrupt:
        if subsystem is None:
            raise
        cause = "the search was interrupted"
    if subsystem is None:
        raise ValueError("no conflict was found: the LP is feasible, or within rounding of it")
    return subsystem, cause


def _extract(
    lp: LinearProgram, members: Indices, ray: Floats | None, message: str = ""
) -> Conflict:
    """`members` counts the columns and then the rows."""
    n = lp.A.shape[1]
    columns, rows = members[members < n], members[members >= n] - n
    A = lp.A[rows]
    mentioned = np.union1d(columns, np.flatnonzero(np.diff(A.indptr)))
    bounded = np.isin(mentioned, columns)
    problem = LinearProgram(
        np.zeros(len(mentioned)),
        A[:, mentioned],
        lp.row_lower[rows],
        lp.row_upper[rows],
        np.where(bounded, lp.col_lower[mentioned], -np.inf),
        np.where(bounded, lp.col_upper[mentioned], np.inf),
        row_names=[lp.row_name(i) for i in rows],
        col_names=[lp.col_name(j) for j in mentioned],
    )
    dual_ray = None if ray is None else ray[rows]
    return Conflict(rows, columns, problem, dual_ray, not message, message)
