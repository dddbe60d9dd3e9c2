"""LPs that are infeasible by very little: solve them with their rows' limits widened.

Each limit moves out by a share of 1 + its size. A Farkas vector tells the least share that can
help, and the share stays near that, so that the answer misses the rows by no more than it must.
"""

from collections.abc import Callable

import numpy as np

from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.blame import blame
from lpsolve.proof.verification import farkas_terms, measured
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats

Solver = Callable[[LinearProgram], Result]

VERY_LITTLE = 1e-6  # a share that is worth a word in the message
LEAST_SHARE = 1e-12
FEASIBLE = Status.OPTIMAL, Status.UNBOUNDED


def reconsidered(
    lp: LinearProgram, strict: Result, solve: Solver | None, tolerance: float | None
) -> Result:
    """The answer if rows may be missed by `tolerance`, with its message."""
    result, notes = strict, []
    if solve and tolerance:
        result = _widened_until_feasible(lp, strict, tolerance, solve)
        if result is not strict and result.x is not None and result.status in FEASIBLE:
            miss = f"the answer misses the rows' limits by up to {_miss(lp, result.x):.1e}"
            notes.append(f"{miss}, relative, which feasibility_tolerance allows")
            holds = bool(result.verification)  # on the widened LP
            result.verification = measured(lp, result, holds)
    if solve and result.status == Status.INFEASIBLE and (tolerance or 0.0) < VERY_LITTLE:
        notes.append(_hint(lp, result, solve))
    result.message = "; ".join(filter(None, [blame(lp, result), result.message, *notes]))
    return result


def may_be_near(lp: LinearProgram, infeasible: Result, tolerance: float) -> bool:
    """False if its Farkas vector shows that `reconsidered` has nothing to try."""
    y = infeasible.dual_ray
    return y is None or not _least_share(lp, y) > max(tolerance, VERY_LITTLE)


def _hint(lp: LinearProgram, infeasible: Result, solve: Solver) -> str:
    """A sentence on how little is missing, if it is very little."""
    if infeasible.dual_ray is None:
        return ""
    result = _widened_until_feasible(lp, infeasible, VERY_LITTLE, solve)
    if result.x is None or result.status not in FEASIBLE:
        return ""
    return (
        f"a point misses the rows' limits by only {_miss(lp, result.x):.1e}, relative, "
        "and feasibility_tolerance can allow that"
    )


def _widened_until_feasible(
    lp: LinearProgram, result: Result, most: float, solve: Solver
) -> Result:
    share = 0.0
    while share < most and result.status in (Status.INFEASIBLE, Status.NUMERICAL_ERROR):
        least = most if result.dual_ray is None else _least_share(lp, result.dual_ray)
        if least > most:
            break
        share = min(max(2 * least, 30 * share, LEAST_SHARE), most)
        lower = lp.row_lower - share * (1 + np.abs(lp.row_lower))
        upper = lp.row_upper + share * (1 + np.abs(lp.row_upper))
        result = solve(altered(lp, row_lower=lower, row_upper=upper))
    return result


def _least_share(lp: LinearProgram, y: Floats) -> float:
    """The widening at which this Farkas vector stops being one."""
    limits = np.where(y > 0, lp.row_lower, lp.row_upper)[y != 0]
    return float(farkas_terms(lp, y)[1].sum() / (np.abs(y[y != 0]) @ (1 + np.abs(limits))))


def _miss(lp: LinearProgram, x: Floats) -> float:
    activity = lp.A @ x
    nearest = np.minimum(np.maximum(activity, lp.row_lower), lp.row_upper)
    return float((np.abs(activity - nearest) / (1 + np.abs(nearest))).max(initial=0.0))
