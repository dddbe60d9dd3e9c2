"""Judge an answer from any solver, by the rule that `solve` applies to its own."""

import math
from dataclasses import replace

import numpy as np

from lpsolve.analysis.prices import with_shadow_prices
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.accuracy import Misses, within_bounds
from lpsolve.proof.candidates import DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.proof.checker import Checker
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.polish.inequalities import for_direction, for_farkas_vector
from lpsolve.proof.polish.rays import is_all_but_met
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

    Its residuals must be within `tolerance`, and the checker must accept it. If only the first is
    so, the LP is solved, and the two answers must agree. Fractions in `result.exact` get no
    tolerance. A point with no claim of its own, as after a time limit, is checked as an optimum.
    """
    lp = checked(lp)
    if result.status == Status.CUTOFF:
        return _of_bound(lp, result, tolerance)
    result = with_shadow_prices(lp, result)
    residuals = measured(lp, result, holds=False)
    claim = result.status if result.status in RAYS else Status.OPTIMAL
    if crossed_limit(lp) and claim == Status.INFEASIBLE:
        return replace(residuals, holds=True)
    if result.exact is not None:
        reason = _exact_flaw(lp, claim, result.exact)
        if reason or not _floats_agree(result, result.exact, tolerance):
            return replace(residuals, holds=False, message=reason or DIFFER)
        return replace(residuals, holds=True)
    if claim == Status.OPTIMAL and result.y is None:
        return residuals
    is_small = residuals.worst <= tolerance
    if not (is_small or _fails_only_by_rounding(lp, result, residuals, tolerance)):
        return residuals
    if not crossed_limit(lp) and _is_proof(lp, result, claim, tolerance):
        return replace(residuals, holds=True)
    if residuals.ray == math.inf:  # it gains nothing
        return residuals
    reason = _disagreement(lp, result, claim, tolerance)
    return replace(residuals, holds=not reason, message=reason)


def _of_bound(lp: LinearProgram, result: Result, tolerance: float) -> Verification:
    """Whether y proves that no point is better than the result's objective."""
    if result.y is None or np.shape(result.y) != lp.row_lower.shape:
        return Verification(False, message="it has no multiplier for each row")
    bound = Evidence(lp, tolerance).judge.bound(np.array(result.y, float))[0]
    excess = (result.objective - bound) * (-1 if lp.maximize else 1)
    gap = 0.0 if excess <= 0 else float(excess / (1 + abs(result.objective)))
    message = "" if gap <= tolerance else f"its multipliers prove only the bound {bound:.10g}"
    return Verification(not message, gap=gap, message=message)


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


def _is_proof(lp: LinearProgram, result: Result, claim: Status, tolerance: float) -> bool:
    """Whether the checker accepts it once polished, with no doubt, at the stated objective."""
    evidence = Evidence(lp, tolerance)
    if claim == Status.INFEASIBLE:
        evidence.offer(DualRay(np.array(result.dual_ray, float)))
    elif claim == Status.UNBOUNDED:
        evidence.offer(FeasiblePoint(np.array(result.x, float)))
        evidence.offer(PrimalRay(np.array(result.primal_ray, float)))
    else:
        evidence.offer(Solution(np.array(result.x, float), np.array(result.y, float), lp.c))
        assert evidence.best is not None
        if _is_off(lp, result, evidence.best.gap.objective, tolerance, 0.0):
            return False
    return evidence.is_settled()


def _fails_only_by_rounding(
    lp: LinearProgram, result: Result, residuals: Verification, tolerance: float
) -> bool:
    """A true answer, rounded to floats, can have a residual that its last digits alone explain."""
    if max(residuals.primal or 0.0, residuals.dual or 0.0) > tolerance:
        return False
    if result.status in RAYS:
        is_farkas = result.status == Status.INFEASIBLE
        ray = result.dual_ray if is_farkas else result.primal_ray
        system = for_farkas_vector(lp) if is_farkas else for_direction(lp)
        return ray is not None and is_all_but_met(system, np.array(ray, float))
    objective = objective_value(lp, np.array(result.x, float))
    return residuals.worst * (1 + abs(objective)) <= _rounding(lp, result)


def _rounding(lp: LinearProgram, result: Result) -> float:
    """What the last digits of x are worth in the objective."""
    terms = np.abs(lp.c) + np.abs(np.array(result.y, float)) @ abs(lp.A)
    return 2e-15 * float(terms @ np.abs(np.array(result.x, float)))


def _disagreement(lp: LinearProgram, result: Result, claim: Status, tolerance: float) -> str:
    """How the LP's proven answer differs from the claim. Empty if it does not."""
    may_miss = claim != Status.INFEASIBLE and 0 < tolerance < 1
    allowed = tolerance if may_miss and _meets_rows(lp, result, tolerance) else None
    truth = solve_within(run := Run(), lp, "all", feasibility_tolerance=allowed)
    if run.had_ctrl_c:
        raise KeyboardInterrupt
    if truth.status not in PROVEN:
        return "its residuals are small, but they do not bound its error, and no proof was found"
    if truth.status != claim:
        return f"its residuals are small, but the LP is {truth.status}"
    if claim != Status.OPTIMAL:
        return ""
    # An optimum of zero has no relative error. The costs' unit then takes its place, up to 1.
    assert truth.x is not None
    unit = min(np.abs(lp.c).max(initial=0.0) * np.abs(truth.x).max(initial=1.0), 1.0)
    tolerance = max(tolerance, 2 * run.tolerance)  # each of the two has its error
    if _is_off(lp, result, truth.objective, tolerance, tolerance * unit + _rounding(lp, truth)):
        return f"its residuals are small, but the optimum is {truth.objective:.10g}"
    return ""


def _meets_rows(lp: LinearProgram, result: Result, tolerance: float) -> bool:
    """Whether x misses the rows so little that an LP which is just infeasible may pass."""
    checker = Checker(lp, tolerance)
    point = within_bounds(checker, result.x, None)
    return checker.is_feasible(point) or Misses(checker, point).absolute <= tolerance


def _is_off(
    lp: LinearProgram, result: Result, optimum: float, relative: float, absolute: float
) -> bool:
    """Whether the objective of the result's x, or the one that it states, is not the optimum."""
    objectives = objective_value(lp, np.array(result.x, float)), result.objective
    return any(abs(each - optimum) > relative * abs(optimum) + absolute for each in objectives)
