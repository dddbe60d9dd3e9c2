"""The stages after presolve, as every attempt runs them: timed, and within the run's limits."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from lpsolve.ipm.settings import Settings
from lpsolve.ipm.stopping import Verdict
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.postsolve.presolved import Presolved
from lpsolve.proof.candidates import Candidate, DualRay, PrimalRay, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import objective_value
from lpsolve.result import Basis, Result
from lpsolve.solver.run import Run
from lpsolve.solver.second_opinion import is_brief

MOST_ROUGH = 2  # points that meet the rows only to the tolerance, before that is enough


def interior_point(presolved: Presolved, run: Run, settings: Settings) -> Iterator[Candidate]:
    """What may settle the reduced LP. If presolve has left nothing to do, that is no point."""
    settled = presolved.dual_ray is not None or presolved.primal_ray is not None
    if settled or presolved.problem.A.shape == (0, 0):
        yield Solution(np.empty(0), np.empty(0), np.empty(0))
        return
    method = run.start(presolved.problem, settings)
    run.current_x = lambda: postsolve(presolved, *method.current())[0]
    for verdict in run.verdicts(method):
        if verdict == Verdict.DUAL_DIVERGES:
            yield DualRay(method.current()[1])
        elif verdict == Verdict.PRIMAL_DIVERGES:
            yield PrimalRay(method.current()[0])
        else:
            yield Solution(*method.best(), np.empty(0), method.best_gap)


def postsolved(presolved: Presolved, candidate: Candidate, run: Run) -> Candidate:
    """A candidate of the reduced LP, carried back to the original."""
    if presolved.dual_ray is not None:
        return DualRay(presolved.dual_ray)
    if presolved.primal_ray is not None:
        return PrimalRay(presolved.primal_ray)
    with run.stage("postsolve"):
        if isinstance(candidate, DualRay):
            return DualRay(restore_dual_ray(presolved, candidate.y))
        if isinstance(candidate, PrimalRay):
            return PrimalRay(restore_primal_ray(presolved, candidate.d))
        assert isinstance(candidate, Solution)
        x, y, z = postsolve(presolved, candidate.x, candidate.y)
        return Solution(x, y, z, candidate.gap, reduced=(presolved, candidate.x, candidate.y))


def try_start(start: Result | Basis, evidence: Evidence, run: Run) -> None:
    """Let the simplex method go on from an earlier answer, for as long as that pays."""
    from lpsolve.simplex.warm_start import warm_start

    with run.stage("crossover"):
        for candidate in warm_start(evidence.lp, start, run.clock, run.record_start):
            evidence.offer(candidate)
            if evidence.is_settled():
                return


def prove(candidates: Iterable[Candidate], evidence: Evidence, run: Run) -> None:
    """Check each candidate on the original LP, until one is a proof."""
    rough = 0
    for candidate in candidates:
        with run.stage("postsolve"):
            evidence.offer(candidate)
            if isinstance(candidate, Solution) and not evidence.is_settled():
                _offer_without_prices(candidate, evidence)
        rough += _is_only_rough(evidence)
        if rough == MOST_ROUGH and not is_brief(evidence.lp):
            evidence.is_last_word = True
        if evidence.is_settled() or evidence.ray.is_proof:
            return


def _is_only_rough(evidence: Evidence) -> bool:
    """Whether the best point is proven to the tolerance, though not to a hundredth of it.

    Rows that leave no interior often cannot be met better, except at a vertex.
    """
    best = evidence.best
    return best is not None and best.holds and not best.cancels and not evidence.farkas.holds


def _offer_without_prices(point: Solution, evidence: Evidence) -> None:
    """y = 0 proves a feasible x optimal if every cost has its column at a bound.

    An LP that minimises a violation to zero is of this kind. Its optimal y are often
    unbounded, and the interior one is then so large that its rounding fails the check.
    """
    lp = evidence.lp
    best_bounds = np.where((lp.c > 0) != lp.maximize, lp.col_lower, lp.col_upper)
    gap = np.abs(lp.c * (point.x - best_bounds))[lp.c != 0].sum()
    if gap <= evidence.tolerance * evidence.checker.size(objective_value(lp, point.x)):
        evidence.offer(replace(point, y=np.zeros_like(point.y), z=lp.c, basis=None))
