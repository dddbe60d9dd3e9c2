"""Iterative refinement of a direction, accelerated by the generalised conjugate residual method.

The factor is of a regularised matrix and carries rounding errors, so it solves the KKT system only
approximately. Each round solves again for the residual that is left, and adds the multiple of that
correction which leaves the least residual. The rounds' effects are kept orthogonal. That removes,
one by one, the few directions in which the factor is badly wrong, and in which plain refinement
would converge very slowly.

Each equation's residual is divided by the residual that is allowed in it. The largest such ratio
is the direction's *error*, so an error of 1 or less needs no refinement.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Sweep
from lpsolve.ipm.kkt.newton import NewtonSystem
from lpsolve.ipm.kkt.regularisation import Errors
from lpsolve.ipm.parameters import (
    ALLOWED_GAP_SHARE,
    ALLOWED_RESIDUAL_SHARE,
    ALLOWED_TOLERANCE_SHARE,
    ALWAYS_MEASURE_GAP,
    ERROR_GROWTH,
    MAX_FINAL_DUAL_RESIDUAL,
    MAX_SLOW_ROUNDS,
    MIN_ASSUMED_ERROR,
    MIN_FINAL_DUAL_RESIDUAL,
    NEEDED_GAP_SHARE,
    NEGLIGIBLE_ERROR,
    SLOW_ROUND_SHARE,
)

if not cython.compiled:
    from math import sqrt

    from lpsolve.ipm.kernels.columns import add_columns, dot_columns
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


@cython.final
@cython.cclass
class Refiner(Sweep):
    """Looks at the equations of the rows and of the dense columns.

    Those of the other columns hold by construction, since their dx is computed from them.
    """

    system: NewtonSystem
    tolerance: cython.double
    rounds: cython.Py_ssize_t
    expected: cython.double  # the most that the next direction's errors are likely to be
    error: Floats
    weight: Floats  # 1 / the residual that is allowed in each equation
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
        """Refine d if its error is over 1.

        Far from the optimum, errors grow slowly. After a tiny one, the next few directions are
        therefore not measured, and their errors are reported as 0.
        """
        errors: Errors = Errors()
        if self.expected < NEGLIGIBLE_ERROR and residuals.gap > ALWAYS_MEASURE_GAP:
            self.expected *= ERROR_GROWTH
            return errors
        errors.unrefined = errors.refined = self._measure(point, residuals, d)
        dual_residual: cython.double = self.system.primal_regularisation * self.largest(0)
        errors.from_primal = dual_residual / self._allowed_dual(residuals)
        self.expected = ERROR_GROWTH * max(errors.unrefined, errors.from_primal, MIN_ASSUMED_ERROR)
        if errors.unrefined > 1:
            errors.from_rows, errors.from_columns = self._quasi_definite_errors(point, d)
            errors.refined = self._reduce(d)
            self.system.recover_ds_dz(d)
        return errors

    def _quasi_definite_errors(self, point: Point, d: Direction) -> tuple[float, float]:
        """An amount r on the diagonal leaves a residual of r times that equation's unknown."""
        m: cython.Py_ssize_t = self.form.m
        rows: cython.double = 0.0
        columns: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(len(self.system.coupling)):
            share: cython.double = self.system.coupling[k] / (1 + abs(point.y[k]))
            rows = max(rows, abs(d.y[k]) * share * self.weight[k])
        for k in range(m, len(self.weight)):
            columns = max(columns, abs(d.x[self.system.split + k - m]) * self.weight[k])
        return self.system.row_regularisation * rows, self.system.column_regularisation * columns

    @cython.cfunc
    def _allowed(self, residual: cython.double, gap: cython.double) -> cython.double:
        """The relative residual that a direction may leave, if the iterate has this one."""
        return max(
            ALLOWED_RESIDUAL_SHARE * residual,
            ALLOWED_TOLERANCE_SHARE * max(self.tolerance, NEEDED_GAP_SHARE * min(gap, 1.0)),
        )

    @cython.cfunc
    def _allowed_dual(self, residuals: Residuals) -> cython.double:
        """The method goes on past the tolerance only for the proof, which needs exact duals."""
        if residuals.gap >= self.tolerance:
            return self._allowed(residuals.dual, residuals.gap)
        floor: cython.double = min(ALLOWED_TOLERANCE_SHARE * residuals.gap, MAX_FINAL_DUAL_RESIDUAL)
        return max(ALLOWED_RESIDUAL_SHARE * residuals.dual, floor, MIN_FINAL_DUAL_RESIDUAL)

    @cython.cfunc
    def _measure(self, point: Point, residuals: Residuals, d: Direction) -> cython.double:
        """Fill in each equation's residual and weight. Returns the direction's error."""
        m: cython.Py_ssize_t = self.form.m
        primal: cython.double = 1 / self._allowed(residuals.primal, residuals.gap)
        dual: cython.double = 1 / self._allowed_dual(residuals)
        gap: cython.double = max(min(residuals.gap, 1.0), self.tolerance)
        worth: cython.double = 1 / (ALLOWED_GAP_SHARE * gap * residuals.objective_size)
        worst: cython.double = 0.0
        k: cython.Py_ssize_t
        self._multiply(d.x, d.y, self.error)
        for k in range(len(self.error)):
            if k < m:
                self.error[k] = residuals.rows[k] - self.error[k]
                self.weight[k] = max(residuals.row_weight[k] * primal, abs(point.y[k]) * worth)
            else:
                j: cython.Py_ssize_t = self.system.split + k - m
                self.error[k] = d.f[k - m] - self.error[k]
                self.weight[k] = max(residuals.column_weight[j] * dual, abs(point.x[j]) * worth)
            worst = max(worst, abs(self.error[k]) * self.weight[k])
        return worst

    @cython.cfunc
    def _multiply(self, dx: Floats, dy: Floats, out: Floats) -> cython.void:
        """`A dx`, followed by `A'dy - D dx` for the dense columns."""
        self.dx, self.dy, self.product = dx, dy, out
        self.sweep()
        self.system.sums.collect(self.zeros, out)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def visit(self, block: Index, part: Index) -> cython.void:
        """One block of `_multiply`.

        It also tallies the largest |dx| relative to the terms of its column. Times the primal
        regularisation, that is the relative dual residual which this regularisation leaves.
        """
        begin: Index = self.blocks.column[block]
        end: Index = self.blocks.column[block + 1]
        split: Index = min(max(self.system.split, begin), end)
        shift: Index = self.form.m - self.system.split
        longest: cython.double = 0.0
        j: Index
        add_columns(self.form, begin, end, self.dx, 0, self.system.sums.terms, part * self.form.m)
        dot_columns(self.form, split, end, self.dy, self.product, shift)
        for j in range(split, end):
            minus_d: cython.double = self.system.column_regularisation - 1 / self.system.theta[j]
            self.product[j + shift] += minus_d * self.dx[j]
        for j in range(begin, end):
            longest = max(longest, abs(self.dx[j]) * self.system.residuals.column_weight[j])
        self.raise_to(part, 0, longest)

    def _reduce(self, d: Direction) -> float:
        """The rounds of refinement. They change dx and dy, and return the error that is left."""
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
            slow = slow + 1 if share * share < SLOW_ROUND_SHARE * (error @ error) else 0
            total += share * correction
            error -= share * effect
            if np.abs(error).max() <= 1 or slow == MAX_SLOW_ROUNDS:
                break
        np.asarray(d.x)[:] += total[: self.form.n]
        np.asarray(d.y)[:] += total[self.form.n :]
        return float(np.abs(error).max())

    def _correction(self, error: Any) -> tuple[Any, Any]:
        """The factor's solution (dx, dy) for these residuals, and the true matrix times it."""
        m, n = self.form.m, self.form.n
        f = np.zeros(n)
        f[self.system.split :] = error[m:]
        correction, effect = np.empty(n + m), np.empty(len(error))
        self.system.solve_kkt(f, error[:m], correction[:n], correction[n:])
        self._multiply(correction[:n], correction[n:], effect)
        return correction, effect
