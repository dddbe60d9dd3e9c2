"""The check that ends an attempt: is its candidate a proof on the original LP?"""

from dataclasses import replace

import numpy as np

from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.solver.parameters import (
    MAX_DOUBTFUL_CANDIDATES,
    MIN_STRAY_GAIN,
    PRICE_CORRECTION_SHARE,
)
from lpsolve.solver.pivoting import correct_prices
from lpsolve.solver.run import Run


class ProofCheck:
    """Hands each candidate of one attempt to the evidence, and says when the attempt may end."""

    def __init__(self, evidence: Evidence, run: Run) -> None:
        self.evidence, self.run = evidence, run
        self.doubtful = 0  # candidates that held, and left a doubt
        self.strays: list[float] = []  # of those that lacked only feasible multipliers

    def __call__(self, candidate: Candidate) -> bool:
        evidence = self.evidence
        with self.run.stage("postsolve"):
            if isinstance(candidate, Solution) and _has_zero_objective(candidate, evidence):
                _offer_without_prices(candidate, evidence)  # far cheaper than polishing its y
            if not evidence.is_settled():
                evidence.offer(candidate)
        if isinstance(candidate, Solution) and not evidence.is_settled():
            self._try_other_prices()
        self.doubtful += evidence.status() is not None
        has_ray = evidence.ray.holds and not evidence.ray.doubt
        return evidence.is_settled() or has_ray or self._has_stopped_gaining()

    def _try_other_prices(self) -> None:
        """The point may be optimal, though its multipliers do not show it."""
        evidence, run, latest = self.evidence, self.run, self.evidence.latest
        assert latest is not None
        best = evidence.best
        if not latest.holds and best is not None and best.holds:
            with run.stage("postsolve"):  # an earlier iterate's multipliers prove a bound for good
                evidence.offer(replace(latest.solution, y=best.solution.y, dy=best.solution.dy))
        elif not latest.holds:
            with run.stage("postsolve"):
                _offer_without_prices(latest.solution, evidence)
        if evidence.latest is latest and latest.lacks_only_prices and run.method != "textbook":
            self.strays.append(latest.gap.stray)
            if len(self.strays) == 2 and not run.stopped:  # one more iteration is often enough
                run.record_recovery("correcting the multipliers")
                correct_prices(evidence, run, PRICE_CORRECTION_SHARE * run.effort(evidence.lp))

    def _has_stopped_gaining(self) -> bool:
        """Whether pivots promise more than further iterations do."""
        is_stuck = len(self.strays) > 2 and self.strays[-1] > MIN_STRAY_GAIN * self.strays[-3]
        return is_stuck or self.doubtful == MAX_DOUBTFUL_CANDIDATES


def _has_zero_objective(point: Solution, evidence: Evidence) -> bool:
    return bool(abs(evidence.lp.c @ point.x + evidence.lp.offset) <= evidence.tolerance)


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
