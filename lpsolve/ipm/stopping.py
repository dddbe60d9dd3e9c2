"""Judge the run of iterates: has it converged, is it running off along a ray, or is it stuck?

A verdict is only a suggestion. The solver claims nothing until a proof has passed its check on the
original LP.
"""

import math
from enum import StrEnum

import cython

from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.parameters import (
    DIVERGENCE_RATIO,
    GAP_OVERESTIMATE,
    IMPROVEMENT_RATIO,
    MAX_DIVERGING_ITERATIONS,
    MAX_IDLE_ITERATIONS,
    MAX_IDLE_ITERATIONS_NEAR_OPTIMUM,
    MAX_ITERATIONS_PER_RUN,
    NEAR_OPTIMUM_COMPLEMENTARITY,
    NEAR_OPTIMUM_ERROR,
    RELEVANT_ERROR_SHARE,
    ROUNDING_LEVEL,
    ZERO_OBJECTIVE_SHARE,
)

if not cython.compiled:
    from math import isfinite

    from lpsolve.runtime import allocate

    ERROR, PRIMAL, DUAL, COMPLEMENTARITY, MEASURES = range(5)


class Verdict(StrEnum):
    GO_ON = "unfinished"
    CONVERGED = "converged"
    DUAL_DIVERGES = "dual diverges"  # y may be a Farkas vector, which proves the LP infeasible
    PRIMAL_DIVERGES = "primal diverges"  # x may be a ray, along which the LP is unbounded
    STALLED = "stalled"


class StoppingTest:
    """Is shown every iterate in turn.

    An iterate's *error* is the largest of its relative primal residual, dual residual and gap.
    `is_best` tells whether the latest iterate has the least error so far.
    """

    def __init__(self, tolerance: float, sides: int, relative_gap: bool = False) -> None:
        self.tolerance, self.sides, self.relative_gap = tolerance, sides, relative_gap
        self.least_error, self.is_best = math.inf, False
        self._records = allocate.full_floats(MEASURES, math.inf)
        self._iterations = self._idle = self._diverging = 0

    def verdict(self, residuals: Residuals) -> Verdict:
        error = max(residuals.primal, residuals.dual, residuals.gap)
        self.is_best = False
        if not isfinite(residuals.gap + residuals.mu):
            return Verdict.STALLED
        if error < self.least_error:
            self.least_error, self.is_best = error, True
        self._iterations += 1
        self._idle = 0 if self._improves(residuals, error) else self._idle + 1
        # If the proof fails, the run goes on. Only a better iterate is then worth another check.
        if error <= self.tolerance and self.is_best and not self._lacks_digits(residuals):
            return Verdict.CONVERGED
        if self._has_stalled():
            return Verdict.STALLED
        return self._divergence(residuals)

    def _lacks_digits(self, residuals: Residuals) -> bool:
        """The gap is relative to 1 + |objective|, which is lax for a small objective.

        One that is not well above the gap may be zero, and then has no digits to be right.
        """
        size: cython.double = abs(residuals.primal_objective)
        gap: cython.double = residuals.gap * (1 + size)
        needed: cython.double = GAP_OVERESTIMATE * self.tolerance * size
        return self.relative_gap and needed < gap < ZERO_OBJECTIVE_SHARE * size

    def _has_stalled(self) -> bool:
        is_near_optimum = (
            self.least_error < NEAR_OPTIMUM_ERROR
            or self._records[COMPLEMENTARITY] < NEAR_OPTIMUM_COMPLEMENTARITY
        )
        most_idle = MAX_IDLE_ITERATIONS_NEAR_OPTIMUM if is_near_optimum else MAX_IDLE_ITERATIONS
        return self._idle >= most_idle or self._iterations > MAX_ITERATIONS_PER_RUN

    def _improves(self, residuals: Residuals, error: float) -> bool:
        """Whether the error, a residual or s'z has set a new record that matters.

        A measure that is already far smaller than the error can go on falling while the run is
        stuck, so its records do not count.
        """
        complementarity = residuals.mu * self.sides / residuals.objective_size
        relevant: cython.double = max(RELEVANT_ERROR_SHARE * min(error, 1.0), ROUNDING_LEVEL)
        improved = self._record(ERROR, error) > relevant
        improved |= self._record(PRIMAL, residuals.primal) > relevant
        improved |= self._record(DUAL, residuals.dual) > relevant
        return improved | (self._record(COMPLEMENTARITY, complementarity) > relevant)

    def _record(self, measure: cython.Py_ssize_t, value: float) -> float:
        """If the value clearly beats this measure's record, store and return it. Else return 0."""
        if not value < IMPROVEMENT_RATIO * self._records[measure]:
            return 0.0
        self._records[measure] = value
        return value

    def _divergence(self, residuals: Residuals) -> Verdict:
        """At feasible points, the dual objective is at most the primal one. If it runs far above
        it, the LP is probably infeasible. If the primal one runs far below, probably unbounded."""
        primal, dual = residuals.scaled_primal, residuals.scaled_dual
        if dual > DIVERGENCE_RATIO * (1 + abs(primal)):
            verdict = Verdict.DUAL_DIVERGES
        elif -primal > DIVERGENCE_RATIO * (1 + abs(dual)):
            verdict = Verdict.PRIMAL_DIVERGES
        else:
            return Verdict.GO_ON
        self._diverging += 1
        return Verdict.STALLED if self._diverging > MAX_DIVERGING_ITERATIONS else verdict
