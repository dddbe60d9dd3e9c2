"""The residuals that a `Verification` reports. A proof needs them small, and `checks` says more."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from lpsolve.model.screening import first_crossed, first_not_finite
from lpsolve.problem import LinearProgram
from lpsolve.proof import residuals
from lpsolve.proof.sums import dot
from lpsolve.result import Result, Status, Verification
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import printable

PROOF_TOLERANCE = 1e-6
ROUNDING = 1e-14  # a sum this small beside its terms has no trustworthy sign


def measured(
    lp: LinearProgram, result: Result, tolerance: float, proven: bool | None = None
) -> Verification:
    """The residuals of `result`. They hold if they are small, unless `proven` knows better."""
    residuals = _residuals(lp, result, tolerance)
    return (
        residuals if proven in (None, residuals.holds) else replace(residuals, holds=bool(proven))
    )


def _residuals(lp: LinearProgram, result: Result, tolerance: float) -> Verification:
    rows, columns = lp.A.shape
    if result.status == Status.INFEASIBLE:
        if crossed_limit(lp):
            return Verification(True, ray=0.0)
        return check_infeasible(lp, _given("dual_ray", result.dual_ray, rows), tolerance)
    x = _given("x", result.x, columns)
    if result.status == Status.UNBOUNDED:
        return check_unbounded(lp, x, _given("primal_ray", result.primal_ray, columns), tolerance)
    if result.y is None:
        return Verification(False, primal=primal_error(lp, x))
    y = _given("y", result.y, rows)
    z = lp.c - lp.A.T @ y if result.z is None else _given("z", result.z, columns)
    return check_optimal(lp, x, y, z, tolerance, claimed=result.objective)


def _given(label: str, values: ArrayLike | None, size: int) -> Floats:
    vector = np.full(size, np.nan) if values is None else np.array(values, dtype=np.float64)
    if vector.shape != (size,):
        raise ValueError(f"{label} has shape {vector.shape}, but the LP needs ({size},)")
    return vector


def objective_value(lp: LinearProgram, x: Floats) -> float:
    return dot(lp.c, x) + lp.offset


def primal_error(lp: LinearProgram, x: Floats) -> float:
    if not _finite(x):
        return math.inf
    return residuals.primal_error(lp, x, np.empty(lp.A.shape[0]))


def check_optimal(
    lp: LinearProgram, x: Floats, y: Floats, z: Floats, tolerance: float, claimed: float = math.nan
) -> Verification:
    """The optimality conditions: both sides feasible, and complementary."""
    if not _finite(x, y, z):
        return Verification(False, primal_error(lp, x), math.inf, math.inf, math.inf)
    activity = np.empty(len(y))
    objective = objective_value(lp, x)
    primal = residuals.primal_error(lp, x, activity)
    dual, slackness, gap = residuals.dual_errors(lp, x, activity, y, z, objective)
    if not math.isnan(claimed):
        gap = max(gap, abs(claimed - objective) / (1 + abs(objective)))
    holds = all(error <= tolerance for error in (primal, dual, slackness, gap))
    return Verification(holds, primal, dual, slackness, gap)


def check_infeasible(lp: LinearProgram, y: Floats, tolerance: float) -> Verification:
    """Farkas. With z = -A'y, every x gives y'Ax + z'x = 0, yet the limits keep that sum above 0."""
    if not _finite(y):
        return Verification(False, ray=math.inf)
    error = _ray_error(*farkas_terms(lp, y))
    return Verification(error <= tolerance, ray=error)


def farkas_terms(lp: LinearProgram, y: Floats) -> tuple[Floats, Floats]:
    """The weights that lean on an infinite limit, and the others times their limits."""
    weights = np.concatenate([y, -(lp.A.T @ y)])
    limits = np.where(weights > 0, *_all_limits(lp))
    finite = np.isfinite(limits)
    return weights[~finite], weights[finite] * limits[finite]


def check_unbounded(lp: LinearProgram, x: Floats, d: Floats, tolerance: float) -> Verification:
    """`x` is feasible, and the objective improves for ever along `d`."""
    primal, ray = primal_error(lp, x), primal_ray_error(lp, d)
    return Verification(max(primal, ray) <= tolerance, primal=primal, ray=ray)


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
    if not gain > ROUNDING * np.abs(terms).sum():
        return math.inf
    error = float(np.abs(violations).max(initial=0.0)) / gain
    return math.inf if math.isnan(error) else error


def _finite(*vectors: Floats) -> bool:
    return max(map(first_not_finite, vectors)) < 0
