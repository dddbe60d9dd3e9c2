"""Go on from a larger point, when short steps show that the starting point was too small.

The method is sure of long steps only if the starting s and z exceed those of a solution. Raising
them is a fresh start from a larger point, which keeps the progress made in x and y.
"""

import math

import cython
import numpy as np

from lpsolve.ipm.kernels.point import Point
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.parameters import (
    MAX_RESTARTS,
    RESTART_LAST_ITERATION,
    RESTART_MIN_GAP,
    RESTART_MU_GROWTH,
    RESTART_SHORT_STEPS,
    RESTART_STEP_SUM,
    SMALL_SLACKS_GROWTH,
    SMALL_SLACKS_ITERATIONS,
    SMALL_SLACKS_MIN_GAP,
    SMALL_SLACKS_PERSISTENCE,
    SMALL_SLACKS_SHARE,
    SMALL_SLACKS_STEP_SUM,
)


class Restart:
    """Watches the `point` and its `residuals`, from the start on."""

    def __init__(self, point: Point, residuals: Residuals) -> None:
        self.point, self.residuals = point, residuals
        self.iterations = self.short_steps = self.shifts = self.growths = self.last_growth = 0
        self.charged_steps = 0
        self.first_slack = self._overcharged()[0]

    def after_step(self, primal: float, dual: float) -> bool:
        """To be called once each new point has been measured. Returns whether it was changed."""
        self.iterations += 1
        self.short_steps = self.short_steps + 1 if primal + dual < RESTART_STEP_SUM else 0
        if self.iterations > RESTART_LAST_ITERATION:
            return False
        if self._is_stuck():
            self.short_steps, self.shifts = 0, self.shifts + 1
            shift = math.sqrt(RESTART_MU_GROWTH * self.residuals.mu)
            np.asarray(self.point.s)[:] += shift
            np.asarray(self.point.z)[:] += shift
            return True
        if primal + dual < SMALL_SLACKS_STEP_SUM and self._has_small_slacks():
            self.last_growth, self.growths = self.iterations, self.growths + 1
            self.charged_steps = SMALL_SLACKS_PERSISTENCE  # a second time, they must have grown
            np.asarray(self.point.s)[:] *= SMALL_SLACKS_GROWTH
            return True
        return False

    def _is_stuck(self) -> cython.bint:
        """At the boundary, and still far from optimal."""
        is_far: cython.bint = self.residuals.gap > RESTART_MIN_GAP
        return is_far and self.short_steps >= RESTART_SHORT_STEPS and self.shifts < MAX_RESTARTS

    def _has_small_slacks(self) -> cython.bint:
        """Whether the solution's slacks seem to be larger than the starting ones.

        The start adds to each z, which amounts to a charge on each slack: the iterates follow the
        central path of an LP with those costs, and the charge fades with the dual residual. If it
        still holds the slacks down when mu is small, they must then grow along the boundary, in
        short steps. A store of energy that is filled over months is a typical case.

        The signs are that the charge makes up much of s'z, and that the slacks have grown or the
        charge persists through several short steps.
        """
        is_time: cython.bint = self.iterations >= self.last_growth + SMALL_SLACKS_ITERATIONS
        if not (is_time and self.residuals.gap > SMALL_SLACKS_MIN_GAP):
            return False
        if self.growths == MAX_RESTARTS:
            return False
        slack, charge = self._overcharged()
        products: cython.double = self.residuals.mu * len(self.point.s)
        if not charge > SMALL_SLACKS_SHARE * products:
            return False
        self.charged_steps += 1
        return slack > self.first_slack or self.charged_steps == SMALL_SLACKS_PERSISTENCE

    def _overcharged(self) -> tuple[float, float]:
        """The mean slack, weighted by the charges, and the part of s'z that they account for."""
        weights: cython.double = 0.0
        slacks: cython.double = 0.0
        products: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(len(self.point.s)):
            residual: cython.double = self.residuals.columns[self.point.form.column[k]]
            is_lower: cython.bint = k < self.point.form.lower_sides
            charge: cython.double = max(-residual if is_lower else residual, 0.0)
            weights, slacks = weights + charge, slacks + charge * self.point.s[k]
            products += min(charge, self.point.z[k]) * self.point.s[k]
        return slacks / weights if weights else 0.0, products
