"""The check that ends an attempt: is its candidate a proof on the original LP?"""

from dataclasses import replace

import numpy as np

from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import objective_value
from lpsolve.solver.run import Run
from lpsolve.solver.second_opinion import is_brief

MOST_ROUGH = 2  # points that meet the rows only to the tolerance, before that is enough


class ProofCheck:
    """Hands each candidate of one attempt to the evidence, and says when the attempt may end."""

    def __init__(self, evidence: Evidence, run: Run) -> None:
        self.evidence, self.run, self.rough = evidence, run, 0

    def __call__(self, candidate: Candidate) -> bool:
        evidence = self.evidence
        with self.run.stage("postsolve"):
            evidence.offer(candidate)
            if isinstance(candidate, Solution) and not evidence.is_settled():
                _offer_without_prices(candidate, evidence)
        self.rough += _is_only_rough(evidence)
        if self.rough == MOST_ROUGH and not is_brief(evidence.lp):
            evidence.is_last_word = True
        return evidence.is_settled() or evidence.ray.is_proof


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
