"""How far an iterate is from optimal: the right-hand sides of Newton's equations, and their size.

    rows     r_b = b - A x
    columns  r_c = c - A'y - z(lower) + z(upper)
    sides    r_s = x - bound - s for a lower side,  bound - x - s for an upper side

Sizes are relative to the terms of each row or column in the LP's own units, as in the final proof.
"""

import cython

from lpsolve.ipm.kernels.point import Point
from lpsolve.ipm.kernels.sweep import Blocks, RowSums, Sweep
from lpsolve.ipm.parameters import SLACK_ROUNDING
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime import allocate
    from lpsolve.runtime.processor import Vectorised

    PRODUCTS, PRIMAL_COST, DUAL_COST, PRIMAL_WORTH, DUAL_WORTH, PRIMAL_ERROR, DUAL_ERROR = range(7)


class Residuals(Sweep):
    """`primal` and `dual` are the largest relative residuals.

    `gap` estimates the relative error of the objective. At a feasible point that error is at most
    s'z. To this it adds what the residuals are *worth*: each one times its multiplier, which is
    about how much the objective would change if the residual were removed.
    """

    def __init__(self, form: StandardForm, blocks: Blocks, sums: RowSums) -> None:
        Sweep.__init__(self, form, blocks)
        self.rows, self.row_weight = allocate.empty_floats(form.m), allocate.empty_floats(form.m)
        self.columns = allocate.empty_floats(form.n)
        self.column_weight = allocate.empty_floats(form.n)
        self.sides = allocate.empty_floats(form.sides)
        self.sums, self.sizes = sums, RowSums(blocks)

    def measure(self, point: Point) -> None:
        form: StandardForm = self.form
        self.point = point
        self.sweep()
        self.sums.collect(form.b, self.rows)
        self.sizes.collect(form.row_unit, self.row_weight)
        self._measure_rows()
        self.mu = self.total(PRODUCTS) / max(form.sides, 1)
        self.primal, self.dual = self.largest(PRIMAL_ERROR), self.largest(DUAL_ERROR)
        self.scaled_primal, self.scaled_dual = self.total(PRIMAL_COST), self.total(DUAL_COST)

        unit: cython.double = form.primal_scale * form.dual_scale
        self.primal_objective = form.sense * unit * self.scaled_primal + form.offset
        self.dual_objective = form.sense * unit * self.scaled_dual + form.offset
        self.objective_size = (1 + abs(self.primal_objective)) / unit
        worth: cython.double = abs(self.total(PRIMAL_WORTH)) + abs(self.total(DUAL_WORTH))
        self.gap = (self.total(PRODUCTS) + worth) / self.objective_size

    def visit(self, block: Index, part: Index) -> cython.void:
        j: Index
        for j in range(self.blocks.column[block], self.blocks.column[block + 1]):
            self.columns[j] = self.form.c[j]
        self._measure_sides(self.blocks.lower[block], self.blocks.lower[block + 1], 1.0, part)
        self._measure_sides(self.blocks.upper[block], self.blocks.upper[block + 1], -1.0, part)
        self._measure_columns(self.blocks.column[block], self.blocks.column[block + 1], part)

    def _measure_sides(
        self, begin: Index, end: Index, sign: cython.double, part: Index
    ) -> Vectorised:
        rounding: cython.double = SLACK_ROUNDING
        products: cython.double = 0.0
        objective: cython.double = 0.0
        worth: cython.double = 0.0
        worst: cython.double = 0.0
        k: Index
        for k in range(begin, end):
            j: Index = self.form.column[k]
            s: cython.double = self.point.s[k]
            z: cython.double = self.point.z[k]
            residual: cython.double = sign * (self.point.x[j] - self.form.bound[k]) - s
            residual *= abs(residual) >= rounding * s
            self.sides[k] = residual
            self.columns[j] -= sign * z
            products, objective = products + s * z, objective + self.form.bound[k] * z
            worth -= residual * z
            size: cython.double = self.form.x_unit[j] + abs(self.point.x[j]) + s
            if abs(residual) > worst * size:
                worst = abs(residual) / size
        self.add(part, PRODUCTS, products)
        self.add(part, DUAL_COST, sign * objective)
        self.add(part, PRIMAL_WORTH, worth)
        self.raise_to(part, PRIMAL_ERROR, worst)

    def _measure_columns(self, begin: Index, end: Index, part: Index) -> Vectorised:
        """One pass over A serves both A'y and Ax."""
        offset: Index = part * self.form.m
        product_unit: cython.double = 1 / self.form.primal_scale / self.form.dual_scale  # of x z
        objective: cython.double = 0.0
        worth: cython.double = 0.0
        worst: cython.double = 0.0
        j: Index
        k: Index
        for j in range(begin, end):
            x: cython.double = self.point.x[j]
            residual: cython.double = self.columns[j]
            size: cython.double = product_unit / self.form.x_unit[j] + abs(self.form.c[j])
            for k in range(self.form.start[j], self.form.start[j + 1]):
                i: Index = self.form.row[k]
                a: cython.double = self.form.value[k]
                residual, size = residual - a * self.point.y[i], size + abs(a * self.point.y[i])
                self.sums.terms[offset + i] -= a * x
                self.sizes.terms[offset + i] += abs(a * x)
            weight: cython.double = 1 / size
            self.columns[j], self.column_weight[j] = residual, weight
            objective, worth = objective + self.form.c[j] * x, worth + residual * x
            worst = max(worst, abs(residual) * weight)
        self.add(part, PRIMAL_COST, objective)
        self.add(part, DUAL_WORTH, worth)
        self.raise_to(part, DUAL_ERROR, worst)

    def _measure_rows(self) -> cython.void:
        objective: cython.double = 0.0
        worth: cython.double = 0.0
        worst: cython.double = 0.0
        i: Index
        for i in range(self.form.m):
            self.row_weight[i] = 1 / self.row_weight[i]
            worst = max(worst, abs(self.rows[i]) * self.row_weight[i])
            objective += self.form.b[i] * self.point.y[i]
            worth += self.rows[i] * self.point.y[i]
        self.add(0, DUAL_COST, objective)
        self.add(0, PRIMAL_WORTH, worth)
        self.raise_to(0, PRIMAL_ERROR, worst)
