"""The result of a solve that `max_pivots` or `cutoff` has ended: a bound, and its proof."""

import math

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.evidence import Evidence
from lpsolve.result import Result, Status, Verification
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import number_text
from lpsolve.simplex.kept import basis_of
from lpsolve.simplex.statuses import values_of
from lpsolve.simplex.warm_start import WarmStart
from lpsolve.solver.run import Run
from lpsolve.solver.watch import Stops


def bound_result(
    warm: WarmStart, stops: Stops, evidence: Evidence, earlier: Floats | None
) -> Result:
    """For a simplex method that was stopped. `earlier` is the y of the last optimum.

    That y often still proves its optimum to be a bound, where the present basis proves less.
    """
    lp, tableau = warm.lp, warm.tableau
    assert tableau is not None
    if not stops.is_cut_off(lp):
        y = np.zeros(len(lp.row_lower))
        if earlier is not None and len(earlier) <= len(y):
            y[: len(earlier)] = earlier
        stops.offer(y, evidence)
    result = _result(lp, stops)
    if result.status != Status.CUTOFF:
        result.x = values_of(tableau)[: len(lp.c)]
    result._warm = basis_of(tableau)
    return result


def cut_off_optimum(optimum: Result, lp: LinearProgram, stops: Stops, run: Run) -> Result:
    """For an optimum beyond the cutoff. If that is only by its tolerance, it stays an optimum."""
    assert optimum.y is not None
    with np.errstate(all="ignore"):
        stops.offer(optimum.y, Evidence(lp, run.tolerance, run.clock))
    if not stops.is_cut_off(lp):
        return optimum
    result = _result(lp, stops)
    result._warm = optimum.basis
    return run.finish(result, lp)


def _result(lp: LinearProgram, stops: Stops) -> Result:
    assert stops.bound is not None
    objective, y, z = stops.bound
    is_cut_off = stops.is_cut_off(lp)
    message = f"no point is better than {number_text(objective, 10)}"
    return Result(
        Status.CUTOFF if is_cut_off else Status.ITERATION_LIMIT,
        objective,
        y=y,
        z=z,
        message=message if math.isfinite(objective) else "no bound is proven yet",
        verification=Verification(bool(is_cut_off)),
    )
