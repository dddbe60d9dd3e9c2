"""Iterative refinement of a direction, accelerated by the generalised conjugate residual method.

The factor is of a regularised matrix and carries rounding errors, so it solves the reduced
equations only roughly. Each round solves again for what is left, and adds the multiple of that
correction which leaves least. Keeping the rounds orthogonal removes, one by one, the few
directions in which the factor is badly wrong, where plain refinement would crawl.
"""

import numpy as np

from lpsolve.arrays import Floats
from lpsolve.ipm.newton import NewtonSystem
from lpsolve.ipm.point import Direction, Point
from lpsolve.ipm.residuals import Residuals
from lpsolve.ipm.standard_form import StandardForm

SHARE = 0.1  # of the residuals, that a direction may leave unsolved
FLOOR = 0.01  # of the accuracy needed at this stage, below which an error is harmless
SLOW = 0.2  # a round that removes less than this share of the squared error has stalled


class Refiner:
    def __init__(self, form: StandardForm, system: NewtonSystem, split: int) -> None:
        self.system, self.m, self.n, self.split = system, form.m, form.n, split
        self.error = np.empty(form.m + form.n - split)
        self.count = 0

    def refine(
        self, point: Point, residuals: Residuals, d: Direction, tolerance: float, rounds: int
    ) -> float:
        """Work until d's error is small beside the residuals that it is to remove.

        Returns the error that is left, as a multiple of that allowance.
        """
        floor = FLOOR * max(tolerance, 1e-3 * min(residuals.gap, 1.0))
        primal_allowance = max(SHARE * residuals.primal, floor)
        dual_allowance = max(SHARE * residuals.dual, floor)
        primal, dual = self.system.error(residuals, d, self.error)
        excess = max(primal / primal_allowance, dual / dual_allowance)
        if excess > 1:
            row_weight = np.asarray(residuals.row_weight) / primal_allowance
            column_weight = np.asarray(residuals.column_weight)[self.split :] / dual_allowance
            excess = self._reduce(d, np.concatenate([row_weight, column_weight]), rounds)
            self.system.complete(point, residuals, d)
        return excess

    def _reduce(self, d: Direction, weight: Floats, rounds: int) -> float:
        error = self.error * weight
        earlier: list[tuple[Floats, Floats]] = []
        total = np.zeros(self.n + self.m)
        slow = 0
        for _ in range(rounds):
            self.count += 1
            correction, effect = self._correction(error / weight)
            effect *= weight
            for old_correction, old_effect in earlier:
                overlap = effect @ old_effect
                effect -= overlap * old_effect
                correction -= overlap * old_correction
            length = np.sqrt(effect @ effect)
            if not 0 < length < np.inf:
                break
            earlier.append((correction / length, effect / length))
            share = (error @ effect) / length**2
            slow = slow + 1 if (share * length) ** 2 < SLOW * (error @ error) else 0
            total += share * correction
            error -= share * effect
            if np.abs(error).max() <= 1 or slow == 2:
                break
        np.asarray(d.x)[:] += total[: self.n]
        np.asarray(d.y)[:] += total[self.n :]
        return float(np.abs(error).max())

    def _correction(self, error: Floats) -> tuple[Floats, Floats]:
        """The (dx, dy) that the factor offers for this error, and what it really removes."""
        f = np.zeros(self.n)
        f[self.split :] = error[self.m :]
        correction, effect = np.empty(self.n + self.m), np.empty(len(error))
        dx, dy = correction[: self.n], correction[self.n :]
        self.system.solve_reduced(f, error[: self.m], dx, dy)
        self.system.multiply(dx, dy, effect)
        return correction, effect
