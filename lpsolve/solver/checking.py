"""The check that ends an attempt: is its candidate a proof on the original LP?"""

from dataclasses import replace

import numpy as np

from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.solver.parameters import MAX_DOUBTFUL_CANDIDATES
from lpsolve.solver.pivoting import correct_prices
from lpsolve.solver.run import Run


class ProofCheck:
    """Hands each candidate of one attempt to the evidence, and says when the attempt may end."""

    def __init__(self, evidence: Evidence, run: Run) -> None:
        self.evidence, self.run = evidence, run
        self.doubtful = self.stray = 0

    def __call__(self, candidate: Candidate) -> bool:
        evidence = self.evidence
        with self.run.stage("postsolve"):
            evidence.offer(candidate)
        if isinstance(candidate, Solution) and not evidence.is_settled():
            self._try_other_prices()
        self.doubtful += evidence.status() is not None
        is_enough = self.doubtful == MAX_DOUBTFUL_CANDIDATES
        return evidence.is_settled() or is_enough or (evidence.ray.holds and not evidence.ray.doubt)

    def _try_other_prices(self) -> None:
        """The point may be optimal, though its multipliers do not show it."""
        evidence, run, latest = self.evidence, self.run, self.evidence.latest
        assert latest is not None
        if latest.is_feasible and not latest.holds:
            with run.stage("postsolve"):
                _offer_without_prices(latest.solution, evidence)
        if evidence.latest is latest and latest.lacks_only_prices and not run.stopped:
            self.stray += 1  # the first time, one more iteration is cheaper, and often enough
            if self.stray == 2 and run.method != "textbook":
                run.record_recovery("correcting the multipliers")
                correct_prices(evidence, run, run.effort(evidence.lp))


def _offer_without_prices(point: Solution, evidence: Evidence) -> None:
    """y = 0 proves a feasible x optimal if every cost has its column at a bound.

    An LP that minimises a violation to zero is of this kind. An interior point never quite reaches
    those bounds, and its y is often so large that its rounding alone fails the check.
    """
    lp, tolerance = evidence.lp, evidence.tolerance
    best_bounds = np.where((lp.c > 0) != lp.maximize, lp.col_lower, lp.col_upper)
    x = np.where(lp.c != 0, best_bounds, point.x)
    gap, size = abs(lp.c @ (point.x - x)), abs(lp.c @ point.x + lp.offset)
    if gap <= tolerance * (1 + size):
        x = point.x if gap <= tolerance * size else x
        evidence.offer(replace(point, x=x, y=np.zeros_like(point.y), dx=None, dy=None, basis=None))
