"""One attempt at an LP, as the paper sets it up: presolve, interior point, postsolve, check."""

from collections.abc import Callable, Sequence

import numpy as np

from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.stopping import Verdict
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.postsolve.presolved import Presolved
from lpsolve.presolve.reduction import reduce
from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, DualRay, PrimalRay, Solution
from lpsolve.solver.run import Run

Check = Callable[[Candidate], bool]  # judges a candidate on the original LP; True ends the attempt


def attempt(
    lp: LinearProgram, run: Run, rules: Sequence[str], settings: Settings, check: Check
) -> None:
    """Iterate until a candidate passes `check`, the method stalls, or the run reaches a limit."""
    with run.stage("presolve"):
        presolved = reduce(lp, rules, run.clock, alone=False)
    run.record_presolve(presolved)
    if candidate := _found_by_presolve(presolved, run):
        check(candidate)
        return

    method = run.start(presolved, settings)
    while True:
        with run.stoppable(), run.stage("ipm"):
            while method.verdict == Verdict.GO_ON and run.may_iterate():
                method.iterate()
                run.record_iteration(method)
        run.failure = method.failure or run.failure
        with run.stage("postsolve"):
            candidate = _postsolved(presolved, method, run)
        if check(candidate) or run.stopped or method.verdict == Verdict.STALLED:
            return
        method.verdict = Verdict.GO_ON  # a later iterate is more accurate, and may pass


def _found_by_presolve(presolved: Presolved, run: Run) -> Candidate | None:
    """A ray that a rule came upon, or the optimum if the rules have removed the whole LP."""
    if presolved.dual_ray is not None:
        return DualRay(presolved.dual_ray)
    if presolved.primal_ray is not None:
        return PrimalRay(presolved.primal_ray)
    if presolved.problem.A.shape != (0, 0):
        return None
    with run.stage("postsolve"):
        nothing = np.empty(0)
        x, y, z = postsolve(presolved, nothing, nothing)
    return Solution(x, y, z, reduced=(presolved, nothing, nothing))


def _postsolved(presolved: Presolved, method: InteriorPoint, run: Run) -> Candidate:
    """What the iterates suggest, in the terms of the original LP.

    If the LP is infeasible, y grows along a Farkas vector. If it is unbounded, x grows along an
    improving ray. Otherwise the candidate is the iterate that came nearest to an optimum.
    """
    if method.verdict == Verdict.DUAL_DIVERGES and not run.stopped:
        return DualRay(restore_dual_ray(presolved, method.current()[1]))
    if method.verdict == Verdict.PRIMAL_DIVERGES and not run.stopped:
        return PrimalRay(restore_primal_ray(presolved, method.current()[0]))
    reduced_x, reduced_y = method.best()
    x, y, z = postsolve(presolved, reduced_x, reduced_y)
    return Solution(x, y, z, method.best_gap, reduced=(presolved, reduced_x, reduced_y))
