"""Read the run of iterates: has it converged, is it running off along a ray, or is it stuck?"""

import math
from enum import Enum, auto

import cython

from lpsolve.ipm.kernels.residuals import Residuals

if not cython.compiled:
    from math import isfinite

    from lpsolve.runtime import allocate

PROGRESS = 0.9  # a measure has improved once it is below this share of its best
PATIENCE = 20  # iterations without improvement, far from the optimum
NEAR, PATIENCE_NEAR = 1e-6, 5
DIVERGENCE = 1e4  # one objective is this many times the other
PATIENCE_DIVERGENT = 12
MOST_ITERATIONS = 200  # after which other settings deserve a turn


class Verdict(Enum):
    GO_ON = auto()
    CONVERGED = auto()
    DUAL_DIVERGES = auto()  # y may be a Farkas vector
    PRIMAL_DIVERGES = auto()  # x may be an improving ray
    STALLED = auto()


class StoppingTest:
    def __init__(self, tolerance: float, sides: int) -> None:
        self.tolerance, self.sides = tolerance, sides
        self.least_error = math.inf
        self.is_best = False  # of the latest iterate
        self._records = allocate.full_floats(4, math.inf)
        self._iterations = self._idle = self._divergent = 0

    def verdict(self, residuals: Residuals) -> Verdict:
        error = max(residuals.primal, residuals.dual, residuals.gap)
        self.is_best = False
        if not isfinite(residuals.gap + residuals.mu):
            return Verdict.STALLED
        if error < self.least_error:
            self.least_error, self.is_best = error, True
        self._iterations += 1
        self._idle = 0 if self._improves(residuals, error) else self._idle + 1
        if error <= self.tolerance and self.is_best:
            return Verdict.CONVERGED
        near = min(self.least_error, 1e3 * self._records[3]) < NEAR
        patience = PATIENCE_NEAR if near else PATIENCE
        if self._idle >= patience or self._iterations > MOST_ITERATIONS:
            return Verdict.STALLED
        return self._divergence(residuals)

    def _improves(self, residuals: Residuals, error: float) -> bool:
        """Whether a measure has set a record. One that is far ahead of the worst does not count."""
        complementarity = residuals.mu * self.sides / residuals.objective_size
        least: cython.double = max(1e-4 * min(error, 1.0), 1e-15)
        improved = self._record(0, error) > least
        improved |= self._record(1, residuals.primal) > least
        improved |= self._record(2, residuals.dual) > least
        return improved | (self._record(3, complementarity) > least)

    def _record(self, k: cython.Py_ssize_t, value: float) -> float:
        """The value if it is a new record, or else 0."""
        if not value < PROGRESS * self._records[k]:
            return 0.0
        self._records[k] = value
        return value

    def _divergence(self, residuals: Residuals) -> Verdict:
        primal, dual = residuals.scaled_primal, residuals.scaled_dual
        if dual > DIVERGENCE * (1 + abs(primal)):
            verdict = Verdict.DUAL_DIVERGES
        elif -primal > DIVERGENCE * (1 + abs(dual)):
            verdict = Verdict.PRIMAL_DIVERGES
        else:
            return Verdict.GO_ON
        self._divergent += 1
        return Verdict.STALLED if self._divergent > PATIENCE_DIVERGENT else verdict
