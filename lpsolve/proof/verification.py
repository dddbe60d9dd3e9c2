"""The residuals that a `Verification` reports. They describe an answer, and decide nothing."""

import math

import numpy as np
from numpy.typing import ArrayLike

from lpsolve.model.screening import first_crossed, first_not_finite
from lpsolve.problem import LinearProgram
from lpsolve.proof.residuals import Residuals
from lpsolve.proof.sums import dot
from lpsolve.proof.typed import TypedLP
from lpsolve.result import Result, Status, Verification
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import printable

PROOF_TOLERANCE = 1e-6  # the checker's, unless a larger one is asked for: the sixth digit


def measured(
    lp: LinearProgram, result: Result, holds: bool, keeps_activity: bool = False
) -> Verification:
    """The residuals of `result`, beside the checker's verdict on it.

    If it `keeps_activity`, the result need not multiply by A again for its tables.
    """
    rows, columns, holds = len(lp.row_lower), len(lp.c), bool(holds)
    if result.status == Status.INFEASIBLE:
        if crossed_limit(lp):
            return Verification(holds, ray=0.0)
        return Verification(holds, ray=farkas_error(lp, _given("dual_ray", result.dual_ray, rows)))
    x = _given("x", result.x, columns)
    residuals = Residuals(TypedLP(lp))
    primal = residuals.primal(x)
    if keeps_activity:
        result._activity = result.x, residuals.activity
    if result.status == Status.UNBOUNDED:
        ray = primal_ray_error(lp, _given("primal_ray", result.primal_ray, columns))
        return Verification(holds, primal=primal, ray=ray)
    if result.y is None:
        return Verification(holds, primal=primal)
    y = _given("y", result.y, rows)
    z = lp.c - lp.A.T @ y if result.z is None else _given("z", result.z, columns)
    return Verification(holds, primal, *residuals.dual(y, z, result.objective))


def _given(label: str, values: ArrayLike | None, size: int) -> Floats:
    vector = np.full(size, np.nan) if values is None else np.array(values, dtype=np.float64)
    if vector.shape != (size,):
        raise ValueError(f"{label} has shape {vector.shape}, but the LP needs ({size},)")
    return vector


def objective_value(lp: LinearProgram, x: Floats) -> float:
    return dot(lp.c, x) + lp.offset


def primal_error(lp: LinearProgram, x: Floats) -> float:
    return Residuals(TypedLP(lp)).primal(x)


def farkas_error(lp: LinearProgram, y: Floats) -> float:
    """The largest weight on an infinite limit, for each unit of the contradiction."""
    return Residuals(TypedLP(lp)).farkas(y)


def farkas_terms(lp: LinearProgram, y: Floats) -> tuple[Floats, Floats]:
    """The weights that lean on an infinite limit, and the others times their limits."""
    weights = np.concatenate([y, -(lp.A.T @ y)])
    limits = np.where(weights > 0, *_all_limits(lp))
    finite = np.isfinite(limits)
    return weights[~finite], weights[finite] * limits[finite]


def primal_ray_error(lp: LinearProgram, d: Floats) -> float:
    """The fastest approach to a finite limit along `d`, for each unit that the objective gains."""
    return _ray_error(*ray_terms(lp, d)) if _finite(d) else math.inf


def ray_terms(lp: LinearProgram, d: Floats) -> tuple[Floats, Floats]:
    """The steps towards a finite limit, and what each column gains for the objective."""
    step = np.concatenate([lp.A @ d, d])
    blocked = np.isfinite(np.where(step < 0, *_all_limits(lp)))
    return step[blocked], lp.c * d if lp.maximize else -lp.c * d


def crossed_limit(lp: LinearProgram) -> str | None:
    """A sentence that names a row or column whose lower limit is above its upper, if any is."""
    for kind, name, lower, upper in (
        ("column", lp.col_name, lp.col_lower, lp.col_upper),
        ("row", lp.row_name, lp.row_lower, lp.row_upper),
    ):
        if (k := first_crossed(lower, upper)) >= 0:
            shown = printable(str(name(k)))
            return f"{kind} {shown} has lower limit {lower[k]} above its upper limit {upper[k]}"
    return None


def _all_limits(lp: LinearProgram) -> tuple[Floats, Floats]:
    lower = np.concatenate([lp.row_lower, lp.col_lower])
    return lower, np.concatenate([lp.row_upper, lp.col_upper])


def _ray_error(violations: Floats, terms: Floats) -> float:
    gain = float(terms.sum())
    if not gain > 0:
        return math.inf
    error = float(np.abs(violations).max(initial=0.0)) / gain
    return math.inf if math.isnan(error) else error


def _finite(*vectors: Floats) -> bool:
    return max(map(first_not_finite, vectors)) < 0
