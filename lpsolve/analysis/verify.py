"""Judge an answer from any solver, by the rule that `solve` applies to its own."""

import math
from dataclasses import replace

import numpy as np

from lpsolve.analysis.prices import with_shadow_prices
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.candidates import Solution
from lpsolve.proof.checks import Checker
from lpsolve.proof.verification import PROOF_TOLERANCE, crossed_limit, measured, objective_value
from lpsolve.result import Exact, Result, Status, Verification
from lpsolve.solver.pipeline import solve_within
from lpsolve.solver.run import Run

RAYS = Status.INFEASIBLE, Status.UNBOUNDED
PROVEN = Status.OPTIMAL, *RAYS
DIFFER = "its floats are not those of its fractions"


@np.errstate(all="ignore")
def verify(lp: LinearProgram, result: Result, tolerance: float = PROOF_TOLERANCE) -> Verification:
    """Check `result` on `lp`. It may come from any solver; a missing `z` is `c - A'y`.

    Its residuals must be within `tolerance`. If they do not also bound its error, the LP is
    solved, and the two answers must agree. Fractions in `result.exact` get no tolerance.
    A point with no claim of its own, as after a time limit, is checked as an optimum.
    """
    lp = checked(lp)
    result = with_shadow_prices(lp, result)
    residuals = measured(lp, result, tolerance)
    claim = result.status if result.status in RAYS else Status.OPTIMAL
    if crossed_limit(lp) and claim == Status.INFEASIBLE:
        return residuals
    if result.exact is not None:
        reason = _exact_flaw(lp, claim, result.exact)
        if reason or not _floats_agree(result, result.exact, tolerance):
            return replace(residuals, holds=False, message=reason or DIFFER)
        return replace(residuals, holds=True)
    if residuals and not crossed_limit(lp) and _bounds_its_error(lp, result, claim, tolerance):
        return residuals
    if not (residuals or _fails_only_by_cancellation(lp, result, residuals, tolerance)):
        return residuals
    reason = _disagreement(lp, result, claim, tolerance)
    return replace(residuals, holds=not reason, message=reason)


def _exact_flaw(lp: LinearProgram, claim: Status, exact: Exact) -> str:
    from lpsolve.proof.exact import RationalLP, flaw, from_fractions

    return flaw(RationalLP(lp), from_fractions(claim, exact))


def _floats_agree(result: Result, exact: Exact, tolerance: float) -> bool:
    objective = result.objective if math.isfinite(result.objective) else None
    pairs = (result.x, exact.x), (result.y, exact.y), (objective, exact.objective)
    return all(
        np.allclose(floats, np.array(fractions, float), tolerance, tolerance)
        for floats, fractions in pairs
        if floats is not None and fractions is not None
    )


def _bounds_its_error(lp: LinearProgram, result: Result, claim: Status, tolerance: float) -> bool:
    checker = Checker(lp, tolerance)
    if claim == Status.INFEASIBLE:
        return checker.infeasible(np.array(result.dual_ray, float)).is_proof
    x = np.array(result.x, float)
    if claim == Status.UNBOUNDED:
        ray = checker.improving(np.array(result.primal_ray, float))
        return ray.is_proof and checker.feasible(x).is_proof
    optimum = checker.optimum(Solution(x, np.array(result.y, float), np.empty(0)))
    moved = abs(optimum.objective - objective_value(lp, x))
    return optimum.is_proof and moved <= tolerance * checker.size(optimum.objective)


def _fails_only_by_cancellation(
    lp: LinearProgram, result: Result, residuals: Verification, tolerance: float
) -> bool:
    """The true optimum, rounded to floats, can have a gap that the last digits alone explain."""
    if residuals.gap is None or max(residuals.primal or 0.0, residuals.dual or 0.0) > tolerance:
        return False
    objective = objective_value(lp, np.array(result.x, float))
    return residuals.worst * (1 + abs(objective)) <= _rounding(lp, result)


def _rounding(lp: LinearProgram, result: Result) -> float:
    """What the last digits of x are worth in the objective."""
    terms = np.abs(lp.c) + np.abs(np.array(result.y, float)) @ abs(lp.A)
    return 2e-15 * float(terms @ np.abs(np.array(result.x, float)))


def _disagreement(lp: LinearProgram, result: Result, claim: Status, tolerance: float) -> str:
    """How the LP's proven answer differs from the claim. Empty if it does not."""
    allowed = None if claim == Status.INFEASIBLE or not 0 < tolerance < 1 else tolerance
    truth = solve_within(run := Run(), lp, "all", feasibility_tolerance=allowed)
    if run.had_ctrl_c:
        raise KeyboardInterrupt
    if truth.status not in PROVEN:
        return "its residuals are small, but they do not bound its error, and no proof was found"
    if truth.status != claim:
        return f"its residuals are small, but the LP is {truth.status}"
    if claim != Status.OPTIMAL:
        return ""
    size = Checker(lp, tolerance).size(truth.objective)
    error = max(tolerance, 2e-8) * size + _rounding(lp, truth)
    for objective in objective_value(lp, np.array(result.x, float)), result.objective:
        if not math.isnan(objective) and abs(objective - truth.objective) > error:
            return f"its residuals are small, but the optimum is {truth.objective:.10g}"
    return ""
