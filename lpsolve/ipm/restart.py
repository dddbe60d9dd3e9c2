"""Restart from an iterate that stalls at the boundary while it is still far from optimal.

That happens when the starting point was much smaller than the solution. Raising every s and z
is a fresh start from a larger point, which keeps what x and y have learnt.
"""

import math

import numpy as np

from lpsolve.ipm.kernels.point import Point
from lpsolve.ipm.kernels.residuals import Residuals

SHORT = 0.15  # the primal and the dual step, added
SHORT_RUN = 3  # so many short steps in a row are a stall
FAR_GAP = 0.1
GROWTH = 100.0  # of mu, at least
MOST_RESTARTS = 2
EARLY = 30  # iterations: a later stall is not the start's fault, and there is too much to lose


class Restart:
    def __init__(self) -> None:
        self.short_steps = self.count = self.iterations = 0

    def is_due(self, primal: float, dual: float, residuals: Residuals) -> bool:
        """To be asked once after each step."""
        self.short_steps = self.short_steps + 1 if primal + dual < SHORT else 0
        self.iterations += 1
        may_restart = self.count < MOST_RESTARTS and self.iterations <= EARLY
        return may_restart and self.short_steps >= SHORT_RUN and residuals.gap > FAR_GAP

    def shift(self, point: Point, mu: float) -> None:
        self.short_steps, self.count = 0, self.count + 1
        for values in point.s, point.z:
            np.asarray(values)[:] += math.sqrt(GROWTH * mu)
