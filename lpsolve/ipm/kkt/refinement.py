"""Iterative refinement of a direction, accelerated by the generalised conjugate residual method.

The factor is of a regularised matrix and carries rounding errors, so it solves the reduced
equations only roughly. Each round solves again for what is left, and adds the multiple of that
correction which leaves least. Keeping the rounds orthogonal removes, one by one, the few
directions in which the factor is badly wrong, where plain refinement would crawl.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Sweep
from lpsolve.ipm.kkt.newton import NewtonSystem
from lpsolve.ipm.kkt.regularisation import Errors

if not cython.compiled:
    from math import sqrt

    from lpsolve.ipm.kernels.columns import add_columns, dot_columns
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats

SHARE = 0.1  # of the residuals, that a direction may leave unsolved
FLOOR = 0.003  # of the accuracy needed at this stage, below which an error is harmless
WORTH = 0.01  # of the gap, that one error may be worth in the objective
SLOW = 0.2  # a round that removes less than this share of the squared error has stalled
GROWTH = 10.0  # of the errors in one iteration, as a rule
HARMLESS, LEAST_EXPECTED = 0.1, 1e-6
EARLY = 1e-3  # a gap below which every direction is measured


@cython.final
@cython.cclass
class Refiner(Sweep):
    """Errors arise in the rows and the kept columns; the eliminated columns are solved exactly."""

    system: NewtonSystem
    tolerance: cython.double
    rounds: cython.Py_ssize_t
    expected: cython.double  # the most that the next direction's errors are likely to be
    error: Floats
    weight: Floats  # 1 / the error that each equation can afford
    zeros: Floats
    dx: Floats  # what `_multiply` works on
    dy: Floats
    product: Floats

    def __init__(self, system: NewtonSystem, tolerance: float, rounds: int) -> None:
        Sweep.__init__(self, system.form, system.blocks)
        self.system, self.zeros = system, allocate.zero_floats(system.form.m)
        self.tolerance, self.rounds, self.expected = tolerance, rounds, 1.0
        self.error = allocate.empty_floats(len(system.unknowns))
        self.weight = allocate.empty_floats(len(system.unknowns))

    def refine(self, point: Point, residuals: Residuals, d: Direction) -> Errors:
        """Mend d if need be. Far from the optimum, one tiny error vouches for the next few."""
        errors: Errors = Errors()
        if self.expected < HARMLESS and residuals.gap > EARLY:
            self.expected *= GROWTH
            return errors
        errors.unrefined = errors.refined = self._measure(point, residuals, d)
        errors.primal_drag = self.system.primal * self.largest(0) / self._affordable_dual(residuals)
        self.expected = GROWTH * max(errors.unrefined, errors.primal_drag, LEAST_EXPECTED)
        if errors.unrefined > 1:
            errors.row_drag, errors.column_drag = self._stabilisers_drags(point, d)
            errors.refined = self._reduce(d)
            self.system.complete(d)
        return errors

    def _stabilisers_drags(self, point: Point, d: Direction) -> tuple[float, float]:
        m: cython.Py_ssize_t = self.form.m
        rows: cython.double = 0.0
        columns: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(m):
            rows = max(rows, abs(d.y[k]) / (1 + abs(point.y[k])) * self.weight[k])
        for k in range(m, len(self.weight)):
            columns = max(columns, abs(d.x[self.system.split + k - m]) * self.weight[k])
        return self.system.row_stabiliser * rows, self.system.column_stabiliser * columns

    @cython.cfunc
    def _affordable(self, residual: cython.double, gap: cython.double) -> cython.double:
        return max(SHARE * residual, FLOOR * max(self.tolerance, 1e-3 * min(gap, 1.0)))

    @cython.cfunc
    def _affordable_dual(self, residuals: Residuals) -> cython.double:
        """The method goes on past the tolerance only for the proof, which needs exact duals."""
        if residuals.gap >= self.tolerance:
            return self._affordable(residuals.dual, residuals.gap)
        return max(SHARE * residuals.dual, min(FLOOR * residuals.gap, 1e-13), 1e-14)

    @cython.cfunc
    def _measure(self, point: Point, residuals: Residuals, d: Direction) -> cython.double:
        m: cython.Py_ssize_t = self.form.m
        primal: cython.double = 1 / self._affordable(residuals.primal, residuals.gap)
        dual: cython.double = 1 / self._affordable_dual(residuals)
        gap: cython.double = max(min(residuals.gap, 1.0), self.tolerance)
        worth: cython.double = 1 / (WORTH * gap * residuals.objective_size)
        worst: cython.double = 0.0
        k: cython.Py_ssize_t
        self._multiply(d.x, d.y, self.error)
        for k in range(len(self.error)):
            if k < m:
                self.error[k] = residuals.rows[k] - self.error[k]
                self.weight[k] = max(residuals.row_weight[k] * primal, abs(point.y[k]) * worth)
            else:
                j: cython.Py_ssize_t = self.system.split + k - m
                self.error[k] = d.f[j] - self.error[k]
                self.weight[k] = max(residuals.column_weight[j] * dual, abs(point.x[j]) * worth)
            worst = max(worst, abs(self.error[k]) * self.weight[k])
        return worst

    @cython.cfunc
    def _multiply(self, dx: Floats, dy: Floats, out: Floats) -> cython.void:
        """`A dx`, followed by `A'dy - D dx` for the kept columns."""
        self.dx, self.dy, self.product = dx, dy, out
        self.sweep()
        self.system.sums.collect(self.zeros, out)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def visit(self, block: Index, part: Index) -> cython.void:
        """The figure is the largest dx, as its column's residual is weighed."""
        begin: Index = self.blocks.column[block]
        end: Index = self.blocks.column[block + 1]
        split: Index = min(max(self.system.split, begin), end)
        shift: Index = self.form.m - self.system.split
        longest: cython.double = 0.0
        j: Index
        add_columns(self.form, begin, end, self.dx, 0, self.system.sums.terms, part * self.form.m)
        dot_columns(self.form, split, end, self.dy, self.product, shift)
        for j in range(split, end):
            minus_d: cython.double = self.system.column_stabiliser - 1 / self.system.theta[j]
            self.product[j + shift] += minus_d * self.dx[j]
        for j in range(begin, end):
            longest = max(longest, abs(self.dx[j]) * self.system.residuals.column_weight[j])
        self.raise_to(part, 0, longest)

    def _reduce(self, d: Direction) -> float:
        weight = np.asarray(self.weight)
        error = np.asarray(self.error) * weight
        earlier: list[tuple[Any, Any]] = []
        total = np.zeros(self.form.n + self.form.m)
        slow = 0
        for _ in range(self.rounds):
            correction, effect = self._correction(error / weight)
            effect *= weight
            for old_correction, old_effect in earlier:
                overlap = effect @ old_effect
                effect -= overlap * old_effect
                correction -= overlap * old_correction
            length = sqrt(effect @ effect)
            if not 0 < length < np.inf:
                break
            correction /= length
            effect /= length
            earlier.append((correction, effect))
            share = error @ effect
            slow = slow + 1 if share * share < SLOW * (error @ error) else 0
            total += share * correction
            error -= share * effect
            if np.abs(error).max() <= 1 or slow == 2:
                break
        np.asarray(d.x)[:] += total[: self.form.n]
        np.asarray(d.y)[:] += total[self.form.n :]
        return float(np.abs(error).max())

    def _correction(self, error: Any) -> tuple[Any, Any]:
        """The (dx, dy) that the factor offers for this error, and what it really removes."""
        m, n = self.form.m, self.form.n
        f = np.zeros(n)
        f[self.system.split :] = error[m:]
        correction, effect = np.empty(n + m), np.empty(len(error))
        self.system.solve_reduced(f, error[:m], correction[:n], correction[n:])
        self._multiply(correction[:n], correction[n:], effect)
        return correction, effect
