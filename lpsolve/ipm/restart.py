"""Restart from an iterate that stalls at the boundary while it is still far from optimal.

That happens when the starting point was much smaller than the solution. Raising every s and z
is a fresh start from a larger point, which keeps the progress made in x and y.
"""

import math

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
)


class Restart:
    def __init__(self) -> None:
        self.short_steps = self.count = self.iterations = 0

    def is_due(self, primal: float, dual: float, residuals: Residuals) -> bool:
        """To be asked once after each step."""
        self.short_steps = self.short_steps + 1 if primal + dual < RESTART_STEP_SUM else 0
        self.iterations += 1
        may_restart = self.count < MAX_RESTARTS and self.iterations <= RESTART_LAST_ITERATION
        return (
            may_restart
            and self.short_steps >= RESTART_SHORT_STEPS
            and residuals.gap > RESTART_MIN_GAP
        )

    def shift(self, point: Point, mu: float) -> None:
        self.short_steps, self.count = 0, self.count + 1
        for values in point.s, point.z:
            np.asarray(values)[:] += math.sqrt(RESTART_MU_GROWTH * mu)
